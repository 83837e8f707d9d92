package org.orsastudio.fitting.process;

/** Integrals of exp(-speed t), which stay accurate as the speed goes to 0. */
final class Reversion {

  /** Below this speed times time, the closed form loses more digits than the series leaves out. */
  private static final double SLOW = 2e-3;

  private Reversion() {
  }

  /** B(t) = (1 - exp(-speed t)) / speed. */
  static double integral(double speed, double years) {
    return speed == 0 ? years : -Math.expm1(-speed * years) / speed;
  }

  /** The integral of B² over one year. */
  static double yearlyIntegralOfSquare(double speed) {
    return speed < SLOW ? 1.0 / 3 + speed * (-1.0 / 4 + speed * (7.0 / 60 - speed / 24))
        : (1 - 2 * integral(speed, 1) + integral(2 * speed, 1)) / (speed * speed);
  }
}
