package org.orsastudio.dsl.syntax;

import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.name.Names;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.orsastudio.dsl.OrsaStandaloneSetup;

/** The language's Xtext services, started once. */
public final class Language {

  private static final Injector SERVICES = new OrsaStandaloneSetup().createInjectorAndDoEMFRegistration();
  private static final Map<Integer, String> TERMINALS =
      SERVICES.getInstance(ITokenDefProvider.class).getTokenDefMap().entrySet().stream().collect(
          Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> entry.getValue().replaceFirst("^RULE_", "")));

  private Language() {
  }

  public static Grammar grammar() {
    return SERVICES.getInstance(IGrammarAccess.class).getGrammar();
  }

  public static XtextResource newResource(URI uri) {
    return (XtextResource) SERVICES.getInstance(IResourceFactory.class).createResource(uri);
  }

  /** Parses a text on its own, without linking. */
  public static IParseResult parse(String text) {
    return SERVICES.getInstance(IParser.class).parse(new StringReader(text));
  }

  /** The tokens of any text, comments included and white space left out. */
  public static List<Token> tokens(String text) {
    Lexer lexer = SERVICES.getInstance(Key.get(Lexer.class, Names.named(LexerBindings.RUNTIME)));
    lexer.setCharStream(new ANTLRStringStream(text));
    List<Token> tokens = new ArrayList<>();
    for (var next = lexer.nextToken(); next.getType() != CommonToken.EOF; next = lexer.nextToken()) {
      String terminal = TERMINALS.getOrDefault(next.getType(), "ANY_OTHER");
      int start = ((CommonToken) next).getStartIndex();
      int end = Math.min(((CommonToken) next).getStopIndex() + 1, text.length());
      // The lexer takes the line break into a text that is not closed.
      if (end > start + 1 && text.charAt(end - 1) == '\n') {
        end--;
      }
      if (!terminal.equals("WS") && end > start) {
        tokens.add(new Token(terminal, text.substring(start, end), start));
      }
    }
    return tokens;
  }
}
