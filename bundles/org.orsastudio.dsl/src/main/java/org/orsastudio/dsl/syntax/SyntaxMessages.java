package org.orsastudio.dsl.syntax;

import java.util.List;
import java.util.Map;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.orsastudio.diagnostics.Spelling;

/** Says what the parser met and wanted, without the parser generator's vocabulary. */
public class SyntaxMessages extends SyntaxErrorMessageProvider {

  private static final Map<String, String> TERMINALS = Map.of(
      "RULE_STRING", "text in double quotes",
      "RULE_NUMBER", "a number",
      "RULE_ID", "a name",
      "RULE_CURRENCY", "a currency code such as MAD");

  private static final List<String> DECLARATIONS = List.of("study", "assume", "override", "company", "curve",
      "currency", "portfolio", "book", "riskmap", "scenario", "action", "needs", "simulation", "appetite",
      "sensitivity", "limit", "reverse", "analysis", "report", "regime");

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException error = context.getRecognitionException();
    if (error == null || error.token == null) {
      return super.getSyntaxErrorMessage(context);
    }
    String met = error.token.getType() == Token.EOF ? "" : error.token.getText();
    String message = "syntax error: " + (met.isEmpty() ? "the file ends too soon" : "unexpected '" + met + "'");
    return new SyntaxErrorMessage(
        message + advice(met, error, context), org.eclipse.xtext.diagnostics.Diagnostic.SYNTAX_DIAGNOSTIC);
  }

  /** Rewords the lexer's complaints, which do not pass through this provider. */
  public static String plain(String message) {
    if (!message.matches("(?s)(mismatched character|required \\(|no viable alternative at character).*")) {
      return message;
    }
    return "syntax error: " + (message.endsWith("'\"'") ? "the text has no closing quote on its line"
        : message.startsWith("required") ? "a decimal point needs digits after it" : "the comment has no closing */");
  }

  private static String advice(String met, RecognitionException error, IParserErrorContext context) {
    if (met.startsWith("\"") && (met.length() == 1 || !met.endsWith("\""))) {
      return "; the text has no closing quote on its line";
    }
    if (met.length() == 1 && "“”«»'‘’".contains(met)) {
      return "; text goes between straight double quotes";
    }
    if (error.index > 0 && error.input instanceof org.antlr.runtime.TokenStream tokens) {
      String before = tokens.toString(Math.max(0, error.index - 2), error.index - 1);
      if (met.equals(",") && before.matches("(?s).*\\d")) {
        return "; decimals take a point, and thousands an underscore";
      }
      if (met.matches("\\d{3}.*") && before.matches("(?s).*\\d\\h")) {
        return "; thousands take an underscore, as in 410_000";
      }
    }
    if (!(error instanceof MismatchedTokenException mismatch)) {
      return "";
    }
    if (mismatch.expecting == Token.EOF) {
      return met.equals("import") ? "; imports come before all declarations" : Spelling.hint(met, DECLARATIONS);
    }
    String wanted = context.getTokenNames()[mismatch.expecting];
    return "; expected " + TERMINALS.getOrDefault(wanted, wanted);
  }
}
