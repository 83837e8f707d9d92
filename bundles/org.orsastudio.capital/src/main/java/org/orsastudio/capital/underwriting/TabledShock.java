package org.orsastudio.capital.underwriting;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;

/** A shock to assumptions, read from one row of a module's tables; the columns name the assumptions. */
final class TabledShock implements AssumptionShock {

  private static final Parameter RELATIVE = table("relative", "The relative change.");
  private static final Parameter FIRST_YEAR_RELATIVE =
      table("first_year_relative", "That of the first year, if it differs.");
  private static final Parameter POINTS = table("points", "The points added.");
  private static final Parameter FIRST_YEAR_POINTS =
      table("first_year_points", "Those of the first year, if they differ.");
  private static final Parameter LARGEST_CHANGE = table("largest_change", "The most that the value moves, in points.");
  private static final Parameter ONLY_BELOW = table("only_below", "Values from this one upwards are not moved.");
  private static final Parameter ONLY_UP_TO = table("only_up_to", "Values above this one are not moved.");

  static final List<Parameter> PARAMETERS =
      List.of(RELATIVE, FIRST_YEAR_RELATIVE, POINTS, FIRST_YEAR_POINTS, LARGEST_CHANGE, ONLY_BELOW, ONLY_UP_TO);

  private record Move(
      double relative, double firstYearRelative, double points, double firstYearPoints, double largest, double below,
      double upTo) {
  }

  private final Map<Sensitivity, Move> moves = new EnumMap<>(Sensitivity.class);
  private final RegimeParameters parameters;
  private final String row;

  private TabledShock(RegimeParameters parameters, String row) {
    this.parameters = parameters;
    this.row = row;
    for (Sensitivity sensitivity : Sensitivity.values()) {
      Function<Parameter, OptionalDouble> cell = table -> parameters.find(table, row, sensitivity.key());
      if (PARAMETERS.stream().map(cell).anyMatch(OptionalDouble::isPresent)) {
        double relative = cell.apply(RELATIVE).orElse(0);
        double points = cell.apply(POINTS).orElse(0);
        moves.put(sensitivity, new Move(relative, cell.apply(FIRST_YEAR_RELATIVE).orElse(relative), points,
            cell.apply(FIRST_YEAR_POINTS).orElse(points), cell.apply(LARGEST_CHANGE).orElse(Double.POSITIVE_INFINITY),
            cell.apply(ONLY_BELOW).orElse(Double.POSITIVE_INFINITY),
                cell.apply(ONLY_UP_TO).orElse(Double.POSITIVE_INFINITY)));
      }
    }
  }

  private static Parameter table(String name, String help) {
    return Parameter.grid(name, Unit.SHARE, help + " By shock (rows) and assumption (columns).")
        .in(Range.between(-1, 10)).optional();
  }

  /** The shocks by name. */
  static Map<String, TabledShock> read(RegimeParameters parameters, Location module) {
    List<String> known = Arrays.stream(Sensitivity.values()).map(Sensitivity::key).toList();
    PARAMETERS.stream().flatMap(table -> parameters.columns(table).stream()).filter(column -> !known.contains(column))
        .findFirst().ifPresent(column -> {
          throw new InputException(module, "no assumption is called '" + column + "'" + Spelling.hint(column, known));
        });
    Map<String, TabledShock> shocks = new LinkedHashMap<>();
    PARAMETERS.stream().flatMap(table -> parameters.keys(table).stream())
        .forEach(row -> shocks.computeIfAbsent(row, name -> new TabledShock(parameters, name)));
    return shocks;
  }

  boolean moves(Sensitivity sensitivity) {
    return moves.containsKey(sensitivity);
  }

  @Override
  public double apply(Sensitivity sensitivity, double value, int yearsAhead) {
    Move move = moves.get(sensitivity);
    if (move == null || value >= move.below() || value > move.upTo()) {
      return value;
    }
    double change = yearsAhead == 1
        ? value * move.firstYearRelative() + move.firstYearPoints() : value * move.relative() + move.points();
    double shocked = value + Math.max(-move.largest(), Math.min(move.largest(), change));
    return sensitivity.isProbability() ? Math.max(0, Math.min(1, shocked)) : shocked;
  }

  /** The formula of {@link #apply}, for a value that the shock moves. */
  Formula formula(Workings workings, Sensitivity sensitivity, Formula value, int yearsAhead) {
    Function<Parameter, Optional<Formula>> cell = table -> parameters.find(table, row, sensitivity.key()).stream()
        .mapToObj(given -> workings.parameter(table, row, sensitivity.key())).findFirst();
    BiFunction<Parameter, Parameter, Formula> ofTheYear = (first, later) -> cell.apply(yearsAhead == 1 ? first : later)
        .or(() -> cell.apply(later)).orElse(workings.number(0));
    Formula change = value.times(ofTheYear.apply(FIRST_YEAR_RELATIVE, RELATIVE))
        .plus(ofTheYear.apply(FIRST_YEAR_POINTS, POINTS));
    Formula shocked =
        value.plus(cell.apply(LARGEST_CHANGE).map(most -> most.negated().max(most.min(change))).orElse(change));
    return sensitivity.isProbability() ? shocked.min(1).max(0) : shocked;
  }
}
