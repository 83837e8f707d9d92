package org.orsastudio.tests.manual;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The top-level declarations of a study file, told apart by the line that starts in the first column. */
final class Declarations {

  private static final Pattern START = Pattern.compile("(?m)^(?=[a-z])");
  private static final Pattern KEY = Pattern.compile(
      "(study|company|riskmap|needs|simulation|appetite|report|language)\\b|override [^=]+"
          + "|reverse stress \\w+|\\w+ \\S+");

  private Declarations() {
  }

  /** The text without those that the other text declares again. */
  static String without(String text, String other) {
    Set<String> replaced = split(other).map(Declarations::key).collect(Collectors.toSet());
    replaced.removeAll(Set.of("", "language"));
    return split(text).filter(declaration -> !replaced.contains(key(declaration))).collect(Collectors.joining());
  }

  /** Both as one file: the version, then the imports, then the rest. */
  static String merge(String text, String added) {
    List<String> all = Stream.concat(split(without(text, added)), split(added))
        .filter(declaration -> !key(declaration).equals("language")).toList();
    return "language 1\n" + Stream.concat(all.stream().filter(declaration -> declaration.startsWith("import ")),
        all.stream().filter(declaration -> !declaration.startsWith("import "))).collect(Collectors.joining());
  }

  static boolean holdsStudy(String text) {
    return text.startsWith("language") && split(text).anyMatch(declaration -> key(declaration).equals("study"));
  }

  private static Stream<String> split(String text) {
    return START.splitAsStream(text);
  }

  private static String key(String declaration) {
    Matcher key = KEY.matcher(declaration);
    return key.lookingAt() ? key.group().strip() : "";
  }
}
