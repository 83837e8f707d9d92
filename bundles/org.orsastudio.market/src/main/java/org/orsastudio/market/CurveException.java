package org.orsastudio.market;

/**
 * No curve fits these rates and parameters. The message gives the cause in the user's words; the caller knows which
 * file or scenario they came from, and adds the place.
 */
public final class CurveException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  CurveException(String message) {
    super(message);
  }
}
