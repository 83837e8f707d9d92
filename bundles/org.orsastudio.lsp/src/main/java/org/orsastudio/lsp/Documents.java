package org.orsastudio.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.orsastudio.ide.Completion;
import org.orsastudio.ide.Edit;
import org.orsastudio.ide.EditingService;
import org.orsastudio.ide.OutlineItem;
import org.orsastudio.ide.Problem;
import org.orsastudio.ide.RefusedEdit;
import org.orsastudio.ide.Span;
import org.orsastudio.ide.Target;

/** The requests about one file. Each is answered before the next message is read, so none sees a later text. */
final class Documents implements TextDocumentService {

  /** An answer that may be refused. */
  private interface Change<T> {
    T make() throws RefusedEdit;
  }

  private final EditingService service;
  private final Addresses addresses;
  private final Supplier<Checks> checks;

  Documents(EditingService service, Addresses addresses, Supplier<Checks> checks) {
    this.service = service;
    this.addresses = addresses;
    this.checks = checks;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams opened) {
    TextDocumentItem document = opened.getTextDocument();
    checks.get().changed(addresses.path(document.getUri()), document.getText(), true);
  }

  @Override
  public void didChange(DidChangeTextDocumentParams changed) {
    Path file = file(changed.getTextDocument());
    String text = service.text(file);
    for (TextDocumentContentChangeEvent change : changed.getContentChanges()) {
      text = change.getRange() == null ? change.getText()
          : Edit.apply(text, List.of(new Edit(new Positions(text).span(change.getRange()), change.getText())));
    }
    checks.get().changed(file, text, false);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams closed) {
    checks.get().closed(file(closed.getTextDocument()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams saved) {
    checks.get().again(true);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams at) {
    Path file = file(at.getTextDocument());
    Positions positions = positions(file);
    List<CompletionItem> items = new ArrayList<>();
    for (Completion offer : service.complete(file, positions.offset(at.getPosition()))) {
      CompletionItem item = new CompletionItem(offer.label());
      item.setKind(Icons.of(offer.sort()));
      item.setDetail(offer.detail());
      item.setDocumentation(offer.help());
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      item.setTextEdit(Either.forLeft(positions.edit(offer.edit())));
      items.add(item);
    }
    // The list suits the letters typed so far, so the client must ask again after the next.
    return CompletableFuture.completedFuture(Either.forRight(new CompletionList(true, items)));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams at) {
    Path file = file(at.getTextDocument());
    return CompletableFuture.completedFuture(service.hover(file, offset(at)).map(found ->
        new Hover(new MarkupContent(MarkupKind.PLAINTEXT, found.text()), positions(file).range(found.span())))
        .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
      DefinitionParams at) {
    return CompletableFuture.completedFuture(
        Either.forLeft(locations(service.definition(file(at.getTextDocument()), offset(at)).stream())));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams at) {
    Path file = file(at.getTextDocument());
    Optional<Target> omitted = at.getContext() == null || at.getContext().isIncludeDeclaration()
        ? Optional.empty() : service.definition(file, offset(at));
    return CompletableFuture.completedFuture(
        locations(service.references(file, offset(at)).stream().filter(use -> !omitted.equals(Optional.of(use)))));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(DocumentSymbolParams of) {
    Path file = file(of.getTextDocument());
    return CompletableFuture.completedFuture(symbols(service.outline(file), positions(file)).stream()
        .map(Either::<SymbolInformation, DocumentSymbol>forRight).toList());
  }

  private static List<DocumentSymbol> symbols(List<OutlineItem> items, Positions positions) {
    return items.stream().map(item -> new DocumentSymbol(item.name(), Icons.of(item), positions.range(item.span()),
        positions.range(item.nameSpan()),
        ((item.keyword().equals(item.name()) ? "" : item.keyword()) + " " + item.detail()).strip(),
        symbols(item.children(), positions))).toList();
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams of) {
    Path file = file(of.getTextDocument());
    return CompletableFuture.completedFuture(new SemanticTokens(positions(file).tokens(service.highlights(file))));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams at) {
    Path file = file(at.getTextDocument());
    Positions positions = positions(file);
    Span asked = positions.span(at.getRange());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Problem problem : checks.get().current(file)) {
      Diagnostic diagnostic = positions.diagnostic(problem);
      boolean wanted = (problem.span().start() <= asked.end() && asked.start() <= problem.span().end())
          || at.getContext().getDiagnostics().stream().anyMatch(own -> diagnostic.getRange().equals(own.getRange()));
      for (Problem.Fix fix : wanted ? problem.fixes() : List.<Problem.Fix>of()) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(diagnostic));
        action.setIsPreferred(true);
        action.setEdit(edit(Map.of(file, List.of(fix.edit()))));
        actions.add(Either.forRight(action));
      }
    }
    return CompletableFuture.completedFuture(actions);
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
      PrepareRenameParams at) {
    Path file = file(at.getTextDocument());
    return unlessRefused(() -> Either3.forFirst(positions(file).range(service.renameable(file, offset(at)))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams at) {
    return unlessRefused(() -> edit(service.rename(file(at.getTextDocument()), offset(at), at.getNewName())));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams of) {
    Path file = file(of.getTextDocument());
    return unlessRefused(() -> service.format(file).stream().map(positions(file)::edit).toList());
  }

  private static <T> CompletableFuture<T> unlessRefused(Change<T> change) {
    try {
      return CompletableFuture.completedFuture(change.make());
    } catch (RefusedEdit refusal) {
      return CompletableFuture.failedFuture(
          new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, refusal.reason(), null)));
    }
  }

  private WorkspaceEdit edit(Map<Path, List<Edit>> edits) {
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    edits.forEach((file, list) -> changes.put(addresses.uri(file), list.stream().map(positions(file)::edit).toList()));
    return new WorkspaceEdit(changes);
  }

  private List<Location> locations(Stream<Target> targets) {
    Map<Path, Positions> known = new HashMap<>();
    return targets.map(target -> new Location(
        addresses.uri(target.file()), known.computeIfAbsent(target.file(), this::positions).range(target.span())))
        .toList();
  }

  private Path file(TextDocumentIdentifier document) {
    return addresses.path(document.getUri());
  }

  private int offset(TextDocumentPositionParams at) {
    return positions(file(at.getTextDocument())).offset(at.getPosition());
  }

  private Positions positions(Path file) {
    return new Positions(service.text(file));
  }
}
