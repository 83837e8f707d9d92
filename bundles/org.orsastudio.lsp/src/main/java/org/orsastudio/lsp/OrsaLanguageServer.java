package org.orsastudio.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.orsastudio.ide.EditingService;

/** Serves the editing services over the language server protocol. */
public final class OrsaLanguageServer implements LanguageServer {

  private static final String WATCH = "workspace/didChangeWatchedFiles";

  private final EditingService service;
  private final String version;
  private final Addresses addresses = new Addresses();
  private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
  private final CompletableFuture<Checks> checks;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean watchesFiles;
  private volatile boolean shutDown;

  private OrsaLanguageServer(EditingService service, String version) {
    this.service = service;
    this.version = version;
    checks = client.thenApply(connected -> new Checks(service, addresses, connected));
  }

  /**
   * Serves one client until it says to exit or goes away.
   *
   * @return whether it had asked for a shutdown first, as the protocol wants
   */
  public static boolean serve(EditingService service, String version, InputStream in, OutputStream out) {
    OrsaLanguageServer server = new OrsaLanguageServer(service, version);
    ExecutorService threads = Executors.newCachedThreadPool(Checks::daemon);
    Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>().setLocalService(server)
        .setRemoteInterface(LanguageClient.class).setInput(in).setOutput(out).setExecutorService(threads).create();
    server.client.complete(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.execute(() -> {
      try {
        listening.get();
      } catch (InterruptedException | ExecutionException broken) {
        server.shutDown = false;
      } finally {
        server.exit();
      }
    });
    boolean orderly = server.ended.join();
    server.checks.join().close();
    threads.shutdown();
    return orderly;
  }

  @Override
  @SuppressWarnings("deprecation") // Older clients give only the root's URI.
  public CompletableFuture<InitializeResult> initialize(InitializeParams given) {
    Stream.concat(Stream.ofNullable(given.getRootUri()),
        Stream.ofNullable(given.getWorkspaceFolders()).flatMap(List::stream).map(WorkspaceFolder::getUri))
        .map(addresses::path).forEach(service::addFolder);
    watchesFiles = Optional.ofNullable(given.getCapabilities()).map(ClientCapabilities::getWorkspace)
        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration).orElse(false);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("ORSA Studio", version)));
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(sync);
    can.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"", "/")));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setRenameProvider(new RenameOptions(true));
    can.setDocumentFormattingProvider(true);
    can.setCodeActionProvider(true);
    can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(new SemanticTokensLegend(
        Icons.STYLES.stream().map(Icons::tokenType).toList(), List.of()), true));
    return can;
  }

  /** A table that is saved from a spreadsheet can mend a study, or break it. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // If the client declines, a table is read again at the next edit.
  public void initialized(InitializedParams unused) {
    if (watchesFiles) {
      FileSystemWatcher inputs = new FileSystemWatcher();
      inputs.setGlobPattern("**/*.{orsa,csv,tsv,txt,xlsx}");
      client.join().registerCapability(new RegistrationParams(
          List.of(new Registration(WATCH, WATCH, new DidChangeWatchedFilesRegistrationOptions(List.of(inputs))))));
    }
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public void setTrace(SetTraceParams level) {
    // The server writes no trace, and the inherited method would throw.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new Documents(service, addresses, checks::join);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new Folders();
  }

  /** What happens outside the open files. */
  private final class Folders implements WorkspaceService {

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams settings) {
      // The server has no settings.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams changes) {
      checks.join().again(true);
    }
  }
}
