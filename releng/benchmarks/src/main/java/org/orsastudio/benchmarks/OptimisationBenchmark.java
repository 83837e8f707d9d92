package org.orsastudio.benchmarks;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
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
import org.orsastudio.allocation.optimisation.OptimisationKind;
import org.orsastudio.book.summary.SummaryKind;
import org.orsastudio.capital.regimes.Solvency2;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.Plan;

/**
 * The time of each optimisation of examples/allocation, once the study is compiled. It is that of the first run in a
 * new runtime, so compiling to machine code is included. Run it from the root of the repository.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 3, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class OptimisationBenchmark {

  private static final Path EXAMPLE = Path.of("examples/allocation");

  @Param({"asset_mix", "premium_mix"})
  public String analysis = "";

  /** Whether the sweeps and the frontier follow the optimum, as they do in the example. */
  @Param({"false", "true"})
  public boolean curves;

  private Optional<Plan> plan = Optional.empty();

  /** Compiles a copy of the example that has this analysis alone. */
  @Setup
  public void compile() throws IOException, ReflectiveOperationException {
    String decisions = Files.readString(EXAMPLE.resolve("decisions.orsa"));
    int start = decisions.indexOf("analysis " + analysis);
    String block = decisions.substring(start, decisions.indexOf("\n}", start) + 2);
    Path folder = Files.createTempDirectory("allocation");
    folder.toFile().deleteOnExit();
    for (String file : List.of("study.orsa", "books.orsa", "departures.orsa", "decisions.orsa")) {
      Files.writeString(folder.resolve(file), !file.equals("decisions.orsa") ? Files.readString(EXAMPLE.resolve(file))
          : "language 1\n" + (curves ? block : block.replaceAll("frontier = \\d+| by .*", ""))).toFile().deleteOnExit();
    }
    plan = Optional.of(new Engine(catalog()).compile(folder.resolve("study.orsa"), List.of()));
  }

  /** With the calculators that the capital bundle registers. */
  private static Catalog catalog() throws IOException, ReflectiveOperationException {
    List<Object> services = new ArrayList<>(List.of(new SummaryKind(), new OptimisationKind()));
    String jar = Solvency2.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    try (JarFile capital = new JarFile(URLDecoder.decode(jar, StandardCharsets.UTF_8))) {
      for (String descriptor : capital.getManifest().getMainAttributes().getValue("Service-Component").split(",", -1)) {
        services.add(Class.forName(descriptor.replaceAll("OSGI-INF/|\\.xml", "")).getConstructor().newInstance());
      }
    }
    return Catalog.of(new Catalog.Services() {
      @Override
      public <T> List<T> all(Class<T> type) {
        return services.stream().filter(type::isInstance).map(type::cast).toList();
      }
    });
  }

  @Benchmark
  public double optimise() {
    return plan.orElseThrow().run().scenarios().get(0).value(analysis + ".optimum", 0).orElseThrow();
  }
}
