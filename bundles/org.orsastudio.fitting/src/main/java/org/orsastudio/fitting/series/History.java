package org.orsastudio.fitting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.statistics.Moments;
import org.orsastudio.tables.Column;

/**
 * Observations of some columns, oldest first. Models are fitted to its moves: the pairs of observations that are one
 * step apart. Immutable.
 */
public final class History {

  /** A spread this small beside the values is rounding. */
  private static final double ROUNDING = 1e-11;

  private final List<Column> columns;
  private final Spacing spacing;
  private final List<Observation> observations;
  private final List<Diagnostic> warnings;

  History(List<Column> columns, Spacing spacing, List<Observation> observations, List<Diagnostic> warnings) {
    this.columns = List.copyOf(columns);
    this.spacing = spacing;
    this.observations = List.copyOf(observations);
    this.warnings = List.copyOf(warnings);
  }

  /** The header of the first column, to which messages about the whole history point. */
  public Location location() {
    return columns.get(0).location();
  }

  public List<Column> columns() {
    return columns;
  }

  public Spacing spacing() {
    return spacing;
  }

  /** The rules that were applied in reading it. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  public int size() {
    return observations.size();
  }

  /** An observation's date, as messages give it. */
  public String label(int index) {
    return observations.get(index).label;
  }

  /** One observation, by column. */
  public double[] row(int index) {
    return observations.get(index).values.clone();
  }

  public double[] levels(int column) {
    return observations.stream().mapToDouble(observation -> observation.values[column]).toArray();
  }

  public double last(int column) {
    return observations.get(size() - 1).values[column];
  }

  /** The index of the observation that ends each move. */
  public int[] moves() {
    return IntStream.range(1, size()).filter(index -> observations.get(index).follows).toArray();
  }

  /** The value before each move. */
  public double[] starts(int column) {
    return Arrays.stream(moves()).mapToDouble(index -> observations.get(index - 1).values[column]).toArray();
  }

  /** The value after each move. */
  public double[] ends(int column) {
    return Arrays.stream(moves()).mapToDouble(index -> observations.get(index).values[column]).toArray();
  }

  /** The size of each move: a log return, if the values are log prices. */
  public double[] changes(int column) {
    return MathArrays.ebeSubtract(ends(column), starts(column));
  }

  /** As in "240 monthly returns, 2002-01-31 to 2021-12-31". */
  public String describe(String noun) {
    return spacing.describe(moves().length, noun) + ", " + label(0) + " to " + label(size() - 1);
  }

  /** Refuses a history with too few moves for a model. */
  public void requireMoves(int fewest, String noun) {
    if (moves().length < fewest) {
      throw new InputException(location(),
          "the history is too short: it has " + describe(noun) + ", and this model needs at least " + fewest);
    }
  }

  /** Refuses a column that never moves, or always moves by the same amount. */
  public void requireVariation(int column) {
    double[] changes = changes(column);
    double rounding = ROUNDING * Arrays.stream(levels(column)).map(Math::abs).max().orElseThrow();
    if (Moments.of(changes).deviation() <= rounding) {
      throw new InputException(columns.get(column).location(), columns.get(column)
          + (Math.abs(changes[0]) <= rounding ? " is constant" : " moves at a constant pace")
          + ", so it shows no risk to estimate");
    }
  }

  /** Without the moves in which some column is further than a number of standard deviations from its mean move. */
  public History withoutOutliers(double deviations) {
    List<Observation> kept = new ArrayList<>(observations);
    int[] moves = moves();
    for (int column = 0; column < columns.size(); column++) {
      double[] changes = changes(column);
      double[] known = Arrays.stream(changes).filter(Double::isFinite).toArray();
      double mean = StatUtils.mean(known);
      double limit = deviations * Math.sqrt(StatUtils.variance(known));
      for (int move = 0; move < moves.length; move++) {
        if (Math.abs(changes[move] - mean) > limit) {
          kept.set(moves[move], kept.get(moves[move]).following(false));
        }
      }
    }
    return new History(columns, spacing, kept, warnings);
  }

  /** The running totals of values that are themselves moves, such as returns, from zero. */
  History accumulated() {
    List<Observation> totals = new ArrayList<>(List.of(new Observation(label(0), new double[columns.size()], false)));
    for (Observation observation : observations) {
      double[] total = MathArrays.ebeAdd(totals.get(totals.size() - 1).values, observation.values);
      totals.add(new Observation(observation.label, total, observation.follows || totals.size() == 1));
    }
    return new History(columns, spacing, totals, warnings);
  }

  /** With more warnings about its reading. */
  public History noting(Diagnostics notes) {
    return new History(columns, spacing, observations, Stream.concat(warnings.stream(), notes.all().stream()).toList());
  }
}
