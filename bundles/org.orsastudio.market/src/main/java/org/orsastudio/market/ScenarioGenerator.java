package org.orsastudio.market;

import java.util.List;
import java.util.random.RandomGenerator;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.math.Copula;
import org.orsastudio.math.Streams;

/** Draws the paths of several processes tied by a copula. Each path is a pure function of the seed and its number. */
public final class ScenarioGenerator {

  private final Copula copula;
  private final long seed;
  private final RandomProcess.Walk[] walks;
  /** By process, then year from 1, then output. */
  private final double[][][] outputs;
  private final double[] scores;
  private final Streams.Stream stream = new Streams.Stream();

  /** A generator serves one thread. */
  public ScenarioGenerator(List<RandomProcess> processes, Copula copula, boolean riskNeutral, List<Integer> maturities,
      int horizon, long seed) {
    this.copula = copula;
    this.seed = seed;
    walks = processes.stream().map(process -> process.start(riskNeutral, maturities))
        .toArray(RandomProcess.Walk[]::new);
    outputs = processes.stream()
        .map(process -> new double[horizon][process.output() == RandomProcess.Output.CURVE ? maturities.size() + 1 : 1])
        .toArray(double[][][]::new);
    scores = new double[walks.length];
  }

  public void generate(long path) {
    RandomGenerator joint = stream.at(seed, path, -1);
    for (int year = 0; walks.length > 0 && year < outputs[0].length; year++) {
      copula.draw(joint, scores);
      // The first output holds the score until its process has lived the year.
      for (int process = 0; process < walks.length; process++) {
        outputs[process][year][0] = scores[process];
      }
    }
    for (int process = 0; process < walks.length; process++) {
      RandomGenerator own = stream.at(seed, path, -2L - process);
      walks[process].reset();
      for (double[] output : outputs[process]) {
        walks[process].advance(output[0], own, output);
      }
    }
  }

  /** One of the outputs of a process in a plan year, from 1, on the path last generated. */
  public double output(int process, int year, int index) {
    return outputs[process][year - 1][index];
  }
}
