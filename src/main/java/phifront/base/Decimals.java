package phifront.base;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.util.RyuDouble;

/** Numbers as text, the same in every locale and on every JDK. */
@Internal
public final class Decimals {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

  private Decimals() {}

  /** The shortest text that parses back to the same double. */
  public static String full(double value) {
    if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    String text = RyuDouble.doubleToString(value, -4, 15);
    return text.indexOf('E') < 0 ? text : text.replace(".0E", "E").replace('E', 'e');
  }

  /** A fraction in lowest terms, as in "-1/16" or "2". */
  public static String full(BigFraction value) {
    return value.getNumerator()
        + (value.getDenominator().equals(BigInteger.ONE) ? "" : "/" + value.getDenominator());
  }

  /** The value to so many significant digits, for people. */
  public static String rounded(double value, int digits) {
    return full(round(value, digits));
  }

  /** The double nearest to the value's leading digits. */
  public static double round(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** The value with a fixed number of decimals, and never a negative zero. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : full(value);
  }

  /** A relative change as a signed percentage: 0.1111 gives "+11.11%". */
  public static String change(double fraction) {
    String text = fixed(100 * fraction, 2);
    return (text.startsWith("-") ? "" : "+") + text + "%";
  }

  /** The decimal as an exact fraction. */
  public static BigFraction fraction(BigDecimal value) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    return value.scale() >= 0
        ? new BigFraction(value.unscaledValue(), power)
        : new BigFraction(value.unscaledValue().multiply(power));
  }

  /** Whether the text is a plain decimal number. Java's own parser also takes "1d" and "NaN". */
  public static boolean isDecimal(String text) {
    return DECIMAL.matcher(text).matches();
  }

  /** Reads a finite decimal number; {@code what} names it in the error. */
  public static double parse(String text, String what) {
    String trimmed = text.strip();
    double value = isDecimal(trimmed) ? Double.parseDouble(trimmed) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new BadInputException(what + " must be a finite number, not " + Names.quote(trimmed));
    }
    return value;
  }
}
