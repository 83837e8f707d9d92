package org.orsastudio.engine.simulation;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.orsastudio.engine.state.Departures;
import org.orsastudio.market.ScenarioGenerator;
import org.orsastudio.math.Streams;

/** The departures of one path at a time, for one thread. */
final class PathDraws implements Departures {

  static final int ALL_RISKS = -1;

  /** More than any horizon, so that each book and year has a stream of its own. */
  private static final long STREAMS_OF_A_BOOK = 1024;

  private final SimulationPlan plan;
  private final long seed;
  private final ScenarioGenerator generator;
  /** For each driver. */
  private final Link[][] links;
  private int path;
  private int onlyRisk;

  PathDraws(SimulationPlan plan, long seed) {
    this.plan = plan;
    this.seed = seed;
    generator = plan.generator(seed);
    links = new Link[plan.model().study().quantities().size()][];
    Arrays.setAll(links, driver -> plan.links().stream().filter(link -> link.driver() == driver).toArray(Link[]::new));
  }

  /** Moves to a path, counted from 1, with all its risks or with one alone. */
  PathDraws draw(int number, int risk) {
    if (number != path) {
      generator.generate(number);
    }
    path = number;
    onlyRisk = risk;
    return this;
  }

  ScenarioGenerator generator() {
    return generator;
  }

  @Override
  public double apply(int driver, int year, double value) {
    double moved = value;
    for (Link link : links[driver]) {
      if (year > 0 && isActive(link.risk())) {
        moved = link.scale().in(generator, path, year) * moved + link.offset().in(generator, path, year);
      }
    }
    return moved;
  }

  private boolean isActive(int risk) {
    return onlyRisk == ALL_RISKS || risk == onlyRisk || risk == Link.ALWAYS;
  }

  @Override
  public Optional<RandomGenerator> random(int book, int year) {
    int risk = plan.riskOfBook(book);
    return risk >= 0 && isActive(risk) ? Optional.of(Streams.of(seed, path, book * STREAMS_OF_A_BOOK + year))
        : Optional.empty();
  }

  @Override
  public String label() {
    return " on path " + path;
  }
}
