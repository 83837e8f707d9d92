package org.orsastudio.birt.isolated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The expressions that a user's design may hold. BIRT runs them as JavaScript with all of Java in reach, so only
 * operands joined by operators pass: nothing here can call, index, assign or name anything but a column.
 */
final class DesignExpression {

  static final String RULE = "an expression can only join row[\"column\"], dataSetRow[\"column\"], numbers, quoted text"
      + " and null with + - * / == != < <= > >= && || ! ? : and brackets";

  private static final Pattern BEFORE_OPERAND = Pattern.compile("\\s*([(!-])");
  private static final Pattern OPERAND = Pattern.compile("\\s*((?:row|dataSetRow)\\[\"[\\p{L}\\d_ ]+\"]"
      + "|\\d+(?:\\.\\d+)?(?:[eE]-?\\d+)?|\"[^\"\\\\\\p{Cc}\\p{Zl}\\p{Zp}]*\"|null|true|false)");
  private static final Pattern AFTER_OPERAND = Pattern.compile("\\s*(\\))");
  private static final Pattern OPERATOR = Pattern.compile("\\s*(==|!=|<=|>=|&&|\\|\\||[-+*/<>?:])");

  private final String text;
  private final List<String> tokens = new ArrayList<>();
  private int position;

  private DesignExpression(String text) {
    this.text = text.strip();
  }

  /**
   * The expression with a space between its tokens, so that JavaScript cannot read two of them as one, such as the
   * start of a comment. Empty if it is not allowed.
   */
  static Optional<String> checked(String text) {
    DesignExpression expression = new DesignExpression(text);
    return expression.read() ? Optional.of(String.join(" ", expression.tokens)) : Optional.empty();
  }

  private boolean read() {
    do {
      takeAll(BEFORE_OPERAND);
      if (!take(OPERAND)) {
        return false;
      }
      takeAll(AFTER_OPERAND);
    } while (take(OPERATOR));
    return position == text.length() && Collections.frequency(tokens, "(") == Collections.frequency(tokens, ")");
  }

  private void takeAll(Pattern token) {
    boolean more = true;
    while (more) {
      more = take(token);
    }
  }

  private boolean take(Pattern token) {
    Matcher matcher = token.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    tokens.add(matcher.group(1));
    position = matcher.end();
    return true;
  }
}
