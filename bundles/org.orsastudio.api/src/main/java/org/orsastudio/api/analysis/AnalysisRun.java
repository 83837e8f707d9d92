package org.orsastudio.api.analysis;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** One run of one analysis: its means of projecting the study and of recording findings. Implemented by the product. */
public interface AnalysisRun {

  /** Reads simulated paths. It is called from several threads, once for each path. */
  @FunctionalInterface
  interface PathReader {

    /** The index is the path's place among those asked for. The trial is valid only during the call. */
    void read(int index, Trial path);
  }

  /**
   * Projects a scenario up to a year, with further changes that come after its stresses and before the actions.
   *
   * @throws InputException if a driver leaves its range
   */
  Trial project(String scenario, List<Change> changes, int lastYear);

  /**
   * The drivers of that scenario alone: nothing is projected, no action fires and every figure is NaN.
   *
   * @throws InputException if a driver leaves its range
   */
  Trial drivers(String scenario, List<Change> changes);

  /** A figure in a year as a function of a move, which gives its changes for any amount and does nothing at 0. */
  Reaction reaction(Figure figure, int year, DoubleFunction<List<Change>> move);

  /** How many paths this run simulates; 0 if none. */
  int paths();

  /**
   * Projects some of the study's paths, numbered from 1. A path draws the same numbers whatever the changes. The
   * overall solvency needs are left out, unless an action or the appetite reads them.
   */
  void simulate(List<Change> changes, int[] paths, int lastYear, PathReader reader);

  /** Gives a figure of the results its value. Its name must start with the analysis's own and a dot. */
  void set(FigureDefinition figure, String scenario, int year, double value);

  /** The same, with a formula that is worked out only if someone wants the figure explained. */
  void set(FigureDefinition figure, String scenario, int year, double value,
      Function<AnalysisWorkings, Formula> formula);

  /** Adds a table to the results, the terminal and the report. */
  void add(FindingTable table);

  /** Adds a sentence, which is shown before the tables. */
  void note(String sentence);

  /** Offers a declaration for the user to paste into the study. */
  void propose(String declaration);

  /** Records a doubt in the results and the report. */
  void warn(Location location, String message);
}
