package org.orsastudio.reserving.risk;

import org.apache.commons.rng.UniformRandomProvider;
import org.orsastudio.reserving.ChainLadder;

/** The tail factor of one replication: its excess over 1 is lognormal, and common to all origins. */
record TailDraw(double excess, double error) {

  static TailDraw of(ChainLadder chainLadder) {
    return new TailDraw(chainLadder.tailFactor() - 1, chainLadder.tail().error().orElse(0));
  }

  double factor(UniformRandomProvider random) {
    return 1 + ProcessLaw.LOGNORMAL.draw(excess, error * error, random);
  }
}
