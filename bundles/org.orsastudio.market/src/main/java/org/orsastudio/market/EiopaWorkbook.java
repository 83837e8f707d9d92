package org.orsastudio.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.TableReader;
import org.orsastudio.tables.Worksheet;

/**
 * EIOPA's monthly Term_Structures workbook, as published. A curve is asked for by currency code (CHF), country code
 * (CH) or name (Switzerland), in any case. A sheet is read when first needed. Every refusal is an
 * {@link InputException}. Not thread safe; the curves that it gives are.
 */
public final class EiopaWorkbook {

  private static final String BASIC = "RFR_spot_no_VA";
  private static final String ADJUSTED = "RFR_spot_with_VA";
  private static final String CALIBRATION_VECTORS = "SW_Qb_no_VA";

  private final byte[] content;
  private final String displayName;
  private final Map<String, EiopaSheet> sheets = new HashMap<>();

  private EiopaWorkbook(byte[] content, String displayName) {
    this.content = content.clone();
    this.displayName = displayName;
  }

  /** Whether the file is one of EIOPA's workbooks of curves, right or wrong, and so not a plain table. */
  public static boolean recognises(byte[] content, String displayName) {
    List<String> names = TableReader.sheetNames(content, displayName);
    return has(names, BASIC) || has(names, CALIBRATION_VECTORS);
  }

  /** Opens the bytes of a file, which messages call by its display name. */
  public static EiopaWorkbook read(byte[] content, String displayName) {
    List<String> names = TableReader.sheetNames(content, displayName);
    if (!has(names, BASIC)) {
      String cause = names.isEmpty() ? "the file is not an XLSX workbook"
          : has(names, CALIBRATION_VECTORS)
              ? "this is EIOPA's Qb_SW workbook, which holds Smith-Wilson calibration vectors and no rates"
              : "the workbook has no sheet " + BASIC;
      throw new InputException(
          Location.of(displayName), cause + "; EIOPA's curves are in EIOPA_RFR_<date>_Term_Structures.xlsx");
    }
    return new EiopaWorkbook(content, displayName);
  }

  /** The spot rates from 1 to 150 years, and their parameters. */
  public EiopaCurve curve(String currencyOrCountry, boolean withVolatilityAdjustment) {
    EiopaSheet sheet = sheet(withVolatilityAdjustment ? ADJUSTED : BASIC);
    return sheet.curve(sheet.column(currencyOrCountry), withVolatilityAdjustment);
  }

  /** The curve after the standard formula's upward shock. */
  public ZeroCurve shockedUp(String currencyOrCountry, boolean withVolatilityAdjustment) {
    return shocked(currencyOrCountry, withVolatilityAdjustment, true);
  }

  /** The curve after the standard formula's downward shock. */
  public ZeroCurve shockedDown(String currencyOrCountry, boolean withVolatilityAdjustment) {
    return shocked(currencyOrCountry, withVolatilityAdjustment, false);
  }

  private ZeroCurve shocked(String wanted, boolean adjusted, boolean up) {
    EiopaCurve base = curve(wanted, adjusted);
    EiopaSheet sheet = sheet("Spot_" + (adjusted ? "WITH" : "NO") + "_VA_shock_" + (up ? "UP" : "DOWN"));
    EiopaColumn column = sheet.column(wanted);
    ZeroCurve shocked = sheet.rates(column);
    // These sheets are formulas, whose stored values may be left over from another month or from an empty template.
    boolean current = column.referenceDate().equals(base.referenceDate());
    for (int year = 1; year <= Checks.LONGEST_MATURITY; year++) {
      double move = shocked.zeroRate(year) - base.spot().zeroRate(year);
      current &= up ? move > 0 : move <= 0;
    }
    if (!current) {
      throw new InputException(column.location(), "the shocked rates of " + base.name()
          + " do not follow from its spot rates; recalculate the workbook, then save it");
    }
    return shocked;
  }

  private EiopaSheet sheet(String name) {
    return sheets.computeIfAbsent(name, absent -> new EiopaSheet(TableReader.sheet(content, displayName, absent)));
  }

  private static boolean has(List<String> names, String wanted) {
    return names.stream().anyMatch(name -> Worksheet.sameName(name, wanted));
  }
}
