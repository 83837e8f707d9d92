package org.orsastudio.lsp;

import java.util.List;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SymbolKind;
import org.orsastudio.ide.Completion;
import org.orsastudio.ide.Highlight;
import org.orsastudio.ide.OutlineItem;

/** The protocol's nearest terms for the language's own. */
final class Icons {

  /** In the order of the legend that the client is given. */
  static final List<Highlight.Style> STYLES = List.of(Highlight.Style.values());

  private Icons() {
  }

  static String tokenType(Highlight.Style style) {
    return switch (style) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case NUMBER -> SemanticTokenTypes.Number;
      case TEXT -> SemanticTokenTypes.String;
      case COMMENT -> SemanticTokenTypes.Comment;
      case DECLARATION -> SemanticTokenTypes.Class;
      case KIND -> SemanticTokenTypes.Type;
      case PARAMETER -> SemanticTokenTypes.Property;
      case REFERENCE -> SemanticTokenTypes.Variable;
    };
  }

  static CompletionItemKind of(Completion.Sort sort) {
    return switch (sort) {
      case KEYWORD -> CompletionItemKind.Keyword;
      case KIND -> CompletionItemKind.Class;
      case FUNCTION -> CompletionItemKind.Function;
      case PARAMETER -> CompletionItemKind.Property;
      case CHOICE -> CompletionItemKind.EnumMember;
      case DRIVER -> CompletionItemKind.Variable;
      case FIGURE -> CompletionItemKind.Value;
      case NAME -> CompletionItemKind.Reference;
      case FILE -> CompletionItemKind.File;
      case FOLDER -> CompletionItemKind.Folder;
    };
  }

  static SymbolKind of(OutlineItem item) {
    return switch (item.keyword()) {
      case "" -> SymbolKind.Property;
      case "assume", "override" -> SymbolKind.Variable;
      case "scenario", "action" -> SymbolKind.Event;
      case "import" -> SymbolKind.File;
      default -> SymbolKind.Struct;
    };
  }
}
