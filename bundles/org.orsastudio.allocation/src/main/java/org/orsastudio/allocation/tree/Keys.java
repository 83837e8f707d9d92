package org.orsastudio.allocation.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.api.analysis.Capital;
import org.orsastudio.api.results.CapitalNode;

/**
 * The allocation keys of one year end. Modules are black boxes, so each key comes from assessing the tree again with
 * one part resized; a plug-in's module is therefore allocated like any other.
 */
public final class Keys {

  /** Of a central difference, whose error is then near 1e-10 of the charge. */
  private static final double STEP = 1e-5;
  /** Stands for a size of 0, by which a module may divide. */
  private static final double NIL = 1e-10;
  /** A key under this share of its module's charge is left by rounding, or by the parts that are nil. */
  private static final double NOISE = 1e-8;

  /** Every module's charge with one segment a little larger, a little smaller, removed, and alone. */
  private record Probe(ToDoubleFunction<String> larger, ToDoubleFunction<String> smaller,
      ToDoubleFunction<String> without, ToDoubleFunction<String> alone) {
  }

  private final Capital capital;
  private final int segments;
  private final ToDoubleFunction<String> actual;
  private final ToDoubleFunction<String> empty;
  private final Map<Integer, Probe> probes = new HashMap<>();

  public Keys(Capital capital, int segments) {
    this.capital = capital;
    this.segments = segments;
    actual = resized(-1, 1, 1);
    empty = resized(-1, NIL, NIL);
  }

  private ToDoubleFunction<String> resized(int segment, double own, double others) {
    return capital.resized(IntStream.range(0, segments).mapToDouble(index -> index == segment ? own : others)
        .toArray());
  }

  private Probe probe(int index) {
    return probes.computeIfAbsent(index, segment -> new Probe(resized(segment, 1 + STEP, 1),
        resized(segment, 1 - STEP, 1), resized(segment, NIL, 1), resized(segment, 1, NIL)));
  }

  int segments() {
    return segments;
  }

  /** NaN if it is not assessed in this year. */
  public double charge(CapitalNode module) {
    return actual.applyAsDouble(module.figure());
  }

  /** The charge that a segment would need if it were the insurer's only one. */
  public double standalone(CapitalNode module, int segment) {
    return probe(segment).alone().applyAsDouble(module.figure()) - empty.applyAsDouble(module.figure());
  }

  /** The size of a segment times the derivative of a module's charge by that size. */
  double gradient(CapitalNode module, int segment) {
    Probe probe = probe(segment);
    return (probe.larger().applyAsDouble(module.figure()) - probe.smaller().applyAsDouble(module.figure()))
        / (2 * STEP);
  }

  /** Within a module that has none inside it. */
  double[] ofSegments(Method method, CapitalNode module) {
    double charge = charge(module);
    // Such as tax absorption at its cap: it is the company's under every method, or they could not be compared.
    if (IntStream.range(0, segments).allMatch(segment -> gradient(module, segment) == 0)) {
      return new double[segments];
    }
    return IntStream.range(0, segments).mapToDouble(segment -> switch (method) {
      case PROPORTIONAL -> standalone(module, segment);
      case EULER -> gradient(module, segment);
      case MARGINAL -> charge - probe(segment).without().applyAsDouble(module.figure());
    }).map(key -> Math.abs(key) > NOISE * Math.abs(charge) ? key : 0).toArray();
  }

  double[] ofChildren(Method method, CapitalNode parent, List<CapitalNode> children) {
    double[] charges = children.stream().mapToDouble(this::charge).toArray();
    double whole = charge(parent);
    // Without diversification the methods agree. This also keeps a sum from being floored when a term is removed.
    if (method == Method.PROPORTIONAL || Math.abs(Arrays.stream(charges).sum() - whole) <= 1e-12 * Math.abs(whole)) {
      return charges;
    }
    return children.stream().mapToDouble(child -> method == Method.MARGINAL ? whole - combined(parent, child, 0)
        : (combined(parent, child, 1 + STEP) - combined(parent, child, 1 - STEP)) / (2 * STEP)).toArray();
  }

  private double combined(CapitalNode parent, CapitalNode child, double size) {
    return capital.combine(parent.figure(), module -> module.equals(child.figure()) ? size : 1);
  }
}
