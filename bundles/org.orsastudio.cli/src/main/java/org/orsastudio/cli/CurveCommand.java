package org.orsastudio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.market.Convergence;
import org.orsastudio.market.CurveException;
import org.orsastudio.market.CurveQuotes;
import org.orsastudio.market.CurveReader;
import org.orsastudio.market.EiopaCurve;
import org.orsastudio.market.EiopaWorkbook;
import org.orsastudio.market.SmithWilson;
import org.orsastudio.market.SmoothedExtrapolation;
import org.orsastudio.market.ZeroCurve;
import org.orsastudio.tables.TableReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code orsa curve}. */
@Command(name = "curve", sortOptions = false,
    description = "Build a risk-free curve from market rates, or read one from EIOPA's monthly workbook.")
final class CurveCommand extends TableCommand {

  private static final String SMITH_WILSON = "smith-wilson";
  private static final String SMOOTHED = "smoothed";
  private static final List<String> SEARCH_OPTIONS = List.of("--convergence", "--least-alpha", "--tolerance");
  private static final List<String> EXTRAPOLATION_OPTIONS =
      List.of("--method", "--llp", "--alpha", "--weight", "--convergence", "--least-alpha", "--tolerance");

  private final Terminal terminal;

  @Option(names = "--method", paramLabel = "NAME", description = "smith-wilson (the default) or smoothed.")
  String method = SMITH_WILSON;

  @Option(names = "--ufr", paramLabel = "RATE", converter = CurveNumbers.Rate.class,
      description = "The ultimate forward rate, such as 3.45%%. Without it, nothing is extrapolated.")
  @Nullable Double ultimateForwardRate;

  @Option(names = "--cra", paramLabel = "RATE", converter = CurveNumbers.Spread.class,
      description = "The credit risk adjustment to take off each quote, such as 10bp.")
  double creditRiskAdjustment;

  @Option(names = {"--llp", "--fsp"}, paramLabel = "YEARS",
      description = "The last liquid point, or the first smoothing point.")
  @Nullable Integer lastLiquidPoint;

  @Option(names = "--convergence", paramLabel = "YEARS",
      description = "The period from the last liquid point to the convergence point, to search for alpha.")
  @Nullable Integer convergencePeriod;

  @Option(names = "--alpha", paramLabel = "NUMBER", converter = CurveNumbers.Share.class,
      description = "The speed of convergence, in place of the search.")
  @Nullable Double alpha;

  @Option(names = "--least-alpha", paramLabel = "NUMBER", converter = CurveNumbers.Share.class, defaultValue = "0.05",
      description = "The floor of the search (default: ${DEFAULT-VALUE}).")
  double leastAlpha;

  @Option(names = "--tolerance", paramLabel = "RATE", converter = CurveNumbers.Spread.class, defaultValue = "1bp",
      description = "The gap to the ultimate forward intensity that the search accepts (default: ${DEFAULT-VALUE}).")
  double tolerance;

  @Option(names = "--weight", paramLabel = "YEARS=SHARE", split = ",",
      description = "For smoothed: a maturity's weight in the last liquid forward rate.")
  List<String> weights = new ArrayList<>();

  @Option(names = "--va", paramLabel = "RATE", arity = "0..1", preprocessor = OnlyNumbers.class,
      description = "With the volatility adjustment: --va for EIOPA's workbook, --va 19bp for market rates.")
  @Nullable String volatilityAdjustment;

  @Option(names = "--currency", paramLabel = "CODE",
      description = "The curve to read from EIOPA's workbook: a currency code, or a country's code or name.")
  @Nullable String currency;

  @Option(names = "--shock", paramLabel = "DIRECTION", description = "up or down: the workbook's shocked curve.")
  @Nullable String shock;

  /** Keeps a bare {@code --va} from taking the file's name for its value. */
  static final class OnlyNumbers implements IParameterPreprocessor {

    @Override
    public boolean preprocess(Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      boolean attached = "=".equals(info.get("separator"));
      if (!attached && (arguments.isEmpty() || !CurveNumbers.isMeant(arguments.peek()))) {
        arguments.push("");
      }
      return false;
    }
  }

  CurveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  void run() {
    requireAmong("method", method, List.of(SMITH_WILSON, SMOOTHED));
    byte[] content = TableReader.content(file, file.toString());
    try {
      CurveOutput output = currency != null || EiopaWorkbook.recognises(content, file.toString())
          ? published(EiopaWorkbook.read(content, file.toString()))
          : built();
      output.printTo(terminal);
    } catch (CurveException refusal) {
      throw new InputException(Location.of(file.toString()), String.valueOf(refusal.getMessage()));
    }
  }

  private CurveOutput published(EiopaWorkbook workbook) {
    String reason = "does not apply to EIOPA's workbook, which is read as published";
    refuse(EXTRAPOLATION_OPTIONS, reason);
    refuse(List.of("--ufr", "--cra", "--with", "--column", "--where"), reason);
    if (volatilityAdjustment != null && !volatilityAdjustment.isEmpty()) {
      throw misuse("--va takes no value for EIOPA's workbook, which holds its own volatility adjustment");
    }
    String wanted = required(currency, "EIOPA's workbook holds many curves; choose one, as in --currency EUR");
    boolean adjusted = volatilityAdjustment != null;
    EiopaCurve curve = workbook.curve(wanted, adjusted);
    ZeroCurve rates = curve.spot();
    if (shock != null) {
      requireAmong("shock", shock, List.of("up", "down"));
      rates = shock.equals("up") ? workbook.shockedUp(wanted, adjusted) : workbook.shockedDown(wanted, adjusted);
    }
    CurveOutput output = new CurveOutput("published", rates).with("name", "Curve", curve.name())
        .with("reference_date", "Reference date", curve.referenceDate()).alpha(curve.alpha())
        .rate("ultimate_forward_rate", "Ultimate forward rate", curve.ultimateForwardRate())
        .years("last_liquid_point", "Last liquid point", curve.lastLiquidPoint())
        .years("convergence_period", "Convergence period", curve.convergencePeriod())
        .adjustments(curve.creditRiskAdjustment(), curve.volatilityAdjustment());
    return shock == null ? output : output.with("shock", "Shock", shock);
  }

  private CurveOutput built() {
    refuse(List.of("--shock"), "applies only to EIOPA's workbook");
    CurveQuotes quotes = CurveReader.quotes(table()).less(creditRiskAdjustment);
    if (ultimateForwardRate == null) {
      return bootstrapped(quotes);
    }
    double ultimate = ultimateForwardRate;
    OptionalDouble adjustment = adjustment();
    CurveOutput output = method.equals(SMOOTHED)
        ? smoothed(quotes, ultimate, adjustment.orElse(0))
        : smithWilson(quotes, ultimate, adjustment.orElse(0));
    if (alpha != null) {
      SEARCH_OPTIONS.stream().filter(this::isGiven).forEach(option ->
          output.warn(Diagnostic.warning(quotes.location(), option + " is not used, since --alpha is given")));
    }
    return output.rate("ultimate_forward_rate", "Ultimate forward rate", ultimate)
        .adjustments(creditRiskAdjustment, adjustment);
  }

  private CurveOutput bootstrapped(CurveQuotes quotes) {
    refuse(EXTRAPOLATION_OPTIONS, "needs --ufr");
    refuse(List.of("--va"), "needs --ufr");
    ZeroCurve curve = quotes.bootstrap();
    // Only as far as the quotes reach. Of the quoted maturities, those that are nodes of the curve are shown too.
    TreeSet<Double> maturities = new TreeSet<>(CurveOutput.wholeYears((int) curve.lastMaturity()));
    maturities.addAll(
        (quotes.kind() == CurveQuotes.Kind.ZERO_RATES ? quotes.rates() : quotes.rates().headMap(1.0)).keySet());
    return new CurveOutput("bootstrap", curve, List.copyOf(maturities))
        .adjustments(creditRiskAdjustment, OptionalDouble.empty());
  }

  private CurveOutput smithWilson(CurveQuotes quotes, double ultimate, double adjustment) {
    refuse(List.of("--weight"), "needs --method smoothed");
    int lastLiquid = required(lastLiquidPoint, "Smith-Wilson needs the last liquid point, as in --llp 20");
    Convergence convergence = alpha != null ? new Convergence.Given(alpha) : new Convergence.Searched(
        required(convergencePeriod, "Smith-Wilson needs --convergence, the years in which to converge, or --alpha"),
        leastAlpha, tolerance);
    SmithWilson curve = quotes.smithWilson(lastLiquid, ultimate, convergence).withVolatilityAdjustment(adjustment);
    CurveOutput output =
        new CurveOutput(method, curve).alpha(curve.alpha()).years("last_liquid_point", "Last liquid point", lastLiquid);
    return convergence instanceof Convergence.Searched search
        ? output.years("convergence_period", "Convergence period", search.period())
        : output;
  }

  private CurveOutput smoothed(CurveQuotes quotes, double ultimate, double adjustment) {
    int smoothingPoint = required(lastLiquidPoint, "the smoothed method needs the first smoothing point: --fsp YEARS");
    double speed = required(alpha, "the smoothed method needs --alpha, which the regulation sets");
    quotes.requireQuoteAt("the first smoothing point", smoothingPoint);
    NavigableMap<Integer, Double> shares = weights(smoothingPoint);
    shares.keySet().forEach(maturity -> quotes.requireQuoteAt("a weighted maturity", maturity));
    ZeroCurve market = quotes.bootstrapConstantForwards();
    // Treasury yields are bootstrapped year by year.
    Double previous = quotes.kind() == CurveQuotes.Kind.TREASURY_YIELDS
        ? Double.valueOf(smoothingPoint - 1) : quotes.rates().lowerKey((double) smoothingPoint);
    double lastForward = SmoothedExtrapolation.lastLiquidForwardRate(market, previous == null ? 0 : previous, shares);
    SmoothedExtrapolation curve = SmoothedExtrapolation.of(market, smoothingPoint, lastForward, ultimate, speed)
        .withVolatilityAdjustment(adjustment, shares.firstEntry().getValue());
    return new CurveOutput(method, curve).alpha(speed)
        .years("first_smoothing_point", "First smoothing point", smoothingPoint)
        .rate("last_liquid_forward_rate", "Last liquid forward rate (continuous)", curve.lastLiquidForwardRate());
  }

  private NavigableMap<Integer, Double> weights(int smoothingPoint) {
    NavigableMap<Integer, Double> shares = new TreeMap<>(weights.isEmpty() ? Map.of(smoothingPoint, 1.0) : Map.of());
    for (String weight : weights) {
      String[] parts = weight.strip().split("=", -1);
      if (parts.length != 2 || !parts[0].matches("\\d{1,3}")) {
        throw misuse("--weight takes whole years and a share, as in 20=33%, not '" + weight + "'");
      }
      if (shares.put(Integer.valueOf(parts[0]), number("--weight", parts[1], new CurveNumbers.Share())) != null) {
        throw misuse("--weight gives " + parts[0] + " years twice");
      }
    }
    if (shares.firstKey() != smoothingPoint) {
      throw misuse("the weights must start at the first smoothing point, " + smoothingPoint + " years");
    }
    return shares;
  }

  private OptionalDouble adjustment() {
    if (volatilityAdjustment == null) {
      return OptionalDouble.empty();
    }
    if (volatilityAdjustment.isEmpty()) {
      throw misuse("--va needs a value for market rates, as in --va 19bp");
    }
    return OptionalDouble.of(number("--va", volatilityAdjustment, new CurveNumbers.Spread()));
  }

  private double number(String option, String text, CurveNumbers kind) {
    try {
      return kind.convert(text);
    } catch (TypeConversionException refused) {
      throw misuse("Invalid value for option '" + option + "': " + refused.getMessage());
    }
  }

  private <T> T required(@Nullable T value, String message) {
    if (value == null) {
      throw misuse(message);
    }
    return value;
  }

  /** An option that changed nothing would pass for one that was applied. */
  private void refuse(List<String> names, String reason) {
    for (String name : names) {
      if (isGiven(name)) {
        throw misuse(name + " " + reason);
      }
    }
  }

  private boolean isGiven(String option) {
    return specification.commandLine().getParseResult().hasMatchedOption(option);
  }
}
