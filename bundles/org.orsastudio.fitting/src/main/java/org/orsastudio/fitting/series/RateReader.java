package org.orsastudio.fitting.series;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;

/** Reads a history of one rate, or of curves with a column for each maturity. */
public final class RateReader {

  private static final Pattern TENOR = Pattern.compile("(?iu)(?<count>\\d{1,3}(?:\\.\\d+)?)\\h?(?:(?<days>d|days?|j)"
      + "|(?<weeks>w|wk|weeks?|sem|semaines?)|(?<months>m|mo|months?|mois)|y|yrs?|years?|a|ans?)"
      + "(?:\\W*(?:%|pct)\\W*)?");

  private RateReader() {
  }

  public static History single(FitContext context) {
    return read(context, List.of(Columns.chosen(context, "rate", "taux", "yield", "TMP", "taux moyen pondéré")), 1);
  }

  /** Keeps the dates that quote at least some number of maturities. */
  public static History curves(FitContext context, int fewestMaturities) {
    List<Column> columns = maturities(context.data());
    if (columns.size() < fewestMaturities) {
      throw new InputException(context.data().location(), "a history of curves needs a column for each of at least "
          + fewestMaturities + " maturities, and the table has " + columns.size());
    }
    return read(context, columns, fewestMaturities);
  }

  /** The columns of a history of curves, shortest first. */
  public static List<Column> maturities(Table table) {
    Map<Double, Column> byMaturity = new TreeMap<>();
    for (Column column : Columns.values(table)) {
      Column earlier = byMaturity.put(maturity(column), column);
      if (earlier != null) {
        throw new InputException(column.location(), column + " has the same maturity as " + earlier);
      }
    }
    return List.copyOf(byMaturity.values());
  }

  public static boolean isMaturity(Column column) {
    return TENOR.matcher(column.header()).matches();
  }

  /** In years, from a header such as 3M or 10Y. */
  public static double maturity(Column column) {
    Matcher tenor = TENOR.matcher(column.header());
    double count = tenor.matches() ? Double.parseDouble(tenor.group("count")) : 0;
    if (count == 0) {
      throw new InputException(column.location(), column + " is not a maturity; a history of curves has a column"
          + " 'date' and one for each maturity, headed with its unit: 13W, 6M, 10Y");
    }
    if (tenor.group("months") != null) {
      return count / 12;
    }
    return tenor.group("days") != null ? count / 365 : tenor.group("weeks") != null ? 7 * count / 365 : count;
  }

  private static History read(FitContext context, List<Column> columns, int fewestFilled) {
    History history = HistoryReader.read(context, columns, Cells.rates(context.arguments()), fewestFilled);
    Diagnostics notes = new Diagnostics();
    Cells.checkPercentages(context, columns, notes);
    return history.noting(notes);
  }
}
