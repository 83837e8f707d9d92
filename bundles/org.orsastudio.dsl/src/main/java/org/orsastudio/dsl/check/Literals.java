package org.orsastudio.dsl.check;

import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.check.Dimension.Base;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.NumberLiteral;
import org.orsastudio.model.core.Period;

/** Reads number literals. */
final class Literals {

  private static final Pattern NUMBER = Pattern.compile("([0-9_.]+)([A-Za-z]*)");
  private static final Pattern THOUSANDS = Pattern.compile("(\\d+|\\d{1,3}(_\\d{3})+)(\\.[\\d_]+)?");
  private static final Map<String, Integer> POWER_OF_TEN = Map.of("", 0, "k", 3, "m", 6, "bn", 9, "bp", -4);

  private Literals() {
  }

  static Value.Numeric read(NumberLiteral literal) {
    Matcher parts = NUMBER.matcher(literal.getText());
    Integer power = parts.matches() ? POWER_OF_TEN.get(parts.group(2)) : null;
    if (power == null) {
      throw refuse(literal, "a number may end in k, m, bn, bp or %, and a space comes before any other word");
    }
    if (!THOUSANDS.matcher(parts.group(1)).matches()) {
      throw refuse(literal, "underscores separate groups of three digits");
    }
    boolean share = literal.isPercent() || power < 0;
    boolean otherUnit = literal.getCurrency() != null || literal.getPeriod() != Period.NONE;
    if ((literal.isPercent() && power != 0) || (share && otherUnit)) {
      throw refuse(literal, "it has two units");
    }
    // Scaled as a decimal, so that 1.9% is the double nearest 0.019.
    double value = new BigDecimal(parts.group(1).replace("_", ""))
        .scaleByPowerOfTen(literal.isPercent() ? -2 : power).doubleValue();
    Dimension dimension;
    if (literal.getCurrency() != null) {
      dimension = Dimension.money(literal.getCurrency());
    } else if (literal.getPeriod() != Period.NONE) {
      dimension = Dimension.of(Base.NUMBER).times(literal.getPeriod(), 1);
    } else if (power > 0 || share) {
      dimension = Dimension.of(share ? Base.SHARE : Base.AMOUNT);
    } else {
      dimension = Dimension.ofBare(value);
    }
    return new Value.Numeric((frame, year) -> value, dimension);
  }

  private static InputException refuse(NumberLiteral literal, String cause) {
    return new InputException(
        Nodes.location(literal), "cannot read the number '" + Nodes.text(literal) + "': " + cause);
  }
}
