package org.orsastudio.market;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;

/** The instruments that a Smith-Wilson curve must reprice, each scaled to a price of 1. */
final class LiquidInstruments {

  private static final double LARGEST_PRICING_ERROR = 1e-8;

  private final double[] dates;
  /** EIOPA's Q: a row per date and a column per instrument, discounted at the ultimate forward rate. */
  private final RealMatrix flows;
  private final RealMatrix flowsByInstrument;
  /** What the ultimate forward rate alone leaves unexplained of each price. */
  private final RealVector priceGaps;

  private LiquidInstruments(double[] dates, double[][] payments, double ultimateIntensity) {
    this.dates = dates;
    this.flows = new Array2DRowRealMatrix(payments);
    for (int date = 0; date < dates.length; date++) {
      flows.setRowVector(date, flows.getRowVector(date).mapMultiply(Math.exp(-ultimateIntensity * dates[date])));
    }
    this.flowsByInstrument = flows.transpose();
    this.priceGaps = flowsByInstrument.operate(new ArrayRealVector(dates.length, -1.0)).mapAdd(1);
  }

  static LiquidInstruments zeroCoupons(NavigableMap<Double, Double> zeroRates, double ultimateIntensity) {
    double[] dates = zeroRates.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[][] payments = new double[dates.length][dates.length];
    int index = 0;
    for (Map.Entry<Double, Double> quote : zeroRates.entrySet()) {
      payments[index][index] = Math.pow(1 + quote.getValue(), quote.getKey());
      index++;
    }
    return new LiquidInstruments(dates, payments, ultimateIntensity);
  }

  /** With annual coupons. Under a year there is one payment, and the rate is a zero rate. */
  static LiquidInstruments parBonds(NavigableMap<Double, Double> parRates, double ultimateIntensity) {
    requireWholeYears(parRates);
    double[] dates = DoubleStream.concat(parRates.headMap(1.0).keySet().stream().mapToDouble(Double::doubleValue),
        IntStream.rangeClosed(1, parRates.lastKey().intValue()).asDoubleStream()).toArray();
    double[][] payments = new double[dates.length][parRates.size()];
    int bond = 0;
    for (Map.Entry<Double, Double> quote : parRates.entrySet()) {
      double maturity = quote.getKey();
      for (int date = 0; date < dates.length; date++) {
        if (dates[date] == maturity) {
          payments[date][bond] = Math.pow(1 + quote.getValue(), Math.min(maturity, 1));
        } else if (dates[date] >= 1 && dates[date] < maturity) {
          payments[date][bond] = quote.getValue();
        }
      }
      bond++;
    }
    return new LiquidInstruments(dates, payments, ultimateIntensity);
  }

  /** The quotes up to the last liquid point, which must be one of them, less the credit risk adjustment. */
  static NavigableMap<Double, Double> liquid(Map<Double, Double> rates, double adjustment, int lastLiquidPoint) {
    if (!rates.containsKey((double) Checks.years("the last liquid point", lastLiquidPoint))) {
      throw new CurveException("no rate is quoted at the last liquid point, " + lastLiquidPoint + " years");
    }
    NavigableMap<Double, Double> liquid = new TreeMap<>();
    rates.forEach((maturity, rate) -> {
      if (Checks.positive("a maturity", maturity) <= lastLiquidPoint) {
        liquid.put(maturity, Checks.rate("a liquid rate", rate - adjustment));
      }
    });
    return liquid;
  }

  static void requireWholeYears(NavigableMap<Double, Double> parRates) {
    for (double maturity : parRates.tailMap(1.0).keySet()) {
      if (maturity != Math.rint(maturity)) {
        throw new CurveException("a par rate with annual coupons needs a whole number of years, not "
            + Checks.written(maturity) + "; leave that quote out, or give zero rates");
      }
    }
  }

  /** Solves (Q' H Q) b = 1 - Q' 1, and gives the weights Q b. */
  WilsonSum fit(double alpha) {
    double[][] kernel = new double[dates.length][dates.length];
    for (int row = 0; row < dates.length; row++) {
      for (int column = 0; column <= row; column++) {
        kernel[row][column] = WilsonSum.kernel(alpha, dates[row], dates[column]);
        kernel[column][row] = kernel[row][column];
      }
    }
    RealMatrix system = flowsByInstrument.multiply(new Array2DRowRealMatrix(kernel, false)).multiply(flows);
    try {
      // A pivot's size depends on alpha and on the rates, so the solution is judged by its pricing error.
      RealVector solution = new LUDecomposition(system, Double.MIN_NORMAL).getSolver().solve(priceGaps);
      if (!(system.operate(solution).getL1Distance(priceGaps) <= LARGEST_PRICING_ERROR)) {
        throw noFit(alpha);
      }
      return new WilsonSum(alpha, dates, flows.operate(solution).toArray());
    } catch (SingularMatrixException singular) {
      throw noFit(alpha);
    }
  }

  private static CurveException noFit(double alpha) {
    return new CurveException("no Smith-Wilson curve with alpha " + Checks.written(alpha)
        + " reprices these rates; check alpha, the rates, and maturities that nearly coincide");
  }
}
