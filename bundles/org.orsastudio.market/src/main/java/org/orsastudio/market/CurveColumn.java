package org.orsastudio.market;

import java.util.Locale;
import java.util.Optional;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;

/** The roles of a curve's columns, with their other headers in English and French. */
enum CurveColumn {
  MATURITY,
  ZERO_RATE,
  PAR_RATE,
  MATURITY_DATE,
  VALUE_DATE,
  RATE;

  String role() {
    return name().toLowerCase(Locale.ROOT);
  }

  Column in(Table table) {
    return table.column(role(), aliases());
  }

  Optional<Column> find(Table table) {
    return table.optionalColumn(role(), aliases());
  }

  private String[] aliases() {
    return switch (this) {
      case MATURITY -> new String[] {"maturity (years)", "maturity in years", "tenor", "term", "years", "maturité",
          "maturité (années)", "maturité en années", "durée", "échéance"};
      case ZERO_RATE -> new String[] {"zero", "zero coupon", "zero coupon rate", "spot", "spot rate", "taux zéro",
          "taux zéro coupon", "taux ZC", "zéro coupon"};
      case PAR_RATE -> new String[] {"par", "par yield", "taux au pair", "taux pair"};
      case MATURITY_DATE -> new String[] {"date d'échéance", "date échéance", "date de maturité", "échéance",
          "redemption date"};
      case VALUE_DATE -> new String[] {"date de la valeur", "date de valeur", "date valeur", "settlement date"};
      case RATE -> new String[] {"taux moyen pondéré", "TMP", "taux", "yield", "weighted average rate"};
    };
  }
}
