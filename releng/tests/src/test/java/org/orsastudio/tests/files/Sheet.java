package org.orsastudio.tests.files;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A clean table, and the ways in which people's spreadsheets differ from it. The first row is the header. */
record Sheet(List<List<String>> rows) {

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?%?");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  static Sheet parse(String csv) {
    return new Sheet(csv.lines().map(line -> List.of(line.split(",", -1))).toList());
  }

  List<String> header() {
    return rows.get(0);
  }

  List<List<String>> data() {
    return rows.subList(1, rows.size());
  }

  boolean isTriangle() {
    return header().get(0).equals("origin");
  }

  Sheet with(List<String> header, Stream<List<String>> data) {
    return new Sheet(Stream.concat(Stream.of(header), data).toList());
  }

  Sheet headers(UnaryOperator<String> rename) {
    return with(header().stream().map(rename).toList(), data().stream());
  }

  /** Every number but the first column's, which is a key. */
  Sheet numbers(UnaryOperator<String> write) {
    return with(header(), data().stream().map(row -> IntStream.range(0, row.size()).mapToObj(index ->
        index > 0 && NUMBER.matcher(row.get(index)).matches() ? write.apply(row.get(index)) : row.get(index))
            .toList()));
  }

  Sheet dates(Function<LocalDate, String> write) {
    return with(header(), data().stream().map(row -> row.stream()
        .map(cell -> DATE.matcher(cell).matches() ? write.apply(LocalDate.parse(cell)) : cell).toList()));
  }

  Sheet reversed() {
    List<List<String>> data = new ArrayList<>(data());
    Collections.reverse(data);
    return with(header(), data.stream());
  }

  /** A wide triangle as one row a cell, with its periods renumbered. */
  Sheet lengthened(IntUnaryOperator development) {
    return !isTriangle() ? this : with(List.of("origin", "development", "cumulative"), data().stream().flatMap(row ->
        IntStream.range(1, row.size()).filter(period -> !row.get(period).isEmpty()).mapToObj(
            period -> List.of(row.get(0), Integer.toString(development.applyAsInt(period)), row.get(period)))));
  }

  Sheet incremental() {
    return !isTriangle() ? this : with(header(), data().stream().map(row -> IntStream.range(0, row.size())
        .mapToObj(index -> index < 2 || row.get(index).isEmpty() ? row.get(index)
            : Long.toString(Long.parseLong(row.get(index)) - Long.parseLong(row.get(index - 1)))).toList()));
  }

  Sheet withColumn(String name, String value) {
    return with(Stream.concat(header().stream(), Stream.of(name)).toList(),
        data().stream().map(row -> Stream.concat(row.stream(), Stream.of(value)).toList()));
  }

  /** With a last row that adds up a column, if the table has it. */
  Sheet totalled(String name) {
    int column = header().indexOf(name);
    if (column < 0) {
      return this;
    }
    List<String> total = new ArrayList<>(Collections.nCopies(header().size(), ""));
    total.set(0, "Total");
    total.set(column, Long.toString(data().stream().mapToLong(row -> Long.parseLong(row.get(column))).sum()));
    return with(header(), Stream.concat(data().stream(), Stream.of(total)));
  }

  String text(String delimiter, String lineEnd) {
    return rows.stream().map(row -> row.stream().map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
        .collect(Collectors.joining(delimiter)) + lineEnd).collect(Collectors.joining());
  }
}
