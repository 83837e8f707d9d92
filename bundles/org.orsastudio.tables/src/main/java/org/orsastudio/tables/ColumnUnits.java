package org.orsastudio.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What the cells of a column, taken together, show about its unit.
 *
 * @param largestBare the largest size of a number that has no percent sign
 */
record ColumnUnits(boolean hasPercentages, double largestBare, Set<String> currencies) {

  static ColumnUnits of(List<Line> lines, int index) {
    boolean hasPercentages = false;
    double largestBare = 0;
    Set<String> currencies = new TreeSet<>();
    for (Line line : lines) {
      Cell cell = line.cell(index);
      Optional<WrittenNumber> number = WrittenNumber.parse(cell.text());
      if (cell.kind() == Cell.Kind.PERCENTAGE || number.filter(WrittenNumber::percentSign).isPresent()) {
        hasPercentages = true;
      } else if (number.isPresent()) {
        Readings<BigDecimal> value = number.get().value();
        largestBare = Math.max(largestBare, value.first().or(value::second).orElseThrow().abs().doubleValue());
        currencies.add(number.get().currency());
      }
    }
    currencies.remove("");
    return new ColumnUnits(hasPercentages, largestBare, currencies);
  }
}
