package org.orsastudio.api.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orsastudio.api.Unit;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Location;

/** What fitting a model gave. Immutable, and free of NaN. */
public final class Fit {

  /** The maximised log-likelihood. Criteria compare only between fits to the same observations; lower is better. */
  public record Likelihood(double logLikelihood, int parameters, int observations) {

    public double akaike() {
      return 2 * parameters - 2 * logLikelihood;
    }

    public double bayesian() {
      return parameters * Math.log(observations) - 2 * logLikelihood;
    }
  }

  private final String data;
  private final List<Estimate> estimates;
  private final List<EstimateTable> tables;
  private final List<TestResult> tests;
  private final List<Plot> plots;
  private final List<Diagnostic> warnings;
  private final Optional<Likelihood> likelihood;
  private final Optional<RandomProcess> process;

  private Fit(Builder builder) {
    data = builder.data;
    estimates = List.copyOf(builder.estimates);
    tables = List.copyOf(builder.tables);
    tests = List.copyOf(builder.tests);
    plots = List.copyOf(builder.plots);
    warnings = List.copyOf(builder.warnings);
    likelihood = builder.likelihood;
    process = builder.process;
  }

  /** Starts a fit to the data described, as in "240 monthly returns, 2002-01-31 to 2021-12-31". */
  public static Builder to(String data) {
    return new Builder(data);
  }

  public String data() {
    return data;
  }

  public List<Estimate> estimates() {
    return estimates;
  }

  public List<EstimateTable> tables() {
    return tables;
  }

  public List<TestResult> tests() {
    return tests;
  }

  public List<Plot> plots() {
    return plots;
  }

  /** Rejected assumptions and rules that were applied, in a risk manager's words. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  public Optional<Likelihood> likelihood() {
    return likelihood;
  }

  /** The fitted dynamics, for a model that a simulation can draw from. */
  public Optional<RandomProcess> process() {
    return process;
  }

  /** Gathers a fit. A number that is not finite is a fault of the estimator, which should have refused its data. */
  public static final class Builder {

    private final String data;
    private final List<Estimate> estimates = new ArrayList<>();
    private final List<EstimateTable> tables = new ArrayList<>();
    private final List<TestResult> tests = new ArrayList<>();
    private final List<Plot> plots = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private Optional<Likelihood> likelihood = Optional.empty();
    private Optional<RandomProcess> process = Optional.empty();

    private Builder(String data) {
      this.data = data;
    }

    public Builder estimate(String name, double value, Unit unit, String help) {
      estimates.add(new Estimate(name, finite(name, value), unit, Optional.empty(), help));
      return this;
    }

    /** An estimate that holds for the data's step only. */
    public Builder estimatePer(Step step, String name, double value, Unit unit, String help) {
      estimates.add(new Estimate(name, finite(name, value), unit, Optional.of(step), help));
      return this;
    }

    public Builder table(EstimateTable table) {
      table.rows().values().forEach(row -> row.forEach(value -> finite(table.name(), value)));
      tables.add(table);
      return this;
    }

    public Builder test(TestResult test) {
      finite(test.name(), test.statistic() + test.probability().orElse(0));
      tests.add(test);
      return this;
    }

    public Builder plot(Plot plot) {
      plot.points().forEach(point -> finite(plot.type().name(), point.x() + point.y()));
      plots.add(plot);
      return this;
    }

    public Builder warn(Location location, String message) {
      warnings.add(Diagnostic.warning(location, message));
      return this;
    }

    public Builder likelihood(double logLikelihood, int parameters, int observations) {
      likelihood = Optional.of(new Likelihood(finite("log-likelihood", logLikelihood), parameters, observations));
      return this;
    }

    public Builder process(RandomProcess dynamics) {
      process = Optional.of(dynamics);
      return this;
    }

    public Fit build() {
      return new Fit(this);
    }

    private static double finite(String name, double value) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("the fit gave " + value + " for " + name);
      }
      return value;
    }
  }
}
