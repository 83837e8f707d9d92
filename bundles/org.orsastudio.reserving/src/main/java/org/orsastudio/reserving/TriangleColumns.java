package org.orsastudio.reserving;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;

/** The columns of a triangle, under their usual headers in English and French. */
final class TriangleColumns {

  private static final String[] ORIGINS = {"origin year", "origin period", "origin quarter", "origin month",
      "accident year", "accident period", "accident quarter", "accident month", "AY", "underwriting year", "UY",
      "origine", "année d'origine", "survenance", "année de survenance", "année survenance", "exercice de survenance",
      "trimestre de survenance", "mois de survenance", "année de souscription"};
  private static final String[] LAGS = {"dev", "lag", "development lag", "development period", "dev period", "age",
      "development month", "development months", "dev months", "months", "development quarter", "développement",
      "délai", "période de développement", "mois de développement", "trimestre de développement", "déroulement"};
  // These hold either a lag or the year of payment, so they come second where a file has both.
  private static final String[] DEVELOPMENT_YEARS = {"development year", "dev year", "calendar year", "payment year",
      "année de développement", "année de règlement", "année de paiement"};
  private static final String[] CUMULATIVE = {"cumulative paid", "cumulative amount", "cumulative claims",
      "cumulative payments", "cum paid", "cum paid loss", "cumul", "cumulé", "cumulés", "montant cumulé",
      "paiements cumulés", "règlements cumulés"};
  private static final String[] INCREMENTAL = {"incremental paid", "incremental amount", "incremental claims",
      "incremental payments", "increment", "incrémentaux", "montant incrémental", "non cumulé", "montant non cumulé",
      "paiements non cumulés", "règlements non cumulés"};
  private static final String[] EITHER = {"paid", "value", "values", "claims", "payments", "loss", "montant", "valeur",
      "paiements", "règlements"};
  private static final Pattern SAYS_INCREMENTAL = Pattern.compile("(?iu)incr(?!eas)|(?:non|d[eé])[-_\\h]?cumul");
  private static final Pattern SAYS_CUMULATIVE = Pattern.compile("(?i)cumul|^cum");

  private TriangleColumns() {
  }

  static void checkRoles(Table table) {
    table.requireKnownRoles("origin", "development", "cumulative", "incremental", "amount", "premium");
  }

  static Optional<Column> origin(Table table) {
    return table.optionalColumn("origin", ORIGINS)
        .or(() -> table.optionalColumn("origin", "year", "année", "exercice"));
  }

  static Optional<Column> development(Table table) {
    return table.optionalColumn("development", LAGS).or(() -> table.optionalColumn("development", DEVELOPMENT_YEARS));
  }

  /** The column that the user chose, else the one of the declared kind, else one whose header does not say. */
  static Column amount(Table table, boolean incremental) {
    String declared = incremental ? "incremental" : "cumulative";
    String opposite = incremental ? "cumulative" : "incremental";
    Column column = List.of(declared, "amount", opposite).stream().filter(table::isAssigned).findFirst()
        .map(table::column)
        .or(() -> table.optionalColumn(declared, incremental ? INCREMENTAL : CUMULATIVE))
        .or(() -> table.optionalColumn(opposite, incremental ? CUMULATIVE : INCREMENTAL))
        .or(() -> table.optionalColumn("amount", EITHER))
        .orElseGet(() -> table.column(declared));
    if (table.isAssigned(opposite) && table.column(opposite).equals(column)) {
      throw contradiction(column, incremental);
    }
    checkKind(column, incremental);
    return column;
  }

  /** Refuses a header that says the opposite of what the user declared. */
  static void checkKind(Column column, boolean incremental) {
    boolean saysIncremental = SAYS_INCREMENTAL.matcher(column.header()).find();
    boolean saysCumulative = !saysIncremental && SAYS_CUMULATIVE.matcher(column.header()).find();
    if (incremental ? saysCumulative : saysIncremental) {
      throw contradiction(column, incremental);
    }
  }

  private static InputException contradiction(Column column, boolean incremental) {
    return new InputException(column.location(), incremental
        ? column + " is given as cumulative, but the triangle is declared incremental"
        : column + " is given as incremental; declare the triangle incremental, or give cumulative amounts");
  }
}
