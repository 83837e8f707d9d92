package org.orsastudio.cli;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.engine.results.Json;

/** What {@code orsa curve} prints: the parameters behind a curve, then its spot rates. */
final class CurveOutput {

  private static final int LONGEST_MATURITY = 150;
  /** Drops the noise of the logarithms, so that a published rate prints as it was published. */
  private static final int RATE_DECIMALS = 14;

  private final YieldCurve curve;
  private final List<Double> maturities;
  private final Map<String, Object> parameters = new LinkedHashMap<>();
  private final TextTable heading = new TextTable();
  private final List<Diagnostic> warnings = new ArrayList<>();

  CurveOutput(String method, YieldCurve curve) {
    this(method, curve, wholeYears(LONGEST_MATURITY));
  }

  CurveOutput(String method, YieldCurve curve, List<Double> maturities) {
    this.curve = curve;
    this.maturities = maturities;
    with("method", "Method", method);
    parameters.put("alpha", Optional.empty());
  }

  static List<Double> wholeYears(int last) {
    return IntStream.rangeClosed(1, last).asDoubleStream().boxed().toList();
  }

  CurveOutput with(String key, String label, Object value) {
    return add(key, label, value, value.toString());
  }

  CurveOutput alpha(double alpha) {
    return add("alpha", "Alpha", alpha, TextTable.amount(alpha, 6));
  }

  CurveOutput years(String key, String label, int years) {
    return add(key, label, years, years + " years");
  }

  CurveOutput rate(String key, String label, double rate) {
    return add(key, label, rate, plain(100 * rate) + "%");
  }

  CurveOutput adjustments(double creditRisk, OptionalDouble volatility) {
    add("credit_risk_adjustment", "Credit risk adjustment", creditRisk, plain(1e4 * creditRisk) + " bp");
    return add("volatility_adjustment", "Volatility adjustment", volatility,
        volatility.isPresent() ? plain(1e4 * volatility.getAsDouble()) + " bp" : "none");
  }

  void warn(Diagnostic warning) {
    warnings.add(warning);
  }

  void printTo(Terminal terminal) {
    terminal.show(warnings);
    terminal.print(this::json, this::text);
  }

  private CurveOutput add(String key, String label, Object value, String shown) {
    parameters.put(key, value);
    heading.row(label, shown);
    return this;
  }

  private JsonObject json() {
    Map<String, Object> members = new LinkedHashMap<>(parameters);
    members.put("spot", maturities.stream().map(maturity -> Json.object(
        "maturity", new BigDecimal(BigDecimal.valueOf(maturity).stripTrailingZeros().toPlainString()),
        "rate", BigDecimal.valueOf(curve.zeroRate(maturity)).setScale(RATE_DECIMALS, RoundingMode.HALF_EVEN)
            .doubleValue())).toList());
    members.put("warnings", warnings);
    return Json.object("curve", members).getAsJsonObject("curve");
  }

  private String text() {
    TextTable rates = new TextTable().row("Maturity", "Spot rate", "Discount factor");
    for (double maturity : maturities) {
      rates.row(plain(maturity), TextTable.percent(OptionalDouble.of(curve.zeroRate(maturity)), 4),
          TextTable.amount(curve.discountFactor(maturity), 6));
    }
    return heading + "\n" + rates;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
