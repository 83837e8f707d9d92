package org.orsastudio.capital;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;

/** The formulas that several modules state. */
public final class Formulas {

  private Formulas() {
  }

  public static <T> Formula sum(Workings workings, Collection<T> items, Function<T, Formula> term) {
    return workings.sum(items.stream().map(term).toList());
  }

  public static Formula figures(Workings workings, List<Figure> figures) {
    return sum(workings, figures, workings::figure);
  }

  public static Formula net(Workings workings, List<Exposure> exposures) {
    return sum(workings, exposures, exposure -> workings.figure(exposure.net()));
  }

  public static Formula gross(Workings workings, List<Exposure> exposures) {
    return sum(workings, exposures, exposure -> workings.figure(exposure.gross()));
  }

  public static Formula values(Workings workings, List<AssetLine> lines) {
    return sum(workings, lines, line -> workings.figure(line.value()));
  }

  public static Formula amount(Workings workings, String label, Formula formula) {
    return workings.step(label, Unit.MONEY, formula);
  }

  /** A key of a regime's table, in words. */
  public static String words(String key) {
    return key.replace('_', ' ');
  }

  public static Formula rootOfSquares(Workings workings, List<Formula> parts) {
    return parts.size() == 1 && parts.get(0).value() >= 0
        ? parts.get(0) : sum(workings, parts, part -> part.power(2)).sqrt();
  }

  /** Aggregates charges by the cells of a correlation matrix at the given rows. */
  public static Formula correlated(Workings workings, Parameter matrix, List<String> rows, List<Formula> parts) {
    if (parts.size() < 2) {
      return rootOfSquares(workings, parts);
    }
    List<Formula> pairs = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = row + 1; column < rows.size(); column++) {
        Formula pair = workings.parameter(matrix, rows.get(row), rows.get(column))
            .times(parts.get(row)).times(parts.get(column));
        pairs.add(rows.size() == 2
            ? pair : amount(workings, words(rows.get(row) + " with " + rows.get(column)), pair));
      }
    }
    Formula crossed = rows.size() == 2 ? pairs.get(0)
        : amount(workings, "Sum over pairs of correlation × charge × charge", workings.sum(pairs));
    return root(sum(workings, parts, part -> part.power(2)).plus(crossed.times(2)));
  }

  /** Of a variance, which rounding can take just under zero. */
  public static Formula root(Formula variance) {
    return (variance.value() > 0 ? variance : variance.max(0)).sqrt();
  }

  /** As {@link Inputs#exchangeRate}. */
  public static Formula exchangeRate(Workings workings, ModuleContext context, String currency) {
    return currency.equals(context.currency())
        ? workings.number(1) : workings.driver(context.driver(currency + ".rate").orElseThrow());
  }

  /** The cell of a table whose rows are numbers. */
  public static Formula cell(Workings workings, Parameter table, double row, String... column) {
    return workings.parameter(table, Stream.concat(
        Stream.of(BigDecimal.valueOf(row).stripTrailingZeros().toPlainString()), Arrays.stream(column))
        .toArray(String[]::new));
  }

  /** Such a table at any number: linear between its rows and flat outside them. */
  public static Formula interpolated(
      Workings workings, RegimeParameters parameters, Parameter table, double at, String... column) {
    NavigableMap<Double, Double> rows = parameters.byNumber(table, column);
    double below = Objects.requireNonNullElse(rows.floorKey(at), rows.firstKey());
    double above = Objects.requireNonNullElse(rows.ceilingKey(at), rows.lastKey());
    Formula first = cell(workings, table, below, column);
    return below == above ? first : workings.step(words(table.name()) + ", interpolated", table.unit(),
        first.plus(cell(workings, table, above, column).minus(first).times((at - below) / (above - below))));
  }
}
