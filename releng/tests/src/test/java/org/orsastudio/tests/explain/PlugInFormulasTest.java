package org.orsastudio.tests.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.book.Book;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.book.CashFlows;
import org.orsastudio.api.book.Outflows;
import org.orsastudio.api.book.Provisions;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.engine.Explainer;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.explain.ExplainedFigure;
import org.orsastudio.explain.SavedResults;
import org.orsastudio.explain.TreeText;
import org.orsastudio.explain.Wording;

/** What becomes of a plug-in that states no formula, a wrong one, or one that fails. */
class PlugInFormulasTest {

  private static final Parameter SHARE = Parameter.constant("share", Unit.SHARE, "Of the cash.");
  private static final Parameter FEES = Parameter.driver("fees", Unit.MONEY, "Received each year.");
  private static final FigureDefinition TOTAL =
      new FigureDefinition("total", "fees to date", FigureDefinition.Measure.BALANCE, "sum of the fees");
  private static final String STUDY = Runs.INVESTOR.replace("module bscr : sum {",
      "module bscr : sum { module theft \"Theft\" : theft { share = 5% source law \"Article 3\" }");

  @TempDir
  Path folder;

  /** Charges a share of the cash, and states whatever it is told to. */
  private record Theft(Consumer<ModuleContext> statement) implements RiskModuleKind {

    @Override
    public String name() {
      return "theft";
    }

    @Override
    public String help() {
      return "share × assets.cash";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(SHARE);
    }

    @Override
    public Assessment compile(ModuleContext context) {
      double share = context.parameters().number(SHARE);
      statement.accept(context);
      return new Assessment.Assessed(help(), position -> share * position.get(StandardFigure.CASH.figure()));
    }
  }

  /** Collects fees and adds them up. It counts the calls to explain it, and states nothing. */
  private record Agency(AtomicInteger asked) implements BookKind {

    @Override
    public String name() {
      return "agency";
    }

    @Override
    public String help() {
      return "Collects fees.";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(FEES);
    }

    @Override
    public List<FigureDefinition> figures() {
      return List.of(TOTAL);
    }

    @Override
    public Book compile(BookContext context) {
      Driver fees = context.arguments().driver(FEES);
      Figure figure = context.figure(TOTAL);
      return () -> new BookProjection() {
        private double total;

        @Override
        public void open(Year year) {
          total = 0;
        }

        @Override
        public void advance(Year year, CashFlows flows) {
          total += year.get(fees);
          flows.receivePremiums(year.get(fees));
        }

        @Override
        public void value(Year year, YieldCurve curve, Provisions provisions) {
          // It owes nothing.
        }

        @Override
        public void report(Year year) {
          year.set(figure, total);
        }

        @Override
        public void expect(Year year, Outflows outflows) {
          // Nor will it pay anything.
        }

        @Override
        public void explain(BookWorkings workings) {
          asked.incrementAndGet();
        }
      };
    }
  }

  private static Explanation explain(Plan plan, String figure, int year) {
    return new Explainer(plan, RunOptions.asDeclared()).explain(figure, "central", year);
  }

  private Explanation theft(Consumer<ModuleContext> statement) {
    return explain(new Runs(folder, new Theft(statement)).compile(STUDY), "scr.theft", 0);
  }

  private static List<String> parts(Explanation explanation) {
    return explanation.parts().stream()
        .map(part -> Wording.title(part.explanation()) + " " + Wording.value(part.explanation()))
        .map(String::strip).toList();
  }

  @Test
  void aModuleThatStatesNothingShowsWhatItRead() {
    Explanation charge = theft(context -> { });

    assertThat(charge.kind()).isEqualTo(Explanation.Kind.UNSTATED);
    assertThat(charge.formula()).isEmpty();
    assertThat(parts(charge)).containsExactly("Cash [assets.cash] 1,000", "scr.theft.share 5%");
  }

  @Test
  void aRightFormulaIsShownWithItsArticle() {
    Explanation charge = theft(context ->
        context.explain(workings -> workings.parameter(SHARE).times(workings.figure(StandardFigure.CASH.figure()))));

    assertThat(Wording.details(charge)).containsExactly("= a × b");
    assertThat(Wording.details(charge.parts().get(0).explanation())).contains("Regulation: Act 7 of 2020: Article 3");
  }

  @Test
  void aWrongFormulaIsReportedHoweverDeepItLies() {
    Runs runs = new Runs(folder, new Theft(context -> context.explain(
        workings -> workings.parameter(SHARE).times(workings.figure(StandardFigure.CASH.figure())).plus(0.001))));
    ExplainedFigure figure = runs.explain(runs.save("out", STUDY), "solvency_ratio", "central", 0);

    assertThat(TreeText.tree(figure, figure.survey(), OptionalInt.of(1)))
        .contains("DOES NOT RECOMBINE, in 1 place: Theft [scr.theft] at b.a.a.");
    assertThat(figure.at("b.a.a").root().value()).isEqualTo(50);
    assertThat(Wording.details(figure.at("b.a.a").root()))
        .containsExactly("DOES NOT RECOMBINE: a × b + 0.001 gives 50.001");
    assertThatThrownBy(() -> Audit.ofCentralPlan(runs.compile(STUDY)).passes()).hasMessageContaining("Theft");
  }

  @Test
  void aFormulaThatFailsSpoilsOnlyItsOwnFigure() {
    Explanation charge = theft(context -> context.explain(workings -> workings.parameter(FEES)));

    assertThat(charge.kind()).isEqualTo(Explanation.Kind.UNSTATED);
    assertThat(charge.note().orElseThrow()).contains("stating its formula failed", "the regime has no scr.theft.fees");
    assertThat(parts(charge)).contains("Cash [assets.cash] 1,000");
  }

  @Test
  void aRunWhosePlugInIsMissingSaysSo() {
    SavedResults run = new Runs(folder, new Theft(context -> { })).save("out", STUDY);

    assertThat(new Runs(folder).explain(run, "scr.theft", "central", 0).notes()).singleElement().asString()
        .contains("INCOMPLETE", "theft", "--plugins");
  }

  @Test
  void aBookThatStatesNothingShowsWhatItReadInEachYear() {
    Plan plan = new Runs(folder, new Agency(new AtomicInteger()))
        .compile(Runs.INVESTOR + "book broker : agency { fees = [10, 20] }");

    Explanation total = explain(plan, "book.broker.total", 2);
    Explanation premiums = explain(plan, "premiums", 2).parts().get(0).explanation();

    assertThat(List.of(total.value(), premiums.value())).containsExactly(30.0, 20.0);
    assertThat(Stream.of(total, premiums).map(Explanation::kind)).containsOnly(Explanation.Kind.UNSTATED);
    assertThat(parts(total)).containsExactly("broker.fees 20", "Curve flat", "broker: what it carries over");
    assertThat(parts(total.parts().get(2).explanation())).contains("broker.fees 10");
  }

  @Test
  void aRunAndItsPathsAskForNoFormula() {
    AtomicInteger asked = new AtomicInteger();
    Theft theft = new Theft(context -> context.explain(workings -> workings.number(asked.incrementAndGet())));
    Plan plan = new Runs(folder, new Agency(asked), theft).compile(STUDY + "book broker : agency { fees = 10 }"
        + " simulation { paths = 200  random volume moves broker.fees : lognormal { sd = 10% } }");

    assertThat(plan.run().simulation().orElseThrow().paths()).isEqualTo(200);
    assertThat(asked).hasValue(0);
    explain(plan, "scr", 1);
    assertThat(asked).hasValue(4);
  }
}
