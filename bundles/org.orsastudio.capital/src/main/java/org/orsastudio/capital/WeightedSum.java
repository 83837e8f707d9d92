package org.orsastudio.capital;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.AssetLine;

/** A sum of figures times fixed factors: the shape of most standard-formula charges. Immutable. */
public final class WeightedSum {

  private final Figure[] figures;
  private final double[] factors;

  private WeightedSum(Figure[] figures, double[] factors) {
    this.figures = figures;
    this.factors = factors;
  }

  public static <T> WeightedSum of(List<T> items, Function<T, Figure> figure, ToDoubleFunction<T> factor) {
    return new WeightedSum(
        items.stream().map(figure).toArray(Figure[]::new), items.stream().mapToDouble(factor).toArray());
  }

  public static WeightedSum of(List<Figure> figures) {
    return of(figures, figure -> figure, figure -> 1);
  }

  public static WeightedSum ofValues(List<AssetLine> lines) {
    return of(lines, AssetLine::value, line -> 1);
  }

  public static WeightedSum ofGross(List<Exposure> exposures) {
    return of(exposures, Exposure::gross, exposure -> 1);
  }

  public static WeightedSum ofNet(List<Exposure> exposures) {
    return of(exposures, Exposure::net, exposure -> 1);
  }

  public double at(Year year) {
    double total = 0;
    for (int index = 0; index < figures.length; index++) {
      total += factors[index] * year.get(figures[index]);
    }
    return total;
  }
}
