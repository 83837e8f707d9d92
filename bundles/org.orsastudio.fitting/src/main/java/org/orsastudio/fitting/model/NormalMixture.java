package org.orsastudio.fitting.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.math.Roots;
import org.orsastudio.statistics.StandardNormal;

/** A weighted mixture of normal laws, with its risk measures in closed form. */
public record NormalMixture(List<Component> components) {

  /** No quantile in use lies further than this many deviations from every component. */
  private static final double REACH = 10;

  /** One law, with a positive deviation. The weights of a mixture add up to 1. */
  public record Component(double weight, double mean, double deviation) {

    double score(double value) {
      return (value - mean) / deviation;
    }
  }

  public NormalMixture {
    components = List.copyOf(components);
  }

  public static NormalMixture normal(double mean, double deviation) {
    return new NormalMixture(List.of(new Component(1, mean, deviation)));
  }

  public double mean() {
    return expect(Component::mean);
  }

  public double variance() {
    double mean = mean();
    return expect(part -> part.deviation * part.deviation + (part.mean - mean) * (part.mean - mean));
  }

  public double cumulative(double value) {
    return expect(part -> StandardNormal.cumulative(part.score(value)));
  }

  public double quantile(double level) {
    double lowest = components.stream().mapToDouble(part -> part.mean - REACH * part.deviation).min().orElseThrow();
    double highest = components.stream().mapToDouble(part -> part.mean + REACH * part.deviation).max().orElseThrow();
    return Roots.between(lowest, highest, value -> cumulative(value) - level).orElseThrow();
  }

  /** The low quantile, or the mean below it. */
  public double low(RiskMeasure measure) {
    double tail = 1 - measure.level();
    double bound = quantile(tail);
    return !measure.tail() ? bound : expect(part -> part.mean * StandardNormal.cumulative(part.score(bound))
        - part.deviation * StandardNormal.density(part.score(bound))) / tail;
  }

  /** The high quantile, or the mean above it. */
  public double high(RiskMeasure measure) {
    return -new NormalMixture(components.stream().map(part -> new Component(part.weight, -part.mean, part.deviation))
        .toList()).low(measure);
  }

  /** The measure of 1 - exp(X): the fall of a price whose log return has this law. */
  public double fall(RiskMeasure measure) {
    double tail = 1 - measure.level();
    double bound = quantile(tail);
    return 1 - (!measure.tail() ? Math.exp(bound) : expect(part ->
        Math.exp(part.mean + part.deviation * part.deviation / 2)
            * StandardNormal.cumulative(part.score(bound) - part.deviation)) / tail);
  }

  private double expect(ToDoubleFunction<Component> value) {
    return components.stream().mapToDouble(part -> part.weight * value.applyAsDouble(part)).sum();
  }
}
