package org.orsastudio.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises rows of totals. The label is not enough: Total is also an issuer of shares and bonds. */
final class Totals {

  private static final Set<String> LABELS = Set.of(
      "total", "totals", "totaux", "grandtotal", "totalgeneral", "subtotal", "soustotal", "sum", "somme");
  private static final Pattern QUALIFIED_LABEL = Pattern.compile("(?i)total\\h.*");
  private static final int LONGEST_LABEL = 20;
  // Each amount may have been rounded on its own.
  private static final double SUM_TOLERANCE = 1e-3;

  private Totals() {
  }

  /** Whether the row calls itself a total. A row with a date describes something of that name instead. */
  static boolean isLabelled(Line line) {
    String label = line.cell(labelIndex(line)).text();
    return label.length() <= LONGEST_LABEL && LABELS.contains(Text.key(label)) && hasNoDate(line);
  }

  /** The first cell that starts with a letter; past the end of the row if there is none. */
  static int labelIndex(Line line) {
    return IntStream.range(0, line.extent())
        .filter(index -> !line.cell(index).isBlank() && Character.isLetter(line.cell(index).text().charAt(0)))
        .findFirst().orElse(line.extent());
  }

  /** Whether a last row is surely the total of those above: it adds them up, or its label stands among values. */
  static boolean closes(List<Line> above, Line last, Conventions conventions) {
    int label = labelIndex(last);
    if (!isLabelled(last) && !(QUALIFIED_LABEL.matcher(last.cell(label).text()).matches() && hasNoDate(last))) {
      return false;
    }
    return above.stream().map(line -> line.cell(label).text()).allMatch(Totals::startsAsValue)
        || IntStream.range(0, last.extent()).anyMatch(index -> addsUp(above, last, index, conventions));
  }

  /** Takes in periods such as 2024Q1 as well as numbers and dates. */
  private static boolean startsAsValue(String text) {
    return text.isEmpty() || Character.isDigit(text.charAt(0)) || Cell.of(text).looksLikeValue();
  }

  private static boolean hasNoDate(Line line) {
    return line.cells().stream().noneMatch(Cell::looksLikeDate);
  }

  private static boolean addsUp(List<Line> above, Line last, int index, Conventions conventions) {
    double total = amount(last.cell(index), conventions);
    double sum = above.stream().mapToDouble(line -> amount(line.cell(index), conventions)).sum();
    return total != 0 && Math.abs(sum - total) <= SUM_TOLERANCE * Math.abs(total);
  }

  private static double amount(Cell cell, Conventions conventions) {
    Optional<BigDecimal> value = cell.isStoredNumber()
        ? Optional.of(new BigDecimal(cell.text()))
        : WrittenNumber.parse(cell.text()).flatMap(number -> conventions.number(cell.text(), number.value()));
    return value.map(BigDecimal::doubleValue).orElse(0.0);
  }
}
