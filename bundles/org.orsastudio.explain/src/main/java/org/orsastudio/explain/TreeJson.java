package org.orsastudio.explain;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Heading;
import org.orsastudio.engine.explain.Origin;
import org.orsastudio.engine.results.Json;

/** An explanation for a program. */
public final class TreeJson {

  /** Unless a depth is asked for. */
  private static final int PARTS_SHOWN = 5_000;

  private final ExplainedFigure figure;
  private final Survey survey;

  private TreeJson(ExplainedFigure figure, Survey survey) {
    this.figure = figure;
    this.survey = survey;
  }

  public static JsonObject tree(ExplainedFigure figure, Survey survey, OptionalInt depth) {
    TreeJson json = new TreeJson(figure, survey);
    JsonObject page = json.page();
    int levels = depth.orElseGet(() -> survey.levelsWithin(PARTS_SHOWN, Integer.MAX_VALUE));
    page.add("tree", json.opened(figure.root(), json.node(figure.root(), new JsonObject()), levels));
    return page;
  }

  public static JsonObject inputs(ExplainedFigure figure, Survey survey) {
    TreeJson json = new TreeJson(figure, survey);
    JsonObject page = json.page();
    page.add("inputs", json.located(survey.inputs()));
    return page;
  }

  private JsonObject page() {
    return Json.object("figure", figure.figure().name(), "scenario", figure.scenario(), "year", figure.year(),
        "part", figure.path(), "value", figure.root().value(), "currency", figure.run().currency(),
        "replayed", figure.replayed(), "notes", figure.notes(),
        "checked", Json.object("whole", survey.isComplete(), "formulas", survey.all(Explanation.Kind.FORMULA).size(),
            "methods", survey.all(Explanation.Kind.METHOD).size(), "inputs", survey.all(Explanation.Kind.INPUT).size(),
            "unstated", survey.all(Explanation.Kind.UNSTATED).size(),
            "mismatches", located(survey.all(Explanation.Kind.MISMATCH))));
  }

  private JsonArray located(List<Explanation> parts) {
    JsonArray array = new JsonArray();
    parts.forEach(part -> array.add(node(part, Json.object("path", survey.path(part)))));
    return array;
  }

  private JsonObject opened(Explanation parent, JsonObject node, int levels) {
    JsonArray parts = new JsonArray();
    for (Explanation.Part part : parent.parts()) {
      Explanation child = part.explanation();
      JsonObject shown = node(child, Json.object("symbol", part.symbol(), "in_formula", part.inFormula()));
      if (child.parts().isEmpty() || (levels > 1 && survey.opensAt(child, parent))) {
        opened(child, shown, levels - 1);
      } else if (levels > 1 && survey.reached(child)) {
        shown.addProperty("same_as", survey.path(child));
      } else {
        shown.addProperty("more", true);
      }
      parts.add(shown);
    }
    node.add("parts", parts);
    return node;
  }

  /** Adds a part's members to an object. Those that do not apply to it are left out. */
  private JsonObject node(Explanation part, JsonObject node) {
    Heading heading = part.heading();
    Optional<Origin> origin = part.origin();
    Optional<Origin.Source> source = origin.flatMap(Origin::source);
    Json.object("label", heading.label(), "name", heading.name(), "year", heading.year(), "unit", heading.unit(),
        "kind", part.kind(), "value", part.value(), "formula", part.formula(),
        "recombined", part.kind() == Explanation.Kind.MISMATCH ? part.recombined() : OptionalDouble.empty(),
        "note", part.note(), "location", origin.map(Origin::location).map(figure.places()),
        "written", origin.flatMap(Origin::written), "source", source.map(Origin.Source::citation),
        "status", source.map(Origin.Source::status))
        .entrySet().stream().filter(member -> !member.getValue().isJsonNull() || member.getKey().equals("value"))
        .forEach(member -> node.add(member.getKey(), member.getValue()));
    return node;
  }
}
