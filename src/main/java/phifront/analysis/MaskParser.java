package phifront.analysis;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;

/** Reads a typed mask. */
final class MaskParser {
  private static final int LONGEST_NUMBER = 2000;
  private static final int LARGEST_DENOMINATOR_BITS = 20_000;

  private MaskParser() {}

  static ExactMask parse(String text) {
    PastedText pasted = PastedText.of(text);
    BigFraction divisor =
        pasted.divisor().map(after -> divisor(after, "the mask's divisor")).orElse(BigFraction.ONE);
    List<String> items = pasted.items();
    Limit.MASK_LENGTH.check(items.size());
    List<BigFraction> coefficients = new ArrayList<>();
    Set<BigInteger> denominators = new HashSet<>();
    List<TypedNumber> typed = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      String place = "coefficient " + (i + 1) + " of the mask";
      String[] parts = items.get(i).split("/", 2);
      BigDecimal top = decimal(parts[0], place);
      BigFraction value = Decimals.fraction(top).divide(divisor);
      if (parts.length == 2) {
        value = value.divide(divisor(parts[1], place));
      }
      typed.add(
          parts.length == 2
              ? TypedNumber.FRACTION
              : new TypedNumber(top, Math.abs(Symbol.value(divisor))));
      if (Math.abs(Symbol.value(value)) > 1e100) {
        throw new BadInputException(place + " is above 1e100 in size");
      }
      denominators.add(value.getDenominator());
      coefficients.add(value);
    }
    if (coefficients.stream().allMatch(c -> c.signum() == 0)) {
      throw new BadInputException("the mask has no coefficient other than 0");
    }
    checkDenominators(denominators);
    ExactMask mask = new ExactMask(Symbol.of(coefficients), 0, true, List.copyOf(typed));
    return mask.startingAt(pasted.firstIndex().orElse(-(items.size() / 2)));
  }

  private static void checkDenominators(Set<BigInteger> denominators) {
    BigInteger common = BigInteger.ONE;
    for (BigInteger own : denominators) {
      common = common.multiply(own.divide(own.gcd(common.mod(own))));
      if (common.bitLength() > LARGEST_DENOMINATOR_BITS) {
        throw new BadInputException(
            "the mask's common denominator is above the limit of "
                + LARGEST_DENOMINATOR_BITS
                + " bits");
      }
    }
  }

  private static BigFraction divisor(String text, String place) {
    BigFraction value = Decimals.fraction(decimal(text, place));
    if (value.signum() == 0) {
      throw new BadInputException(place + " divides by zero");
    }
    return value;
  }

  private static BigDecimal decimal(String text, String place) {
    String number = text.strip();
    if (number.length() > LONGEST_NUMBER
        || !Decimals.isDecimal(number)
        || number.matches(".*[eE][+-]?\\d{4,}")) {
      throw new BadInputException(
          place + " must be a decimal or a fraction such as -1/16, not " + Names.quote(number));
    }
    return new BigDecimal(number);
  }
}
