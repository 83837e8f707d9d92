package org.orsastudio.api.fit;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The points of a diagnostic chart.
 *
 * @param band the half-width of a band around zero within which values are unremarkable
 */
public record Plot(Type type, List<Point> points, OptionalDouble band) {

  /** What the chart shows, which also fixes its axes. */
  public enum Type {
    /** Standardised residuals against normal quantiles. */
    QUANTILES,
    /** Standardised residuals against the number of the observation. */
    RESIDUALS,
    /** Autocorrelations of the residuals against the lag. */
    AUTOCORRELATIONS,
    /** Autocorrelations of the squared residuals against the lag. */
    SQUARED_AUTOCORRELATIONS,
    RESIDUALS_BY_ORIGIN,
    RESIDUALS_BY_DEVELOPMENT,
    RESIDUALS_BY_CALENDAR_PERIOD,
    /** A triangle's second cumulative amounts against its first. */
    SUCCESSIVE_COLUMNS
  }

  /** One point. */
  public record Point(double x, double y) {
  }
}
