package org.orsastudio.ui.common;

import java.text.DecimalFormatSymbols;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/** The workbench's wording, in the language that it was started in. */
public final class Words {

  public static final List<String> LANGUAGES = List.of("en", "fr");

  private Words() {
  }

  public static String language() {
    String language = Locale.getDefault().getLanguage();
    return LANGUAGES.contains(language) ? language : LANGUAGES.get(0);
  }

  public static Locale locale() {
    return Locale.forLanguageTag(language());
  }

  /** Arguments are taken as text, so that a year gets no thousands separator. */
  public static String get(String key, Object... arguments) {
    return MessageFormat.format(phrases().getString(key), Stream.of(arguments).map(String::valueOf).toArray());
  }

  public static Optional<String> find(String key) {
    return phrases().containsKey(key) ? Optional.of(get(key)) : Optional.empty();
  }

  /** A user's text for a label, in which SWT would take an ampersand for a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Breaks lines at spaces, where they would pass so many characters. */
  public static String wrap(String text, int columns) {
    return text.replaceAll("(.{1," + columns + "})(?: |\\n|$)", "$1\n").stripTrailing();
  }

  public static String number(double value, int decimals) {
    return String.format(locale(), "%,." + decimals + "f", value).replace('-', '−');
  }

  /** A number written the English way, with this language's separators. */
  public static String localise(String number) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale());
    String digits = number.replace(',', '_').replace('.', symbols.getDecimalSeparator())
        .replace('_', symbols.getGroupingSeparator()).replace('-', '−');
    return digits.endsWith("%") ? get("percent", digits.replace("%", "")) : digits;
  }

  private static ResourceBundle phrases() {
    return ResourceBundle.getBundle("org.orsastudio.ui.words", locale());
  }
}
