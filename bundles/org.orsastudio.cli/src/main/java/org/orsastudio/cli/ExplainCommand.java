package org.orsastudio.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.results.Results;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.explain.ExplainedFigure;
import org.orsastudio.explain.RunExplainer;
import org.orsastudio.explain.SavedResults;
import org.orsastudio.explain.Survey;
import org.orsastudio.explain.TreeJson;
import org.orsastudio.explain.TreeText;
import org.orsastudio.runtime.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code orsa explain}. */
@Command(name = "explain", description = "Show how a figure of a saved run was obtained, down to file and line.")
final class ExplainCommand extends PluginCommand {

  private static final String ALL = "all";

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder that the run wrote.")
  Path folder;

  @Parameters(index = "1", paramLabel = "FIGURE", description = "Such as solvency_ratio or scr.market.equity.")
  String figure;

  @Option(names = "--year", paramLabel = "N",
      description = "From 0 at the valuation date, or a calendar year. Default: the figure's first.")
  @Nullable Integer year;

  @Option(names = "--scenario", paramLabel = "S", description = "Default: the central plan.")
  String scenario = Results.CENTRAL;

  @Option(names = "--depth", paramLabel = "N",
      description = "The levels to open, or 'all'. Default: what is easy to read.")
  @Nullable String depth;

  @Option(names = "--part", paramLabel = "PATH", description = "Start from a part, by its letters, such as b.a.c.")
  @Nullable String part;

  @Option(names = "--inputs", description = "List every input that it rests on, in place of the tree.")
  boolean inputs;

  ExplainCommand(Installation installation, Terminal terminal) {
    super(installation, terminal);
  }

  @Override
  void run() {
    OptionalInt levels = levels();
    ExplainedFigure whole = RunExplainer.explain(SavedResults.read(folder), figure, scenario,
        year == null ? OptionalInt.empty() : OptionalInt.of(year), installation.catalog());
    ExplainedFigure shown = part == null ? whole : whole.at(part);
    Survey survey = inputs || ALL.equals(depth) ? shown.wholeSurvey() : shown.survey();
    int wrong = survey.all(Explanation.Kind.MISMATCH).size();
    if (wrong > 0) {
      terminal.note("orsa: warning: " + wrong + (wrong == 1 ? " formula does" : " formulas do")
          + " not give the figure that was calculated");
    }
    terminal.print(() -> inputs ? TreeJson.inputs(shown, survey) : TreeJson.tree(shown, survey, levels),
        () -> inputs ? TreeText.inputs(shown, survey) : TreeText.tree(shown, survey, levels));
  }

  private OptionalInt levels() {
    if (depth == null) {
      return OptionalInt.empty();
    }
    if (inputs) {
      throw misuse("--inputs lists the inputs at every depth, so it takes no --depth");
    }
    if (!depth.equals(ALL) && !depth.matches("0*[1-9]\\d{0,8}")) {
      throw misuse("--depth takes a whole number from 1, or '" + ALL + "'");
    }
    return OptionalInt.of(depth.equals(ALL) ? Integer.MAX_VALUE : Integer.parseInt(depth));
  }
}
