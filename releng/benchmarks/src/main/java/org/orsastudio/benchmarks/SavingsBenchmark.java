package org.orsastudio.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.book.savings.policy.DynamicSurrender;
import org.orsastudio.book.savings.policy.LifeTable;
import org.orsastudio.book.savings.policy.Policies;
import org.orsastudio.book.savings.policy.Policy;
import org.orsastudio.book.savings.policy.SurrenderRates;
import org.orsastudio.book.savings.valuation.Backing;
import org.orsastudio.book.savings.valuation.Method;
import org.orsastudio.book.savings.valuation.Projected;
import org.orsastudio.book.savings.valuation.Terms;
import org.orsastudio.book.savings.valuation.Valuer;

/**
 * The time to value 50,000 savings policies on 1,000 paths of 40 years, on one thread. It is that of the first call in
 * a new runtime, and includes gathering the policies, drawing the paths, and the fund with its leakage check.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 3, jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmx1g"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class SavingsBenchmark {

  private static final int POLICIES = 50_000;
  private static final int YEARS = 40;
  private static final int DURATIONS = 25;
  private static final int AGES = 50;
  private static final Method METHOD = new Method(YEARS, true, 10, 10, 5, 0.1, -0.29, 1000, 32, 1);

  /** From 40 on, no two policies are alike; at 2,000, no two even share a guarantee and a duration. */
  @Param({"1", "40", "2000"})
  public int guarantees;

  private List<Policy> rows = List.of();

  /** Every policy lasts the 40 years. */
  @Setup
  public void makePolicies() {
    Random random = new Random(1);
    rows = IntStream.range(0, POLICIES).mapToObj(row -> new Policy(25 + row / DURATIONS / guarantees % AGES,
        row % DURATIONS, YEARS, 0.035 * (1 + row / DURATIONS % guarantees) / guarantees, 1,
        30_000 * Math.exp(random.nextGaussian()), 2000 * random.nextDouble())).toList();
  }

  @Benchmark
  public double value() {
    LifeTable lives = new LifeTable(
        0, IntStream.range(0, 120).mapToDouble(age -> Math.exp(-Math.exp((age - 85) / 10.0))).toArray());
    SurrenderRates surrenders =
        new SurrenderRates(IntStream.range(0, DURATIONS).mapToDouble(duration -> 0.01 + 0.004 * duration).toArray());
    Valuer valuer = new Valuer(Policies.of(rows, 1, lives, surrenders), METHOD);
    DynamicSurrender dynamic = new DynamicSurrender(
        new DynamicSurrender.Side(0.3, -0.01, -0.05), new DynamicSurrender.Side(0.05, 0.01, 0.03));
    Terms terms = new Terms(0, 0.85, 0.005, 0, 0, 1, 1, 1, dynamic, new Terms.Expenses(0.005, 0.003, 20, 0.02));
    double bonds = 0.08 * valuer.start().totals().account();
    Backing backing = new Backing(IntStream.rangeClosed(0, 10).mapToObj(year -> year == 0 ? 0 : bonds).toList(),
        IntStream.rangeClosed(0, 10).mapToObj(year -> year == 0 ? 0 : 0.05 * bonds).toList(), 0.2, 0.04, 0.01);
    Projected projected =
        valuer.atStart(new Valuer.Setting(terms, backing, 0.007, 0.2), YieldCurve.ofZeroRates(time -> 0.05))
            .projected();
    return projected.bestEstimate() + projected.profits();
  }
}
