package org.orsastudio.api;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A credit rating without its notch. */
public enum Rating {
  AAA, AA, A, BBB, BB, B, CCC, UNRATED;

  /** The grades by credit quality step, from 0 to 6. */
  public static final List<Rating> STEPS = List.of(AAA, AA, A, BBB, BB, B, CCC);

  private static final Pattern GRADE = Pattern.compile("(AAA|AA|A|BBB|BB|B|CCC|CC|C)[+-]?");

  /** How regime tables and studies spell it. */
  public String key() {
    return this == UNRATED ? "unrated" : name();
  }

  public static List<String> keys() {
    return Arrays.stream(values()).map(Rating::key).toList();
  }

  /** Reads a letter grade with or without a notch, or "unrated" or "NR". CC and C count as CCC. */
  public static Optional<Rating> parse(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    if (upper.equals("UNRATED") || upper.equals("NR")) {
      return Optional.of(UNRATED);
    }
    Matcher grade = GRADE.matcher(upper);
    if (!grade.matches()) {
      return Optional.empty();
    }
    return Optional.of(upper.startsWith("C") ? CCC : valueOf(grade.group(1)));
  }
}
