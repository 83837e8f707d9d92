package org.orsastudio.tests.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** What must hold of any insurer: here one with bonds, equity, property and three books, under either regime. */
class AllocationPropertiesTest {

  private static final List<String> SEGMENTS = List.of("holding.bonds", "holding.listed", "holding.offices",
      "holding.bank", "book.cars", "book.homes", "book.twin");
  private static final List<String> METHODS = List.of("proportional", "euler", "marginal");
  private static final double STEP = 1e-4;

  @SuppressWarnings("NullAway.Init") // set before each try
  private Path folder;

  @BeforeTry
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("allocation");
  }

  @AfterTry
  void removeFolder() throws IOException {
    Files.deleteIfExists(folder.resolve("study.orsa"));
    Files.delete(folder);
  }

  /** Each segment is its size in millions. The last two books are alike but for their size. */
  private Outcome run(boolean european, int duration, double[] sizes, String more) {
    Object[] millions = Arrays.stream(sizes).mapToObj(size -> BigDecimal.valueOf(size * 1e6).toPlainString()).toArray();
    String book = """
        book %s : summary {
          business = non_life  segment = %s  best_estimate = %s  duration = %d years
          premiums = %3$s per year  claims = 90%% * %1$s.premiums  expenses = 0
        }
        """;
    return new StudyFolder(folder).run("""
        study "Any" { valuation 2024-12-31 horizon 2 years currency EUR regime %s }
        company { tax_rate = 0%%  symmetric_adjustment = 0%% }
        curve flat { flat_rate = 3%% per year }
        """.formatted(european ? "solvency2" : "sbr") + """
        portfolio assets {
          bonds bonds { value = %s  term = 6 years  issuer_type = corporate  rating = A  issuer = "One" }
          equity listed { value = %s  category = CATEGORY  dividend_yield = 3%% per year }
          property offices { value = %s }
          cash bank { value = %s  issuer = "Bank"  rating = A }
        }
        """.formatted(millions).replace("CATEGORY", european ? "type_1" : "listed")
        + book.formatted("cars", "motor_liability", millions[4], duration)
        + book.formatted("homes", "other_motor", millions[5], 2) + book.formatted("twin", "other_motor", millions[6], 2)
        + more);
  }

  private static double[] sizes(List<Integer> drawn) {
    return drawn.stream().mapToDouble(Integer::doubleValue).toArray();
  }

  @Property(tries = 12, seed = "9")
  void partsAddUpToTheWholeInEveryYear(@ForAll boolean european, @ForAll @IntRange(min = 1, max = 15) int duration,
      @ForAll @Size(7) List<@IntRange(min = 1, max = 900) Integer> drawn) {
    Outcome outcome = run(european, duration, sizes(drawn), "analysis a : allocation");
    for (int each = 0; each <= 2; each++) {
      int year = each;
      double requirement = outcome.at("scr", year);
      for (String method : METHODS) {
        ToDoubleFunction<String> share = name -> outcome.at("a." + method + "." + name.replace("scr.", ""), year);
        assertThat(Stream.concat(SEGMENTS.stream(), Stream.of("unassigned")).mapToDouble(share).sum())
            .isCloseTo(requirement, within(1e-9 * requirement));
        assertChildrenAddUp(outcome.results().capitalTree(), share, 1e-9 * requirement);
        assertThat(share.applyAsDouble("line.other_motor")).isCloseTo(
            share.applyAsDouble("book.homes") + share.applyAsDouble("book.twin"), within(1e-9 * requirement));
      }
    }
    // Nothing is the company's own here but the risk margin and, if cash runs out, interest.
    assertThat(SEGMENTS.stream().mapToDouble(name -> outcome.at("a.profit." + name, 0)).sum())
        .isCloseTo(outcome.at("result_before_tax", 1) + outcome.at("risk_margin", 1) - outcome.at("risk_margin", 0),
            within(1e-3));
  }

  private static void assertChildrenAddUp(CapitalNode module, ToDoubleFunction<String> share, double tolerance) {
    List<CapitalNode> children = module.children().stream().filter(child -> child.notAssessedBecause().isEmpty())
        .toList();
    if (!children.isEmpty()) {
      assertThat(children.stream().map(CapitalNode::figure).mapToDouble(share).sum()).as(module.figure())
          .isCloseTo(share.applyAsDouble(module.figure()), within(tolerance));
      children.forEach(child -> assertChildrenAddUp(child, share, tolerance));
    }
  }

  /** The differences come from other studies, in which the holding or the book is written larger or smaller. */
  @Property(tries = 14, seed = "9")
  void eulerSharesAreTheDerivativesOfTheRequirement(@ForAll boolean european,
      @ForAll @IntRange(min = 1, max = 15) int duration, @ForAll @IntRange(max = 6) int segment,
      @ForAll @Size(7) List<@IntRange(min = 1, max = 900) Integer> drawn) {
    Outcome outcome = run(european, duration, sizes(drawn), "analysis a : allocation in 2024");
    DoubleUnaryOperator requirement = factor -> {
      double[] sizes = sizes(drawn);
      sizes[segment] *= factor;
      return run(european, duration, sizes, "").at("scr", 0);
    };
    double derivative = (requirement.applyAsDouble(1 + STEP) - requirement.applyAsDouble(1 - STEP)) / (2 * STEP);
    String name = SEGMENTS.get(segment);
    double tolerance = 1e-6 * outcome.at("scr", 0);
    assertThat(outcome.at("a.euler." + name, 0)).isCloseTo(derivative, within(tolerance));
    assertThat(outcome.at("a.marginal_capital." + name, 0) * drawn.get(segment) * 1e6)
        .isCloseTo(derivative, within(tolerance));
  }

  @Property(tries = 5, seed = "9")
  void likeBooksGetLikeCapital(
      @ForAll boolean european, @ForAll @Size(7) List<@IntRange(min = 1, max = 900) Integer> drawn) {
    double[] sizes = sizes(drawn);
    sizes[6] = sizes[5];
    Outcome outcome = run(european, 3, sizes, "analysis a : allocation in 2025");
    for (String method : METHODS) {
      assertThat(outcome.at("a." + method + ".book.twin", 1))
          .isCloseTo(outcome.at("a." + method + ".book.homes", 1), within(1e-8 * outcome.at("scr", 1)));
    }
  }
}
