package phifront.analysis;

import java.math.BigDecimal;

/**
 * How one coefficient was written, which tells how far rounding may have moved it.
 *
 * @param written the decimal with all its digits, trailing zeros included
 * @param divisor the size of the number that the whole mask was divided by
 */
record TypedNumber(BigDecimal written, double divisor) {
  /** Any fraction. Like a whole number, it has no decimal places and is exact. */
  static final TypedNumber FRACTION = new TypedNumber(BigDecimal.ONE, 1);

  /** A decimal with this many places may be a rounded one; 0.25 is surely meant exactly. */
  static final int ROUNDED_PLACES = 3;

  /** The relative error of a double that a few operations have produced. */
  static final double DOUBLE_ERROR = 1e-15;

  int places() {
    return Math.max(0, written.scale());
  }

  /** The significant digits of a decimal; a whole number and 0 tell nothing of the precision. */
  int significant() {
    return places() == 0 || written.signum() == 0 ? 0 : written.precision();
  }

  /** How far rounding may have moved the coefficient, judged by its own digits alone. */
  double ownRounding() {
    if (places() < ROUNDED_PLACES || significant() < ROUNDED_PLACES) {
      return 0;
    }
    double halfUnit = written.ulp().doubleValue() / 2;
    return Math.max(halfUnit, DOUBLE_ERROR * Math.abs(written.doubleValue())) / divisor;
  }

  /**
   * The same, in a mask whose longest entries have so many places and significant digits. Printers
   * drop trailing zeros, so 0.5 beside 0.0625 stands for 0.5000. The mask was cut either to a
   * number of places or to a number of digits, and the larger of the two errors covers both.
   */
  double rounding(int mostPlaces, int mostSignificant) {
    if (places() == 0) {
      return 0;
    }
    int wholeDigits = written.precision() - written.scale();
    int kept = written.signum() == 0 ? mostPlaces : mostSignificant - wholeDigits;
    return Math.pow(10, -Math.min(mostPlaces, kept)) / 2 / divisor;
  }
}
