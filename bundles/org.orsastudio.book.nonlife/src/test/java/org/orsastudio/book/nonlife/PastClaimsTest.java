package org.orsastudio.book.nonlife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

class PastClaimsTest {

  private static final Offset<Double> ROUNDING = within(1e-9);
  // The factors are 2 and 1.25, so 40%, 40% and 20% are paid; the ultimates are 187.5, 562.5 and 300.
  private static final String AMOUNTS = "origin,1,2,3/%s,100,150,187.5/%s,200,450,/%s,120,,";
  private static final String YEARLY = AMOUNTS.formatted(2022, 2023, 2024);

  private final List<String> warnings = new ArrayList<>();

  @Test
  void noParameterIsDeclaredTwice() {
    assertThat(NonLifeParameters.ALL).extracting(Parameter::name).doesNotHaveDuplicates().contains("tail");
  }

  @Test
  void runsOffAYearlyTriangleWithItsTail() {
    PastClaims past = past(YEARLY, Map.of("tail", 1.25, "paid_unit", 10.0));
    assertThat(pattern(past)).containsExactly(new double[] {0.32, 0.32, 0.16, 0.2}, ROUNDING);
    assertThat(due(past)).containsExactly(new double[] {468.75 + 1125 + 1200, 1406.25 + 600, 750, 0}, ROUNDING);
    assertThat(warnings).isEmpty();
  }

  @Test
  void honoursExclusionsAndBornhuetterFerguson() {
    // The first factor becomes 1.5, so 8/15, 4/15 and 3/15 of a prior cost of 300 are paid.
    PastClaims past = past(YEARLY, Map.of("excluded_links", "2023:1", "reserving_method", "bornhuetter_ferguson",
        "past_premiums", "origin,premium/2022,400/2023,400/2024,400", "prior_loss_ratio", 0.75));
    assertThat(due(past)).containsExactly(new double[] {60 + 80, 60, 0}, ROUNDING);
  }

  /** The last period's claims leave 60% for the next year, and those of the period before leave 20%. */
  @ParameterizedTest
  @CsvSource({"2024Q2,2024Q3,2024Q4,4", "2024-10,2024-11,2024-12,12"})
  void sumsShorterPeriodsToPlanYears(String first, String second, String third, int perYear) {
    PastClaims past = past(AMOUNTS.formatted(first, second, third), Map.of("contracts", 350.0 * perYear));
    assertThat(pattern(past)).containsExactly(new double[] {1 - 0.8 / perYear, 0.8 / perYear}, ROUNDING);
    assertThat(due(past)).containsExactly(new double[] {292.5, 0}, ROUNDING);
    assertThat(warnings).isEmpty();
  }

  @Test
  void sumsAccidentYearsFollowedByHalfYear() {
    PastClaims past = past("origin,6,12,18,24/2023,10,40,80,100/2024,20,80,,", Map.of());
    assertThat(pattern(past)).containsExactly(new double[] {0.4, 0.6}, ROUNDING);
    assertThat(due(past)).containsExactly(new double[] {120, 0}, ROUNDING);
  }

  @ParameterizedTest
  @CsvSource({"2021,2022,2023,2023,2024", "2024Q1,2024Q2,2024Q3,2024-09,2024-12"})
  void warnsOfATriangleThatStopsEarly(String first, String second, String third, String last, String valuation) {
    past(AMOUNTS.formatted(first, second, third), Map.of());
    assertThat(warnings).singleElement().asString().endsWith(last + ", but are taken as those of " + valuation);
  }

  @ParameterizedTest
  @ValueSource(strings = {"origin,6,18/2023,5,6/2024,7,", "origin,6,12,18/2023,5,6,7/2024,7,,"})
  void refusesAnOriginThatIsStillRunning(String lines) {
    assertThatThrownBy(() -> past(lines, Map.of())).isInstanceOf(InputException.class)
        .hasMessageContaining("in the course of an origin period");
  }

  private static double[] pattern(PastClaims past) {
    return IntStream.range(0, past.length()).mapToDouble(past::share).toArray();
  }

  private static double[] due(PastClaims past) {
    return IntStream.rangeClosed(1, past.length()).mapToDouble(past::due).toArray();
  }

  /** Compiles a book valued at the end of 2024. In a table, a slash ends a line. */
  private PastClaims past(String paid, Map<String, Object> settings) {
    Map<String, Object> values =
        new HashMap<>(Map.of("paid", paid, "contracts", 0.0, "frequency", 1.0, "severity", 1.0));
    values.putAll(settings);
    Arguments arguments = proxy(Arguments.class, (self, method, given) -> {
      Parameter parameter = (Parameter) given[0];
      Object value = values.get(parameter.name());
      return switch (method.getName()) {
        case "has" -> value != null;
        case "number" -> value != null ? value : parameter.defaultNumber().orElseThrow();
        case "text" -> value != null ? value : parameter.defaultChoice().orElseThrow();
        case "table" -> TableReader.read(
            value.toString().replace('/', '\n').getBytes(StandardCharsets.UTF_8), "t.csv", TableOptions.DEFAULT);
        case "isIncremental" -> false;
        default -> Location.of("study.orsa");
      };
    });
    return PastClaims.of(proxy(BookContext.class, (self, method, given) -> switch (method.getName()) {
      case "arguments" -> arguments;
      case "valuationDate" -> LocalDate.of(2024, 12, 31);
      case "warn" -> warnings.add((String) given[1]);
      default -> throw new UnsupportedOperationException(method.getName());
    }));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
