package org.orsastudio.report.section;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.report.RunContext;
import org.orsastudio.api.report.Translation;
import org.orsastudio.api.results.ComponentRecord;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Tone;

/** The results of a run, with the report's language and unit: all that a section works from. */
record ReportContext(Results results, RunContext run, Words words, Numbers numbers) {

  static final String RATIO = "solvency_ratio";
  static final String MCR_RATIO = "mcr_ratio";
  static final Set<String> COVER_RATIOS = Set.of(RATIO, MCR_RATIO, SolvencyNeeds.RATIO, LiquiditySection.COVER);

  static ReportContext of(Results results, Locale locale) {
    return of(results, RunContext.NONE, locale);
  }

  /** The unit suits the SCR, whose parts are the smallest amounts shown; failing that, a tenth of the assets. */
  static ReportContext of(Results results, RunContext run, Locale locale) {
    Words words = new Words(locale, Stream.concat(Stream.of(new French()), run.translations().stream()).toList());
    ScenarioResult central = results.scenarios().get(0);
    double scr = central.value("scr", 0).orElse(0);
    double typical = scr > 0 ? scr : central.value("assets", 0).orElse(0) / 10;
    return new ReportContext(results, run, words, new Numbers(words, typical, results.currency()));
  }

  /** Two bundles may translate one word differently. Each bundle has a class loader of its own. */
  ReportContext preferringWordsOf(Class<?> plugIn) {
    List<Translation> translations = Stream.of(
        run.translations().stream().filter(each -> each.getClass().getPackage().equals(plugIn.getPackage())),
        run.translations().stream().filter(each -> plugIn.getClassLoader().equals(each.getClass().getClassLoader())),
        Stream.<Translation>of(new French()), run.translations().stream()).flatMap(each -> each).distinct().toList();
    return new ReportContext(results, run, new Words(Locale.forLanguageTag(words.language()), translations), numbers);
  }

  ScenarioResult central() {
    return results.scenarios().get(0);
  }

  Optional<ScenarioResult> scenario(String name) {
    return results.scenarios().stream().filter(scenario -> scenario.name().equals(name)).findFirst();
  }

  List<ComponentRecord> components(String sort) {
    return results.components().stream().filter(component -> component.sort().equals(sort)).toList();
  }

  StudyText text() {
    return new StudyText(this);
  }

  /** The calendar year in which a plan year ends. */
  String year(int planYear) {
    return Integer.toString(results.valuationDate().getYear() + planYear);
  }

  List<String> years() {
    return IntStream.rangeClosed(0, results.horizon()).mapToObj(this::year).toList();
  }

  /** A figure from the valuation date to the horizon. */
  List<OptionalDouble> values(ScenarioResult scenario, String figure) {
    return IntStream.rangeClosed(0, results.horizon()).mapToObj(year -> scenario.value(figure, year)).toList();
  }

  /** A figure as a chart draws it: a ratio as it is, an amount in the report's unit. */
  Chart.Series series(String label, Chart.Shape shape, ScenarioResult scenario, String figure) {
    return new Chart.Series(label, shape,
        values(scenario, figure).stream().map(value -> isRatio(figure) ? value : numbers.inUnit(value)).toList());
  }

  boolean defines(String figure) {
    return find(figure).isPresent();
  }

  /** The figures defined directly under a name, a plug-in's included. */
  List<String> parts(String total) {
    return results.definitions().stream().map(FigureDefinition::name)
        .filter(name -> name.startsWith(total + ".") && name.lastIndexOf('.') == total.length()).toList();
  }

  /** The label for a row that stands under its total. */
  String label(String figure) {
    Optional<String> owner = owner(figure);
    if (owner.isPresent()) {
      return figure.startsWith("book.") ? words.get("pair", owner.get(), labelWithinOwner(figure)) : owner.get();
    }
    return words.find("figure." + figure).or(() -> find(figure).map(found -> words.phrase(found.label())))
        .orElseGet(() -> Words.capitalise(words.name(figure)));
  }

  /** The label for a place where nothing else says what the figure is part of. */
  String fullLabel(String figure) {
    return words.find("full." + figure).or(() -> Modules.all(this).stream()
        .filter(entry -> entry.node().figure().equals(figure)).findFirst().map(Modules.Entry::path))
        .orElseGet(() -> label(figure));
  }

  /** A plug-in's text. It may be the regime's title for a module or a segment, which the report has its words for. */
  String phrase(String english) {
    return Modules.all(this).stream().map(Modules.Entry::node).filter(module -> module.label().equals(english))
        .findFirst().map(module -> Modules.label(this, module))
        .or(() -> Optional.of(words.phrase(english)).filter(translated -> !translated.equals(english)))
        .or(() -> words.find("key." + english.toLowerCase(Locale.ROOT).replace(' ', '_'))
            .map(key -> english.matches("\\p{Lu}.*") ? Words.capitalise(key) : key))
        .orElse(english);
  }

  /** The title of the book or holding that a figure belongs to. */
  Optional<String> owner(String figure) {
    return component(figure).map(text()::title);
  }

  /** A book's figure, without the book's title. */
  String labelWithinOwner(String figure) {
    String label = definition(figure).label();
    return words.phrase(component(figure).map(owner -> owner.title() + ": ").filter(label::startsWith)
        .map(title -> label.substring(title.length())).orElse(label));
  }

  private Optional<ComponentRecord> component(String figure) {
    return results.components().stream()
        .filter(component -> figure.startsWith(component.sort() + "." + component.name() + "."))
        .filter(component -> List.of(ComponentRecord.BOOK, ComponentRecord.HOLDING).contains(component.sort()))
        .findFirst();
  }

  String title(ScenarioResult scenario) {
    if (scenario.name().equals(Results.CENTRAL)) {
      return words.get("central");
    }
    String title = scenario.title().orElseGet(() -> Words.title(scenario.name(), scenario.name()));
    // a scenario of the library is known by its source; a user's title is never translated
    return scenario.source().filter(source -> !words.template(source).equals(source)).isPresent()
        ? words.template(title) : title;
  }

  /** The title of the scenario with this name. */
  String title(String name) {
    return scenario(name).map(this::title).orElse(name);
  }

  /** Whether the figure is a ratio and not an amount. */
  boolean isRatio(String figure) {
    return definition(figure).measure() == FigureDefinition.Measure.RATIO;
  }

  /** A value of any figure, as a ratio or an amount. A ratio of cover is marked where it is below 100%. */
  Cell cell(String figure, OptionalDouble value) {
    return Cell.of(isRatio(figure) ? numbers.ratio(value) : numbers.amount(value),
        COVER_RATIOS.contains(figure) ? Standing.tone(value) : Tone.PLAIN);
  }

  /** A value of any figure, with its unit. */
  String inSentence(String figure, double value) {
    return isRatio(figure) ? numbers.ratio(OptionalDouble.of(value)) : numbers.money(value);
  }

  /** A figure that the results do not define cannot be written. */
  FigureDefinition definition(String figure) {
    return find(figure).orElseThrow(() -> new IllegalArgumentException("there is no figure " + figure));
  }

  private Optional<FigureDefinition> find(String figure) {
    return results.definitions().stream().filter(definition -> definition.name().equals(figure)).findFirst();
  }
}
