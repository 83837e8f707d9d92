package org.orsastudio.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.ActionTaken;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FigureDefinition.Measure;
import org.orsastudio.api.results.FitRecord;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.api.results.ParameterRecord.Status;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.RiskEntry;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.math.RiskMeasure;

/** The results of an invented insurer. The figures are synthetic: they add up, and mean nothing. */
public record SyntheticResults(
    String title, LocalDate valuationDate, int horizon, String currency, Optional<String> note, String regimeName,
    String regimeTitle, List<ScenarioResult> scenarios, List<FigureDefinition> definitions, CapitalNode capitalTree,
    List<RiskEntry> risks, List<ParameterRecord> parameters, List<Diagnostic> warnings, List<FitRecord> fits,
    Optional<SolvencyNeeds> needs, Optional<SimulationResult> simulation, Optional<AppetiteResult> appetite,
    List<AnalysisResult> analyses) implements Results {

  /** A scenario whose figures a test may change. */
  public record Scenario(
      String name, Optional<String> title, List<String> stresses, List<ActionTaken> actions,
      List<Map<String, Double>> years) implements ScenarioResult {

    @Override
    public OptionalDouble value(String figure, int year) {
      Double value = years.get(year).get(figure);
      return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
  }

  private static final List<String> SCENARIO_TITLES =
      List.of("Equity crash", "Claims inflation", "Rates rise by 200 basis points", "Stagflation");

  /** Five years and four scenarios, of which the last falls below 100%. */
  public static SyntheticResults typical() {
    return of(5, 4, 1e6, "");
  }

  /** Results of any size, with assets of about 5,000 units, and a suffix on every text that a user can write. */
  public static SyntheticResults of(int horizon, int scenarioCount, double unit, String suffix) {
    List<ScenarioResult> scenarios = new ArrayList<>();
    scenarios.add(new Scenario(CENTRAL, Optional.empty(), List.of(), List.of(), years(horizon, 0, unit)));
    for (int index = 0; index < scenarioCount; index++) {
      List<ActionTaken> actions = IntStream.rangeClosed(2, index % 4 == 3 ? Math.min(horizon, 3) : 0)
          .mapToObj(year -> new ActionTaken("protect_capital", year, "solvency_ratio < 140%" + suffix,
              List.of("dividend = 0" + suffix))).toList();
      String title = SCENARIO_TITLES.get(index % 4) + (index < 4 ? "" : " " + (index / 4 + 1)) + suffix;
      scenarios.add(new Scenario("stress_" + index, Optional.of(title),
          List.of(index == 2 ? "regime at 2024-12-31" : "in 2025: listed.price falls 35%" + suffix,
              "from 2025: treasury shifts +200bp"), actions,
          years(horizon, 130 * (index + 1), unit)));
    }
    List<FigureDefinition> definitions = figures(1, 0).keySet().stream()
        .map(name -> new FigureDefinition(name, "Label of " + name.replaceAll("[._]", " "),
            name.endsWith("_ratio") ? Measure.RATIO : Measure.BALANCE, ""))
        .toList();
    Location place = new Location("assumptions.orsa", 12, 3);
    return new SyntheticResults("Synthetic motor insurer" + suffix, LocalDate.of(2024, 12, 31), horizon, "MAD",
        Optional.of("All data in this study is synthetic." + suffix), "sbr",
        "Solvabilité basée sur les risques" + suffix, scenarios, definitions, tree(suffix), risks(suffix),
        parameters(place, suffix), List.of(Diagnostic.warning(place, "the triangle has a falling diagonal" + suffix)),
        List.of(), Optional.empty(), Optional.empty(), Optional.empty(), List.of());
  }

  /** The same study with no risk map, no parameter and no warning. */
  public SyntheticResults bare() {
    return new SyntheticResults(title, valuationDate, horizon, currency, Optional.empty(), regimeName, regimeTitle,
        scenarios, definitions, capitalTree, List.of(), List.of(), List.of(), fits, needs, simulation, appetite,
        analyses);
  }

  /** The same study with every optional part, and a suffix on each text of those that a user can write. */
  public SyntheticResults studied(String suffix) {
    return new SyntheticResults(title, valuationDate, horizon, currency, note, regimeName, regimeTitle, scenarios,
        definitions, capitalTree, risks, parameters, warnings, SyntheticFits.all(suffix),
        Optional.of(ownView(suffix)), Optional.of(SyntheticPaths.simulation(scenarios.get(0), horizon, suffix)),
        Optional.of(SyntheticPaths.appetite(horizon, suffix)), SyntheticAnalyses.all(suffix));
  }

  /** The same study with further risk modules under the SCR, which have no figures. */
  public SyntheticResults withModules(CapitalNode... more) {
    CapitalNode tree = node("scr",
        Stream.concat(capitalTree.children().stream(), Stream.of(more)).toArray(CapitalNode[]::new));
    return new SyntheticResults(title, valuationDate, horizon, currency, note, regimeName, regimeTitle, scenarios,
        definitions, tree, risks, parameters, warnings, fits, needs, simulation, appetite, analyses);
  }

  public Map<String, Double> figuresOf(int scenario, int year) {
    return ((Scenario) scenarios.get(scenario)).years().get(year);
  }

  private static List<Map<String, Double>> years(int horizon, double loss, double unit) {
    return IntStream.rangeClosed(0, horizon).mapToObj(year -> {
      Map<String, Double> figures = figures(year, loss * Math.min(year, 2) / (1 + 0.15 * Math.max(year - 2, 0)));
      figures.replaceAll((name, value) -> name.endsWith("_ratio") ? value : value * unit);
      return figures;
    }).toList();
  }

  private static Map<String, Double> figures(int year, double loss) {
    Map<String, Double> all = new LinkedHashMap<>();
    double growth = Math.pow(1.04, year);
    put(all, growth, "assets.", "bonds 3412.34 equity 920.5 property 310.2 cash 135.7 reinsurance 221.26");
    all.merge("assets.bonds", -loss, Double::sum);
    put(all, growth, "best_estimate.", "claims 2710.4 premiums 402.1 expenses 88.3 annuities 20");
    put(all, growth, "other_liabilities.", "deferred_tax 96.2 overdraft 0 payables 74.9");
    put(all, growth, "scr.market.", "interest 118.2 equity 276.1 property 77.5 spread 31.9 diversification -98.4");
    put(all, growth, "scr.non_life.", "premium 241.3 reserve 325.2 diversification -74.1");
    put(all, growth, "scr.", "market 405.3 default 22.6 non_life 492.4 cyber 12 operational 61.5"
        + " lac_technical_provisions 0 lac_deferred_taxes -88.2");
    put(all, growth, "", "bscr 731.1 bscr.diversification -201.2 scr 704.4 best_estimate 3220.8 risk_margin 168.4"
        + " technical_provisions 3389.2 other_liabilities 171.1");
    all.put("assets", 5000 * growth - loss);
    all.put("net_assets", 1439.7 * growth - loss);
    all.put("own_funds", 1400 * growth - loss);
    all.put("solvency_ratio", (1400 * growth - loss) / (704.4 * growth));
    all.put("own_funds.tier_1", 1200 * growth - loss);
    put(all, growth, "own_funds.", "tier_2 200 tier_3 0");
    all.put("own_funds.for_mcr", 1250 * growth - loss);
    all.put("mcr", 250 * growth);
    all.put("mcr_ratio", (1250 * growth - loss) / (250 * growth));
    put(all, growth, "solvency_needs.", "parameters 31.5 measure 27.3 other_risks 16.8 risk.outage 60"
        + " parameter_1.capital 305.7 parameter_1.step 18.2 parameter_2.capital 94.6 parameter_2.step -9.4"
        + " parameter_3.capital 40 parameter_3.step 22.7");
    all.put("solvency_needs", 780 * growth);
    all.put("needs_ratio", (1400 * growth - loss) / (780 * growth));
    all.put("risk_capacity", (1400 - 1.5 * 704.4) * growth - loss);
    if (year > 0) {
      put(all, growth, "", "premiums 1850 claims 1204.6 expenses 471.3 provisions_change 130.4"
          + " reinsurance_result -18.2 technical_result 25.5 investment_income 151.7 investment_gains 42.1"
          + " investment_result 193.8 result_before_tax 219.3 tax 81.1 result 138.2 dividends 82.8 capital_raised 0");
    }
    return all;
  }

  private static void put(Map<String, Double> figures, double growth, String prefix, String namesAndValues) {
    String[] words = namesAndValues.split(" ");
    for (int index = 0; index < words.length; index += 2) {
      figures.put(prefix + words[index], Double.parseDouble(words[index + 1]) * growth);
    }
  }

  private static CapitalNode tree(String suffix) {
    String noLife = "the study has no life book";
    return node("scr",
        node("bscr",
            node("scr.market", node("scr.market.interest"), node("scr.market.equity"), node("scr.market.property"),
                node("scr.market.spread"), unassessed("scr.market.currency", "no holding is in a foreign currency")),
            node("scr.default"),
            unassessed("scr.life", noLife, unassessed("scr.life.mortality", noLife)),
            node("scr.non_life", node("scr.non_life.premium"), node("scr.non_life.reserve"),
                unassessed("scr.non_life.catastrophe", "no book states a catastrophe exposure" + suffix)),
            new CapitalNode("scr.cyber", "Cyber risk" + suffix, Optional.empty(), List.of())),
        node("scr.operational"), node("scr.lac_technical_provisions"), node("scr.lac_deferred_taxes"));
  }

  private static CapitalNode node(String figure, CapitalNode... children) {
    return new CapitalNode(figure, "Untranslated", Optional.empty(), List.of(children));
  }

  private static CapitalNode unassessed(String figure, String reason, CapitalNode... children) {
    return new CapitalNode(figure, "Untranslated", Optional.of(reason), List.of(children));
  }

  private static SolvencyNeeds ownView(String suffix) {
    List<SolvencyNeeds.Cell> rates = IntStream.range(0, 6).mapToObj(index -> new SolvencyNeeds.Cell(
        List.of(Integer.toString(1 + index / 2), index % 2 == 0 ? "up" : "down"),
        index == 5 ? OptionalDouble.empty() : OptionalDouble.of(0.28 + 0.01 * index), 0.2 + 0.015 * index)).toList();
    return new SolvencyNeeds(Optional.of(new RiskMeasure(true, 0.99)), List.of(
        own(1, "scr.market.equity", ".shock[listed]",
            List.of(new SolvencyNeeds.Cell(List.of("listed"), OptionalDouble.of(0.28), 0.31))),
        own(2, "scr.market.interest", ".shock", rates), own(3, "scr.market.currency", ".capital", List.of())),
        List.of(new SolvencyNeeds.OwnRisk("outage", "Systems stop" + suffix, 0.25, "solvency_needs.risk.outage")));
  }

  private static SolvencyNeeds.OwnParameter own(
      int number, String module, String name, List<SolvencyNeeds.Cell> cells) {
    String figure = "solvency_needs.parameter_" + number;
    return new SolvencyNeeds.OwnParameter(
        module + name, module, Unit.SHARE, cells, figure + ".capital", figure + ".step");
  }

  private static List<RiskEntry> risks(String suffix) {
    return List.of(
        new RiskEntry("court_awards", "Court awards outrun the tariff" + suffix, "underwriting", 3, 4,
            Optional.of("Actuarial function" + suffix), Optional.of("Yearly review of large claims" + suffix),
            List.of("stress_1", "stress_3")),
        new RiskEntry("crash", "Listed shares fall", "market", 3, 4, Optional.empty(), Optional.empty(),
            List.of("stress_0")),
        new RiskEntry("outage", "The claims system stops", "operational", 5, 1, Optional.of("Operations"),
            Optional.empty(), List.of()));
  }

  private static List<ParameterRecord> parameters(Location place, String suffix) {
    Optional<LocalDate> always = Optional.empty();
    return List.of(
        new ParameterRecord("scr.market.equity.shock", "31%", Status.REGULATION, "Invented article 7", false, always,
            place),
        new ParameterRecord("scr.market.property.shock", "17.5%", Status.ASSUMED, "Invented source" + suffix, false,
            Optional.of(LocalDate.of(2024, 1, 1)), place),
        new ParameterRecord("scr.market.correlation", "\tinterest\tequity\ninterest\t1\t0.35\nequity\t0.35\t1",
            Status.ASSUMED, "Invented matrix", false, always, place),
        new ParameterRecord("scr.default.factors", "rated\t1.2%\nunrated\t4.2%", Status.PUBLISHED_STUDY,
            "Invented paper", true, always, place));
  }
}
