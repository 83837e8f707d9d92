package org.orsastudio.fitting.model;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** A finite Markov chain, for one step of the data. States count from 0. */
public final class MarkovChain {

  private final RealMatrix transitions;

  /** With a row for each present state, whose probabilities add up to 1. */
  public MarkovChain(double[][] transitions) {
    this.transitions = new Array2DRowRealMatrix(transitions);
  }

  /** The next state, for a uniform draw. */
  public int next(int state, double uniform) {
    double left = uniform;
    int last = transitions.getColumnDimension() - 1;
    for (int next = 0; next < last; next++) {
      left -= transitions.getEntry(state, next);
      if (left < 0) {
        return next;
      }
    }
    return last;
  }

  /** The chain whose one step is this many of these. */
  public MarkovChain over(int steps) {
    return new MarkovChain(transitions.power(steps).getData());
  }

  /** The probability of each state after some steps. */
  public double[] probabilities(int state, int steps) {
    return transitions.power(steps).getRow(state);
  }
}
