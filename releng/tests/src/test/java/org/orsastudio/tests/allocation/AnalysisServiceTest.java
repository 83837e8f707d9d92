package org.orsastudio.tests.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.Analysis;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisKind;
import org.orsastudio.api.analysis.Change;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FigureDefinition.Measure;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.results.Json;
import org.orsastudio.engine.results.ResultsJson;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** What the product gives to, and takes from, anyone's kind of analysis. */
class AnalysisServiceTest {

  private static final Parameter FALL = Parameter.constant("fall", Unit.SHARE, "Of the price.").in(Range.ZERO_TO_ONE);
  private static final String STUDY = Studies.INVESTOR
      + "scenario calm { } analysis dip \"A dip\" : dip { fall = 20% }";

  /** Net assets a year after a fall of the listed equity. */
  private static final class Dip implements AnalysisKind {

    @Override
    public String name() {
      return "dip";
    }

    @Override
    public String help() {
      return "A fall in prices.";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(FALL);
    }

    @Override
    public Analysis compile(AnalysisContext context) {
      Change fall = new Change(context.driver("listed.price").orElseThrow(), 1, 1, Change.Operation.INCREASE_BY_SHARE,
          -context.arguments().number(FALL));
      return run -> {
        double left = run.project(Results.CENTRAL, List.of(fall), 1).get(StandardFigure.NET_ASSETS.figure(), 1);
        run.set(new FigureDefinition(context.name() + ".left", "Left", Measure.BALANCE, "net_assets"), Results.CENTRAL,
            1, left);
        run.add(new FindingTable("dips", "Dips", false, List.of(Word.of("left"), Word.of("none")), List.of(List.of(
            new Amount(left, Unit.MONEY, OptionalDouble.of(2)), Amount.of(Double.NaN, Unit.MONEY)))));
      };
    }
  }

  @TempDir
  @SuppressWarnings("NullAway.Init") // set by JUnit
  Path path;

  private StudyFolder folder() {
    return new StudyFolder(path, new Dip());
  }

  @Test
  void itsFiguresAndTablesReachTheResultsOnlyWhereTheyExist() {
    String json = Json.print(ResultsJson.of(folder().run(STUDY).results(), Json.object()));
    assertThat(json.lines().filter(line -> line.contains("\"name\":\"dip.left\",\"value\""))).singleElement().asString()
        .contains("{\"scenario\":\"central\",\"year\":1,\"name\":\"dip.left\",\"value\":1400.0}");
    assertThat(json).contains("\"rows\":[{\"left\":1400.0,\"left_error\":2.0,\"none\":null}]");
  }

  @Test
  void itsSettingsAreCheckedAndOverriddenLikeAnyOthers() {
    assertThat(folder().run(STUDY, "analysis.dip.fall=50%").at("dip.left", 1)).isEqualTo(1250);
    assertThat(folder().errors(STUDY.replace("20%", "20"))).singleElement().asString().contains("wrong unit");
    assertThat(folder().errors(STUDY.replace(": dip", ": dipp"))).singleElement().asString()
        .endsWith("no installed plug-in offers the kind of analysis 'dipp'; did you mean 'dip'?");
    assertThat(folder().errors(STUDY.replace("20%", "20% require scr >= 0"))).singleElement().asString()
        .endsWith("dip moves no driver, so it takes neither 'move' nor 'require'");
    assertThat(folder().errors(STUDY.replace("analysis dip", "analysis assets"))).singleElement().asString()
        .endsWith("and so does assets.bonds; choose another name");
  }

  @Test
  void aRunCanLeaveAllAnalysesOut() {
    folder().with("study.orsa", "language 1 " + STUDY + " sensitivity s of scr { move listed.price by 10% }");
    Results results = new Engine(Plugins.catalog(new Dip())).compile(path.resolve("study.orsa"), List.of())
        .run(RunOptions.asDeclared().withoutAnalyses());
    assertThat(results.findings()).isEmpty();
    assertThat(results.analyses()).isEmpty();
    assertThat(results.scenarios()).hasSize(2);
  }

  @Test
  void anOlderStudyMayUseTheNewKeywordsAsNames() {
    Outcome outcome = folder().run(Studies.FRAME + """
        assume analysis = 2  assume require = 3  assume report = 5
        assume between = analysis * require * report
        portfolio assets { cash bank { value = between }  equity listed { value = 10 } }
        scenario analysis { in 2025: listed.price falls 10% }
        """);
    assertThat(outcome.in("analysis", "assets", 1)).isEqualTo(39);
  }

  @Test
  void openingTradesGoPartOfTheWayAndLeaveNetAssetsAndTaxAlone() {
    Outcome outcome = folder().run(Studies.FRAME.replace("tax_rate = 0%", "tax_rate = 30%") + """
        portfolio assets { cash bank { value = 0 }  equity listed { value = 1000  cost = 600 }
          target { bank 80%  listed 20% } }
        scenario half { in 2024: opening_rebalancing = 50% }
        """);
    assertThat(outcome.in("half", "assets.equity", 0)).isEqualTo(600);
    assertThat(outcome.in("half", "assets.cash", 0)).isEqualTo(400);
    assertThat(outcome.in("half", "net_assets", 0)).isEqualTo(880);
    assertThat(outcome.at("assets.equity", 0)).isEqualTo(1000);
  }
}
