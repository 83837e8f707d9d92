package org.orsastudio.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.orsastudio.tables.Readings.Choice;

/**
 * A file's decimal mark and order of day and month. An option decides. Without one, an ambiguous cell follows the
 * file's other cells, provided that they all agree.
 */
final class Conventions {

  private final List<Line> lines;
  private final Grid.Source source;
  private final Optional<Choice> decimal;
  private final Optional<Choice> dates;
  // Filled on the first ambiguous cell, since most files have none.
  private final Map<String, Set<Choice>> evidenceByOption = new ConcurrentHashMap<>();

  Conventions(List<Line> lines, Grid.Source source, TableOptions options) {
    this.lines = lines;
    this.source = source;
    this.decimal = options.setting("decimal").map(mark -> mark.equals("point") ? Choice.FIRST : Choice.SECOND);
    this.dates = options.setting("dates").map(order -> order.equals("day_first") ? Choice.FIRST : Choice.SECOND);
  }

  Optional<BigDecimal> number(String text, Readings<BigDecimal> readings) {
    if (decimal.isPresent()) {
      return readings.under(decimal.get());
    }
    return readings.certain().or(() -> {
      Set<Choice> shown = evidence("decimal", cell -> WrittenNumber.parse(cell).map(WrittenNumber::value));
      // Commas between cells go with a decimal point: 1.234 is plain CSV. A quoted "1,234" may still be either.
      boolean plainCsv = shown.isEmpty() && source == Grid.Source.COMMA_SEPARATED && text.contains(".");
      return plainCsv ? readings.first() : settled(readings, shown);
    });
  }

  Optional<LocalDate> date(Readings<LocalDate> readings) {
    if (dates.isPresent()) {
      return readings.under(dates.get());
    }
    return readings.certain().or(() -> settled(readings, evidence("dates", WrittenDate::parse)));
  }

  LocalDate serialDate(long days) {
    return WrittenDate.ofSerial(days, source);
  }

  private static <T> Optional<T> settled(Readings<T> readings, Set<Choice> shown) {
    return shown.size() == 1 ? readings.under(shown.iterator().next()) : Optional.empty();
  }

  private <T> Set<Choice> evidence(String option, Function<String, Optional<Readings<T>>> parser) {
    return evidenceByOption.computeIfAbsent(option, unused -> {
      Set<Choice> shown = EnumSet.noneOf(Choice.class);
      lines.stream().flatMap(line -> line.cells().stream()).filter(cell -> cell.kind() == Cell.Kind.TEXT)
          .forEach(cell -> parser.apply(cell.text()).flatMap(Readings::evidence).ifPresent(shown::add));
      return shown;
    });
  }
}
