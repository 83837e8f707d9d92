package org.orsastudio.tests.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.explain.SavedResults;
import org.orsastudio.explain.Wording;
import org.orsastudio.explain.diff.Attribution;
import org.orsastudio.explain.diff.Comparison;
import org.orsastudio.explain.diff.InputChange;

/** Changes are attributed one at a time. The investor's ratio has a closed form, which gives the effects. */
class ComparisonTest {

  private static final double OPENING = ratio(1000, 500, 300, 0.4);

  @TempDir
  Path folder;
  private Runs runs;

  @BeforeEach
  void open() {
    runs = new Runs(folder);
  }

  private static double ratio(double cash, double shares, double payables, double shock) {
    return (cash + shares - payables) / (shock * shares);
  }

  private Comparison compareWith(String study, String... settings) {
    return runs.compare(runs.save("first", Runs.INVESTOR), runs.save("second", study, settings));
  }

  private static void assertEffects(Comparison comparison, int year, Map<String, Double> expected, double remainder) {
    Attribution attribution = comparison.attribution().orElseThrow();
    Map<String, Double> found = attribution.effects().stream().collect(Collectors.toMap(
        effect -> effect.inputs().stream().map(InputChange::name).collect(Collectors.joining(" and ")),
        effect -> effect.byYear().get(year)));
    assertThat(found.keySet()).isEqualTo(expected.keySet());
    expected.forEach((name, effect) -> assertThat(found.get(name)).as(name).isCloseTo(effect, within(1e-9)));
    assertThat(attribution.remainder(year)).isCloseTo(remainder, within(1e-9));
  }

  @Test
  void anAssumptionATableASettingAndARegimeParameterEachGetTheirOwnEffect() {
    String study = Runs.INVESTOR.replace("300", "column \"payables\" of \"plan.csv\"");
    runs.write("plan.csv", "year,payables\n2024,300\n2025,300\n2026,300\n");
    SavedResults first = runs.save("first", study);
    runs.write("plan.csv", "year,payables\n2024,350\n2025,300\n2026,300\n");
    SavedResults second = runs.save("second", study.replace("value = 500", "value = 600").replace("40%", "30%"),
        "bank.value=900");

    Comparison comparison = runs.compare(first, second);

    Map<String, Double> effects = Map.of("plan.csv", ratio(1000, 500, 350, 0.4) - OPENING,
        "listed.value", ratio(1000, 600, 300, 0.4) - OPENING, "bank.value", ratio(900, 500, 300, 0.4) - OPENING,
        "scr.equity.shock[listed]", ratio(1000, 500, 300, 0.3) - OPENING);
    assertEffects(comparison, 0, effects,
        ratio(900, 600, 350, 0.3) - OPENING - effects.values().stream().mapToDouble(Double::doubleValue).sum());
    assertThat(comparison.inputs().stream().map(change -> change.sort() + " " + Wording.place(change.location()) + " "
        + change.before().orElseThrow() + " > " + change.after().orElseThrow())).containsExactlyInAnyOrder(
            "TABLE plan.csv:2 line 2: 2024,300 > line 2: 2024,350", "ASSUMPTION study.orsa:10 500 > 600",
            "SETTING --set 1000 > 900",
            "REGIME_PARAMETER study.orsa:19 40% source law \"Article 12\" > 30% source law \"Article 12\"");
    assertThat(comparison.notes()).isEmpty();
    assertThat(comparison.figures()).contains(
        new Comparison.FigureChange(new SavedResults.Key("central", 0, "scr", ""), 200, 180));
  }

  @Test
  void twoSettingsOnOneLineAreTwoInputs() {
    Comparison comparison =
        compareWith(Runs.INVESTOR.replace("value = 500  growth = 10%", "value = 400  growth = 25%"));

    double planned = ratio(1000, 550, 300, 0.4);
    assertEffects(comparison, 1,
        Map.of("listed.value", ratio(1000, 440, 300, 0.4) - planned, "listed.growth",
            ratio(1000, 625, 300, 0.4) - planned),
        ratio(1000, 500, 300, 0.4) - ratio(1000, 440, 300, 0.4) - ratio(1000, 625, 300, 0.4) + planned);
  }

  @Test
  void commentsLayoutAndOrderAreNoChange() {
    Comparison comparison = compareWith(Runs.INVESTOR.replace("  tax_rate = 0%\n  payables = 300",
        "  // Owed to { suppliers }\n  payables   =\n    300 /* exempt */ tax_rate = 0%"));

    assertThat(comparison.inputs()).isEmpty();
    assertThat(comparison.figures()).isEmpty();
    assertEffects(comparison, 0, Map.of(), 0);
  }

  @Test
  void norIsAnotherEncodingOrLineEnding() throws IOException {
    String study = Runs.INVESTOR.replace("Investor", "Société");
    SavedResults first = runs.save("first", study);
    Path entry = Files.write(folder.resolve("study.orsa"),
        study.replace("300", "500").replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1));

    assertEffects(runs.compare(first, runs.save("second", entry)), 0, Map.of("company.payables", -1.0), 0);
  }

  @Test
  void aNewNameIsTriedWithItsUse() {
    Comparison comparison =
        compareWith(Runs.INVESTOR.replace("300", "owed").replace("1000", "1100") + "assume owed = 500");

    assertEffects(comparison, 0, Map.of("owed", 0.0, "company.payables", -1.0, "bank.value", 0.5), 0);
    assertThat(comparison.attribution().orElseThrow().effects().get(2).given()).extracting(InputChange::name)
        .containsExactly("owed");
  }

  @Test
  void changesThatAreValidOnlyTogetherShareOneEffect() {
    SavedResults first = runs.save("first", Runs.INVESTOR.replace("10% per year }", "10% per year }"
        + " target { bank 50% listed 50% }"));
    SavedResults second = runs.save("second", folder.resolve("study.orsa"), "bank.weight=75%", "listed.weight=25%");

    assertEffects(runs.compare(first, second), 1,
        Map.of("bank.weight and listed.weight", 1250 / (0.4 * 0.25 * 1550) - 1250 / (0.4 * 0.5 * 1550)), 0);
  }

  @Test
  void aNewHoldingAndAChangedScenarioAreInputsToo() {
    Comparison comparison = compareWith(Runs.INVESTOR.replace("cash bank", "cash safe { value = 100 }\n cash bank")
        .replace("falls 50%", "falls 60%"));

    assertEffects(comparison, 0, Map.of("cash safe", 0.5, "scenario crash", 0.0), 0);
    assertEffects(Comparison.of(comparison.first(), comparison.second(), "scr", "crash", runs.catalog,
        RunOptions.Progress.NONE), 1, Map.of("cash safe", 0.0, "scenario crash", 0.4 * 550 * (0.4 - 0.5)), 0);
  }

  @Test
  void aVariantThatImportsTheStudyIsComparedByItsOverrides() {
    SavedResults study = runs.save("first", Runs.INVESTOR);
    SavedResults variant = runs.save("second", runs.write("variants/prudent.orsa",
        "language 1\nimport \"../study.orsa\"\noverride payables = 400\noverride scr.equity.shock[listed] = 50%\n"));

    assertEffects(runs.compare(study, variant), 0, Map.of("payables", -0.5, "scr.equity.shock[listed]", -1.2), 0.1);
    assertEffects(runs.compare(variant, study), 0, Map.of("payables", 0.4, "scr.equity.shock[listed]", 1.1), 0.1);
  }

  @Test
  void twoVariantsOfOneStudyAreComparedWithEachOther() {
    runs.write("base/study.orsa", Runs.INVESTOR);
    Function<String, SavedResults> variant = owed -> runs.save("run" + owed,
        runs.write(owed + "/study.orsa", "language 1 import \"../base/study.orsa\" override payables = " + owed));

    assertEffects(runs.compare(variant.apply("400"), variant.apply("600")), 0, Map.of("payables", -1.0), 0);
  }

  @Test
  void aChangeOfOrderThatMattersIsLeftInTheRemainderWithANote() {
    String rise = "in 2025: payables rises 100%\n";
    String shift = "in 2025: payables shifts +50\n";
    SavedResults first = runs.save("first", Runs.INVESTOR + "scenario owing {\n" + rise + shift + "}");
    SavedResults second = runs.save("second", Runs.INVESTOR + "scenario owing {\n" + shift + rise + "}");

    Comparison comparison =
        Comparison.of(first, second, "other_liabilities", "owing", runs.catalog, RunOptions.Progress.NONE);

    assertEffects(comparison, 1, Map.of(), 2 * (300 + 50) - (2 * 300 + 50));
    assertThat(comparison.notes()).singleElement().asString().contains("order of declarations");
  }

  @Test
  void aRunWithoutItsInputsIsRebuiltFromTheOtherIfThatGivesItsFigures() throws IOException {
    SavedResults old = Runs.withoutInputs(runs.save("first", Runs.INVESTOR));

    Comparison comparison =
        runs.compare(old, runs.save("second", Runs.INVESTOR.replace("300", "500").replace("40%", "50%")));

    assertEffects(comparison, 0, Map.of("company.payables", -1.0, "scr.equity.shock[listed]", -1.2), 0.2);
    assertThat(comparison.notes()).singleElement().asString().contains("were rebuilt");
  }

  @Test
  void withoutInputsTheChangesAreListedAndNothingIsAttributed() throws IOException {
    SavedResults first = Runs.withoutInputs(runs.save("first", Runs.INVESTOR));
    SavedResults second =
        Runs.withoutInputs(runs.save("second", Runs.INVESTOR.replace("300", "500").replace("40%", "30%")));
    Files.delete(folder.resolve("study.orsa"));

    Comparison comparison = runs.compare(first, second);

    assertThat(comparison.attribution()).isEmpty();
    assertThat(comparison.notes().get(0)).contains("NO ATTRIBUTION", "first cannot be projected again");
    assertThat(comparison.inputs()).extracting(InputChange::name)
        .containsExactly("company.payables", "scr.equity.shock[listed]", "study.orsa");
    assertThat(comparison.json().get("attribution").isJsonNull()).isTrue();
    assertThat(comparison.figures()).isNotEmpty();
  }
}
