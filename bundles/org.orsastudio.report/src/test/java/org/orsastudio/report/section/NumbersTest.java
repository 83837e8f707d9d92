package org.orsastudio.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {

  private static final Words ENGLISH = new Words(Locale.ENGLISH);

  @Test
  void aProbabilityIsNeverRoundedToACertainty() {
    Numbers numbers = new Numbers(new Words(Locale.ENGLISH), 1e8, "MAD");
    assertThat(DoubleStream.of(0, 1e-5, 0.1234, 0.99999, 1).mapToObj(numbers::probability))
        .containsExactly("0.00%", "<\u00A00.01%", "12.34%", ">\u00A099.99%", "100.00%");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      500    | 1234.565    | EUR           | 1,234.57
      15000  | 123456.7    | EUR           | 123,457
      3e6    | -12345678   | EUR thousands | −12,346
      7e8    | 1234567890  | EUR millions  | 1,234.6
      7e8    | -40000      | EUR millions  | 0.0
      5e10   | 1.2345678e12 | EUR millions | 1,234,568
      """)
  void choosesTheUnitFromTheSizeOfAmounts(double typical, double amount, String unit, String written) {
    Numbers numbers = new Numbers(ENGLISH, typical, "EUR");
    assertThat(numbers.unit()).isEqualTo(unit);
    assertThat(numbers.amount(OptionalDouble.of(amount))).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {"0.99999|99.9%", "1|100.0%", "1.23456|123.5%", "-0.5|−50.0%", "12|1,200.0%"})
  void neverRoundsABreachUpToAPass(double ratio, String written) {
    assertThat(new Numbers(ENGLISH, 1, "EUR").ratio(OptionalDouble.of(ratio))).isEqualTo(written);
  }
}
