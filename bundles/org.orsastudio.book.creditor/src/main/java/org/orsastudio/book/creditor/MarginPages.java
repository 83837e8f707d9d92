package org.orsastudio.book.creditor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.report.ReportWriter.Row;
import org.orsastudio.api.report.ReportWriter.Style;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;

/** The planned margin by cell and by legal entity, and what it is made of. */
record MarginPages(Results results, ReportWriter writer) {
  private static final Pattern CELL =
      Pattern.compile("book\\.([^.]+)\\." + CreditorFigure.PUBLISHED_GAP.definition.name());
  private static final Pattern ENTITY =
      Pattern.compile("entity\\.([^.]+)\\." + CreditorFigure.MARGIN.definition.name());

  void write() {
    Map<String, String> cells = new LinkedHashMap<>();
    List<String> entities = new ArrayList<>();
    for (FigureDefinition figure : results.definitions()) {
      Matcher cell = CELL.matcher(figure.name());
      Matcher entity = ENTITY.matcher(figure.name());
      if (cell.matches()) {
        // A book's figures are labelled by its title, a colon and their own label.
        cells.put(cell.group(1), figure.label().substring(0, figure.label().lastIndexOf(':')));
      } else if (entity.matches()) {
        entities.add(entity.group(1));
      }
    }
    if (cells.isEmpty()) {
      return;
    }
    String total = CreditorFigure.MARGIN.definition.name();
    writer.paragraph(writer.text("The creditor books plan a margin after tax of {0} in {1}, and of {2} over the plan.",
        writer.format(value(total, 1), Style.MONEY), writer.year(1),
        writer.format(years().mapToDouble(year -> value(total, year)).sum(), Style.MONEY)));
    writer.heading(writer.text("Margin by cell and legal entity"));
    List<Row> rows = new ArrayList<>();
    cells.forEach((book, title) -> rows.add(row(title, false, year -> value(CreditorFigure.MARGIN.of(book), year))));
    entities.forEach(entity -> rows.add(
        row(entityTitle(writer, entity), true, year -> value(CreditorFigure.MARGIN.ofEntity(entity), year))));
    if (entities.size() > 1) {
      rows.add(row(writer.text(Perimeter.ALL_BOOKS), true, year -> value(total, year)));
    }
    writer.table(heads(), rows);
    writer.bars(writer.text("Margin by legal entity"), Style.AMOUNT, years().mapToObj(writer::year).toList(),
        entities.stream().map(entity -> ReportWriter.Series.of(entityTitle(writer, entity),
            years().mapToDouble(year -> value(CreditorFigure.MARGIN.ofEntity(entity), year)).toArray())).toList());
    writeAccount(cells.keySet());
  }

  /** The two default entities have titles of the product's; any other name is the user's. */
  static String entityTitle(ReportWriter writer, String entity) {
    String title = Perimeter.entityTitle(entity);
    return title.equals(entity) ? entity : writer.text(title);
  }

  private void writeAccount(Set<String> books) {
    BiFunction<CreditorFigure, Integer, IntToDoubleFunction> sum = (figure, sign) ->
        year -> 0 + sign * books.stream().mapToDouble(book -> value(figure.of(book), year)).sum();
    writer.heading(writer.text("What the margin is made of"));
    List<Row> rows = new ArrayList<>(List.of(
        row(writer.text("Earned premium"), false, sum.apply(CreditorFigure.EARNED_PREMIUM, 1)),
        row(writer.text("Claims"), false, sum.apply(CreditorFigure.CLAIMS_COST, -1)),
        row(writer.text("Commission"), false, sum.apply(CreditorFigure.COMMISSION, -1)),
        row(writer.text("Expenses"), false, sum.apply(CreditorFigure.EXPENSES, -1)),
        row(writer.text("Reinsurance, with its profit share"), false, sum.apply(CreditorFigure.REINSURANCE_RESULT, 1)),
        row(writer.text("Income on reserves"), false, sum.apply(CreditorFigure.ALLOCATED_INCOME, 1))));
    IntToDoubleFunction gap = sum.apply(CreditorFigure.PUBLISHED_GAP, 1);
    if (years().anyMatch(year -> gap.applyAsDouble(year) != 0)) {
      rows.add(row(writer.text("Gap of the published formula"), false, gap));
    }
    rows.add(row(writer.text("Tax"), false, sum.apply(CreditorFigure.MARGIN_TAX, -1)));
    rows.add(row(writer.text("Margin"), true, sum.apply(CreditorFigure.MARGIN, 1)));
    writer.table(heads(), rows);
    writer.note(
        writer.text("The margin is on an earned basis, with a yield allocated to the reserves. The result in the"
        + " accounts takes the portfolio's own return and the change in the economic provisions."));
  }

  private List<String> heads() {
    return Stream.of(Stream.of(writer.unit()), years().mapToObj(writer::year), Stream.of(writer.text("Whole plan")))
        .flatMap(Function.identity()).toList();
  }

  private Row row(String label, boolean total, IntToDoubleFunction value) {
    DoubleStream amounts =
        DoubleStream.concat(years().mapToDouble(value), DoubleStream.of(years().mapToDouble(value).sum()));
    return new Row(
        Stream.concat(Stream.of(label), amounts.mapToObj(amount -> writer.format(amount, Style.AMOUNT))).toList(),
            total);
  }

  private IntStream years() {
    return IntStream.rangeClosed(1, results.horizon());
  }

  private double value(String figure, int year) {
    return results.scenarios().get(0).value(figure, year).orElseThrow();
  }
}
