package org.orsastudio.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.results.Results;
import org.orsastudio.engine.explain.Explanation;

/** An explanation for the terminal: values in a column, and beside them the tree. */
public final class TreeText {

  /** Unless a depth is asked for: about two screens, and of a long list only its start. */
  private static final int PARTS_SHOWN = 50;
  private static final int WIDEST = 12;
  private static final int WIDTH = 120;
  private static final int NARROWEST_TEXT = 60;
  private static final int FAULTS_NAMED = 10;

  /** The guide is what stands before a line's text, and before the rest of a text that is too long. */
  private record Line(String value, String guide, String laterGuide, String text) {
  }

  private final ExplainedFigure figure;
  private final Survey survey;
  private final List<Line> lines = new ArrayList<>();
  private int levels;
  private int widest = Integer.MAX_VALUE;
  private Optional<String> closedPath = Optional.empty();

  private TreeText(ExplainedFigure figure, Survey survey) {
    this.figure = figure;
    this.survey = survey;
  }

  /** To a depth, or else to as many levels as are easy to read. */
  public static String tree(ExplainedFigure figure, Survey survey, OptionalInt depth) {
    TreeText text = new TreeText(figure, survey);
    text.levels = depth.orElseGet(() -> survey.levelsWithin(PARTS_SHOWN, WIDEST));
    text.widest = depth.isPresent() ? Integer.MAX_VALUE : WIDEST;
    Explanation root = figure.root();
    text.lines.add(new Line(Wording.value(root), "", "", text.title(root, figure.year())));
    text.open(root, "", 0);
    return text.page(text.closedPath.map(path -> "A part marked … has more beneath it. --part " + path
        + " opens one by its letters, --depth N or --depth all opens levels, and --inputs lists the inputs."));
  }

  /** Every input that the figure rests on, by file and line. */
  public static String inputs(ExplainedFigure figure, Survey survey) {
    TreeText text = new TreeText(figure, survey);
    for (Explanation input : survey.inputs()) {
      text.lines.add(new Line(Wording.value(input), "", "  ", text.title(input, -1)));
      Wording.details(input, figure.places()).forEach(detail -> text.lines.add(new Line("", "  ", "    ", detail)));
    }
    return text.page(Optional.empty());
  }

  /** With its year, if that is not the one already in the reader's mind. */
  private String title(Explanation part, int assumedYear) {
    return Wording.title(part) + part.heading().year().stream().filter(year -> year != assumedYear)
        .mapToObj(year -> " (" + figure.run().calendarYear(year) + ")").findFirst().orElse("");
  }

  private void describe(Explanation part, String guide) {
    List<String> details = !figure.replayed() && part.kind() == Explanation.Kind.UNSTATED
        ? List.of("In words: " + part.note().orElseThrow()) : Wording.details(part, figure.places());
    details.forEach(detail -> lines.add(new Line("", guide, guide + "  ", detail)));
  }

  private void open(Explanation parent, String guide, int depth) {
    List<Explanation.Part> parts = parent.parts();
    describe(parent, guide + (parts.isEmpty() ? "  " : "│ "));
    int shown = parts.size() > widest + 1L ? widest : parts.size();
    for (int index = 0; index < shown; index++) {
      boolean last = index == parts.size() - 1;
      add(parts.get(index), parent, guide + (last ? "└ " : "├ "), guide + (last ? "   " : "│  "), depth + 1);
    }
    if (shown < parts.size()) {
      double rest = parts.stream().skip(shown).mapToDouble(part -> part.explanation().value()).sum();
      lines.add(
          new Line(Wording.isSum(parent) ? Wording.number(rest, parent.heading().unit()) : "", guide + "└ ", guide,
          (parts.size() - shown) + " more parts, which --depth " + (depth + 1) + " shows"));
    }
  }

  private void add(Explanation.Part part, Explanation parent, String guide, String inner, int depth) {
    Explanation child = part.explanation();
    boolean opens = child.parts().isEmpty() || (depth < levels && survey.opensAt(child, parent));
    boolean elsewhere = !opens && depth < levels && survey.reached(child);
    String mark = opens ? "" : elsewhere ? ", as at " + survey.path(child) : " …";
    String role = part.inFormula() || parent.formula().isEmpty() ? "" : "(decides) ";
    lines.add(new Line(Wording.value(child), guide, inner + "  ",
        part.symbol() + "  " + role + title(child, figure.year()) + mark));
    if (opens) {
      open(child, inner, depth);
    } else if (child.kind() != Explanation.Kind.FORMULA && !elsewhere) {
      describe(child, inner + "  ");
    }
    if (!opens && closedPath.isEmpty() && !elsewhere && survey.reached(child)) {
      closedPath = Optional.of(survey.path(child));
    }
  }

  private String page(Optional<String> hint) {
    SavedResults run = figure.run();
    StringBuilder page = new StringBuilder();
    wrap(page, "", "", figure.figure().label() + " in " + run.calendarYear(figure.year()) + " (year " + figure.year()
        + "), " + (figure.scenario().equals(Results.CENTRAL) ? "central plan" : "scenario " + figure.scenario())
        + (figure.path().isEmpty() ? "" : ", part " + figure.path()) + ". Amounts are in " + run.currency() + ".");
    if (!figure.replayed()) {
      figure.notes().forEach(note -> wrap(page, "", "", note));
    }
    page.append('\n');
    int column = lines.stream().mapToInt(line -> line.value().length()).max().orElse(0);
    for (Line line : lines) {
      wrap(page, " ".repeat(column - line.value().length()) + line.value() + "  " + line.guide(),
          " ".repeat(column + 2) + line.laterGuide(), line.text());
    }
    page.append('\n');
    Stream.of(verdict(), figure.notes().stream().filter(note -> figure.replayed()), hint.stream())
        .flatMap(sentences -> sentences).forEach(sentence -> wrap(page, "", "  ", sentence));
    return page.toString();
  }

  /** Of the whole tree, whatever is shown of it. */
  private Stream<String> verdict() {
    List<Explanation> wrong = survey.all(Explanation.Kind.MISMATCH);
    List<Explanation> unstated = survey.all(Explanation.Kind.UNSTATED);
    int formulas = survey.all(Explanation.Kind.FORMULA).size();
    int methods = survey.all(Explanation.Kind.METHOD).size();
    List<Explanation> inputs = survey.inputs();
    List<String> sentences = new ArrayList<>();
    sentences.add((survey.isComplete() ? "The whole tree has "
        : "The tree is large, and only --inputs or --depth all checks it whole. Its top has ")
        + count(formulas, "formula") + (formulas == 1 ? " that recombines, " : " that recombine, ")
        + count(methods, "result") + " of a numerical method and " + count(inputs.size(), "input")
        + (inputs.isEmpty() ? "" : inputs.stream()
            .map(input -> figure.places().apply(input.origin().orElseThrow().location()).file()).distinct()
            .collect(Collectors.joining(", ", ", from ", ""))) + ".");
    if (!wrong.isEmpty()) {
      sentences.add("DOES NOT RECOMBINE, in " + count(wrong.size(), "place") + ": " + named(wrong) + ".");
    }
    if (!unstated.isEmpty()) {
      String places = count(unstated.size(), "place");
      sentences.add(figure.replayed() ? "NO FORMULA, in " + places + ": " + named(unstated) + "."
          : "NOT CHECKED: in " + places + " the formula is known only in words, and its parts may not be all.");
    }
    return sentences.stream();
  }

  private String named(List<Explanation> parts) {
    return parts.stream().limit(FAULTS_NAMED).map(part -> title(part, figure.year())
        + (part.equals(figure.root()) ? "" : " at " + survey.path(part))).collect(Collectors.joining("; "))
        + (parts.size() > FAULTS_NAMED ? "; …" : "");
  }

  private static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  private static void wrap(StringBuilder page, String first, String later, String text) {
    String rest = text;
    String prefix = first;
    while (true) {
      int room = Math.max(NARROWEST_TEXT, WIDTH - prefix.length());
      int end = rest.length() <= room ? -1 : rest.lastIndexOf(' ', room);
      page.append(prefix).append(end <= 0 ? rest : rest.substring(0, end)).append('\n');
      if (end <= 0) {
        return;
      }
      rest = rest.substring(end + 1);
      prefix = later;
    }
  }
}
