package org.orsastudio.allocation.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.AnalysisWorkings;
import org.orsastudio.api.analysis.Segment;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Which books each product is written in. Products share a book by the premium that they bring it next year. */
final class ProductMap {

  /** Shares printed to a tenth of a percent may miss 100% by this. */
  private static final double ROUNDING = 0.0015;
  /** A wider gap between the products' premiums and a book's own draws a warning. */
  private static final double PREMIUM_GAP = 0.01;

  /** The shares are of its premium, by column. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
  private record Product(String name, Driver premium, double[] shares, Row row) {
  }

  /** A column of the map, with the segments that it stands for. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
  private record Line(Column column, int[] books) {
  }

  private final AnalysisContext context;
  private final List<Line> lines = new ArrayList<>();
  private final List<Product> products = new ArrayList<>();

  ProductMap(AnalysisContext context, Table table, Parameter premiums) {
    this.context = context;
    table.requireKnownRoles("product");
    Column names = table.column("product", "produit");
    table.columns().stream().filter(column -> !column.equals(names)).forEach(column -> readLine(table, column));
    Map<String, Parameter> given = context.arguments().members(premiums);
    for (Row row : table.rows()) {
      String name = row.text(names);
      Parameter premium = given.get(name);
      if (premium == null) {
        throw new InputException(row.location(names), "the product '" + name + "' needs a setting " + premiums.name()
            + "." + name + " in the analysis" + (name.matches("[\\p{L}_][\\p{L}\\d_]*") ? ""
            : ", and so a name of letters, digits and underscores"));
      }
      if (products.stream().anyMatch(product -> product.name().equals(name))) {
        throw new InputException(row.location(names), "the product '" + name + "' is given twice");
      }
      products.add(new Product(name, context.arguments().driver(premium), shares(row, name), row));
    }
    List<String> listed = products.stream().map(Product::name).toList();
    given.forEach((name, premium) -> {
      if (!listed.contains(name)) {
        throw new InputException(context.arguments().location(premium),
            "the map has no product '" + name + "'" + Spelling.hint(name, listed));
      }
    });
  }

  /** A header is a book's name or else a line of business. One that is neither must hold nothing. */
  private void readLine(Table table, Column column) {
    List<Segment> segments = context.segments();
    int[] books = Stream.<Function<Segment, String>>of(Segment::name, Group::line)
        .map(name -> IntStream.range(0, segments.size()).filter(index -> segments.get(index).assetClass().isEmpty()
            && name.apply(segments.get(index)).equalsIgnoreCase(column.header().replace(' ', '_'))).toArray())
        .filter(found -> found.length > 0).findFirst().orElse(new int[0]);
    if (books.length == 0 && table.rows().stream().anyMatch(row -> share(row, column) != 0)) {
      throw new InputException(column.location(), column + " is neither a book nor the line of one"
          + Spelling.hint(column.header(), segments.stream().filter(segment -> segment.assetClass().isEmpty())
              .flatMap(book -> Stream.of(book.name(), Group.line(book))).distinct().toList()));
    }
    for (Line earlier : lines) {
      if (Arrays.stream(earlier.books()).anyMatch(book -> Arrays.stream(books).anyMatch(own -> own == book))) {
        throw new InputException(column.location(), column + " and " + earlier.column() + " cover the same book");
      }
    }
    if (books.length > 0) {
      lines.add(new Line(column, books));
    }
  }

  /** A blank is a line that the product is not in. The row's total shows any that was left by mistake. */
  private static double share(Row row, Column column) {
    double share = row.isBlank(column) ? 0 : row.number(column);
    if (share < 0) {
      throw new InputException(row.location(column), "a share of premium cannot be negative");
    }
    return share;
  }

  private double[] shares(Row row, String product) {
    double[] shares = lines.stream().mapToDouble(line -> share(row, line.column())).toArray();
    double total = Arrays.stream(shares).sum();
    if (Math.abs(total - 1) > ROUNDING) {
      throw new InputException(row.location(),
          "the shares of '" + product + "' add up to " + Unit.SHARE.format(total) + "; they must add up to 100%");
    }
    return shares;
  }

  /** The products at a year end, then whatever part of the books they leave. */
  List<Group> groups(YearView view) {
    List<Segment> segments = context.segments();
    double[] next = products.stream().mapToDouble(product -> view.next(product.premium())).toArray();
    double[][] weights = new double[products.size()][segments.size()];
    double[] left = segments.stream().mapToDouble(segment -> segment.assetClass().isEmpty() ? 1 : 0).toArray();
    for (int line = 0; line < lines.size(); line++) {
      double total = premium(line, next);
      for (int book : total > 0 ? lines.get(line).books() : new int[0]) {
        left[book] = 0;
        for (int product = 0; product < next.length; product++) {
          weights[product][book] = next[product] * products.get(product).shares()[line] / total;
        }
      }
    }
    List<Group> groups = new ArrayList<>();
    for (int index = 0; index < next.length; index++) {
      Product product = products.get(index);
      int year = view.year();
      groups.add(new Group("product." + product.name(), product.name(), weights[index], Optional.of(new Group.Product(
          Math.max(view.now(product.premium()), next[index]),
          workings -> workings.driver(product.premium(), year).max(workings.driver(product.premium(), year + 1)),
          (workings, book) -> weight(workings, product, book, year + 1)))));
    }
    if (Arrays.stream(left).sum() > 0) {
      groups.add(new Group("no_product", "In no product", left, Optional.empty()));
    }
    return groups;
  }

  private Formula weight(AnalysisWorkings workings, Product product, int book, int year) {
    int line = IntStream.range(0, lines.size())
        .filter(index -> Arrays.stream(lines.get(index).books()).anyMatch(own -> own == book)).findFirst()
            .orElseThrow();
    Column column = lines.get(line).column();
    Function<Product, Formula> premium = each -> workings.driver(each.premium(), year).times(workings.datum(
        "Share of " + each.name() + " in " + column.header(), Unit.SHARE, each.shares()[line],
        each.row().location(column)));
    Formula total = workings.step("Next year's premium of all products in " + column.header(), Unit.MONEY,
        workings.sum(products.stream().filter(each -> each.shares()[line] > 0).map(premium).toList()));
    return workings.step("Its part of " + column.header(), Unit.SHARE, premium.apply(product).over(total));
  }

  private double premium(int line, double[] byProduct) {
    return IntStream.range(0, byProduct.length)
        .mapToDouble(product -> byProduct[product] * products.get(product).shares()[line]).sum();
  }

  /** The products carry all of a line's capital, which misleads if they bring only a part of its premium. */
  void warnOfGaps(YearView view, AnalysisRun run) {
    double[] next = products.stream().mapToDouble(product -> view.next(product.premium())).toArray();
    for (int line = 0; line < lines.size(); line++) {
      double mapped = premium(line, next);
      double own = Arrays.stream(lines.get(line).books()).mapToDouble(view::nextPremium).sum();
      if (mapped > 0 && own > 0 && Math.abs(mapped - own) > PREMIUM_GAP * own) {
        run.warn(lines.get(line).column().location(), "the products bring " + Unit.MONEY.format(mapped)
            + " of next year's premium to " + lines.get(line).column().header() + ", whose own net premium is "
            + Unit.MONEY.format(own) + "; they share all of its capital");
      }
    }
  }
}
