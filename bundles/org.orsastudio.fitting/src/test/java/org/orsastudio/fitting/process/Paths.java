package org.orsastudio.fitting.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.orsastudio.api.random.RandomProcess;

/** Simulated paths of one process, with checks whose tolerance is four Monte Carlo errors. Years count from 1. */
public final class Paths {

  private static final double ERRORS = 4;
  private static final double ROUNDING = 1e-12;

  private final double[] firstScores;
  /** By year, output and path. */
  private final double[][][] outputs;

  private Paths(RandomProcess process, boolean riskNeutral, int count, int years, List<Integer> maturities) {
    SplittableRandom random = new SplittableRandom(11);
    RandomProcess.Walk walk = process.start(riskNeutral, maturities);
    double[] output = new double[maturities.size() + 1];
    firstScores = new double[count];
    outputs = new double[years][output.length][count];
    for (int path = 0; path < count; path++) {
      walk.reset();
      firstScores[path] = random.nextGaussian();
      for (int year = 0; year < years; year++) {
        walk.advance(year == 0 ? firstScores[path] : random.nextGaussian(), random, output);
        for (int index = 0; index < output.length; index++) {
          outputs[year][index][path] = output[index];
        }
      }
    }
  }

  public static Paths realWorld(RandomProcess process, int count, int years, Integer... maturities) {
    return new Paths(process, false, count, years, List.of(maturities));
  }

  public static Paths riskNeutral(RandomProcess process, int count, int years, Integer... maturities) {
    return new Paths(process, true, count, years, List.of(maturities));
  }

  public static void checkMean(double[] values, double expected) {
    checkMean(values, expected, 0);
  }

  /** With a bound on the bias of a discretisation. */
  public static void checkMean(double[] values, double expected, double bias) {
    double error = Math.sqrt(StatUtils.variance(values) / values.length);
    assertThat(StatUtils.mean(values)).isCloseTo(expected, within(ERRORS * error + bias + ROUNDING));
  }

  public static void checkMoments(double[] values, double mean, double deviation) {
    checkMean(values, mean);
    checkMean(Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).toArray(), deviation * deviation);
  }

  /** The first output of a year, by path. */
  public double[] in(int year) {
    return in(year, 0);
  }

  public double[] in(int year, int index) {
    return outputs[year - 1][index].clone();
  }

  public double at(int year, int index, int path) {
    return outputs[year - 1][index][path];
  }

  /** The sum of the last output up to a year. */
  public double integral(int year, int path) {
    return IntStream.rangeClosed(1, year).mapToDouble(lived -> at(lived, outputs[0].length - 1, path)).sum();
  }

  public double[] each(IntToDoubleFunction ofPath) {
    return IntStream.range(0, firstScores.length).mapToDouble(ofPath).toArray();
  }

  /** Between the first year's score and a value of each path. */
  public double correlationWithScore(double[] values) {
    return new PearsonsCorrelation().correlation(firstScores, values);
  }
}
