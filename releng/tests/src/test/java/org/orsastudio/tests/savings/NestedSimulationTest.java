package org.orsastudio.tests.savings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Plugins;

/** Measures the error of valuing later year ends on a few paths, against a nested simulation on all of them. */
class NestedSimulationTest {

  private static final int OUTER_PATHS = 20;
  private static final int YEARS = 5;
  private static final String STUDY = Savings.withProfit("sbr", YEARS, "") + """
      simulation { paths = 20
        random equity moves listed.price : gbm { sigma = 20% per year }
        random rates moves market : vasicek { kappa = 0.1 per year sigma = 1% per year }
      }
      """ + IntStream.rangeClosed(1, OUTER_PATHS).mapToObj(path -> "scenario p" + path + " { path " + path + " }\n")
      .collect(Collectors.joining());

  /** A year end of an outer path. */
  private record State(String scenario, int year) {

    double of(Outcome outcome, String figure) {
      return outcome.in(scenario, figure, year);
    }
  }

  @Test
  void representativePathsStayCloseToAllOfThem(@TempDir Path path) {
    Savings.folder(path).with("study.orsa", "language 1 " + STUDY);
    Outcome nested = run(path, 1000);
    Outcome few = run(path, 32);
    String value = "time_value_of_guarantees";
    double error = measure("best estimate / reserve", state -> (state.of(few, "best_estimate")
        - state.of(nested, "best_estimate")) / state.of(nested, "mathematical_reserve"));
    double held = measure("the same, holding the time value's share of the reserve", state ->
        nested.at(value, 0) / nested.at("mathematical_reserve", 0)
            - state.of(nested, value) / state.of(nested, "mathematical_reserve"));
    measure("time value itself / reserve", state -> state.of(nested, value) / state.of(nested, "mathematical_reserve"));
    assertThat(error).isLessThan(0.0015).isLessThan(held / 3);
    assertThat(measure("SCR, relative", state -> state.of(few, "scr") / state.of(nested, "scr") - 1)).isLessThan(0.02);
    assertThat(measure("solvency ratio", state -> state.of(few, "solvency_ratio") - state.of(nested, "solvency_ratio")))
        .isLessThan(0.05);
  }

  private static Outcome run(Path folder, int laterPaths) {
    return new Outcome(new Engine(Plugins.catalog())
        .compile(folder.resolve("study.orsa"), List.of("life.later_paths=" + laterPaths))
        .run(RunOptions.asDeclared().withPaths(0)));
  }

  /** Returns the root mean square over all the year ends, and prints it for the manual. */
  private static double measure(String name, ToDoubleFunction<State> error) {
    double[] errors = IntStream.range(0, OUTER_PATHS * YEARS)
        .mapToDouble(index -> error.applyAsDouble(new State("p" + (index / YEARS + 1), index % YEARS + 1))).toArray();
    double typical = Math.sqrt(Arrays.stream(errors).map(value -> value * value).average().orElseThrow());
    System.out.printf(Locale.ROOT, "%s: mean %.3f%%, root mean square %.3f%%, largest %.3f%%%n", name,
        100 * Arrays.stream(errors).average().orElseThrow(), 100 * typical,
        100 * Arrays.stream(errors).map(Math::abs).max().orElseThrow());
    return typical;
  }
}
