package org.orsastudio.book.savings.valuation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The present values from one projection of a book over a set of paths. Not changed once it is complete. */
public final class Projected {

  /** By year end: benefits then paid, the premiums and expenses of the year that starts, and the accounts left. */
  final double[] benefits;
  final double[] premiums;
  final double[] expenses;
  final double[] reserves;
  /** By path: the best estimate, and the shareholders' results before tax. */
  final double[] costs;
  final double[] profits;
  double discretionary;

  Projected(int years, int paths) {
    benefits = new double[years + 1];
    premiums = new double[years + 1];
    expenses = new double[years + 1];
    reserves = new double[years + 1];
    costs = new double[paths];
    profits = new double[paths];
  }

  public int years() {
    return benefits.length - 1;
  }

  public double benefits() {
    return Arrays.stream(benefits).sum();
  }

  public double benefits(int year) {
    return benefits[year];
  }

  public double premiums() {
    return Arrays.stream(premiums).sum();
  }

  /** Those at the start of a year, counted from 1. */
  public double premiums(int year) {
    return premiums[year - 1];
  }

  public double expenses() {
    return Arrays.stream(expenses).sum();
  }

  public double expenses(int year) {
    return expenses[year - 1];
  }

  public double bestEstimate() {
    return benefits() + expenses() - premiums();
  }

  /** The benefits beyond those that the guaranteed rate alone would give, with the same surrenders. */
  public double discretionary() {
    return discretionary;
  }

  /** The present value of what is paid on balance in a year, counted from 1. */
  public double outflow(int year) {
    return benefits(year) + expenses(year) - premiums(year);
  }

  /** The present value of the accounts at a year end. */
  public double reserve(int year) {
    return reserves[year];
  }

  /** The shareholders' results before tax, beyond the gains that the opening bonds already hold. */
  public double profits() {
    return Arrays.stream(profits).average().orElseThrow();
  }

  public double errorOfBestEstimate() {
    return error(path -> costs[path]);
  }

  /** That of the best estimate and the profits together, which should add up to the accounts. */
  public double errorOfLeakage() {
    return error(path -> costs[path] + profits[path]);
  }

  /** The two paths of a pair are not independent, so the pair is the observation. */
  private double error(IntToDoubleFunction byPath) {
    double[] pairs = byPair(byPath);
    double mean = Arrays.stream(pairs).average().orElse(0);
    return Math.sqrt(
        Arrays.stream(pairs).map(value -> (value - mean) * (value - mean)).sum() / (pairs.length - 1) / pairs.length);
  }

  double[] byPair(IntToDoubleFunction byPath) {
    return IntStream.range(0, costs.length / 2)
        .mapToDouble(pair -> (byPath.applyAsDouble(2 * pair) + byPath.applyAsDouble(2 * pair + 1)) / 2).toArray();
  }
}
