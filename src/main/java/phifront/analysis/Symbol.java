package phifront.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/** A polynomial with rational coefficients, held as integers over one positive denominator. */
final class Symbol {
  /** From this length on, rounding the coefficients is worth several threads. */
  private static final int LONG = 2000;

  final BigInteger[] numerators;
  final BigInteger denominator;

  Symbol(BigInteger[] numerators, BigInteger denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  static Symbol of(List<BigFraction> coefficients) {
    BigInteger common = BigInteger.ONE;
    for (BigFraction coefficient : coefficients) {
      BigInteger own = coefficient.getDenominator();
      if (common.mod(own).signum() != 0) {
        common = common.divide(common.gcd(own)).multiply(own);
      }
    }
    BigInteger[] numerators = new BigInteger[coefficients.size()];
    for (int i = 0; i < numerators.length; i++) {
      BigFraction coefficient = coefficients.get(i);
      numerators[i] =
          coefficient.getNumerator().multiply(common.divide(coefficient.getDenominator()));
    }
    return new Symbol(numerators, common);
  }

  int length() {
    return numerators.length;
  }

  int leadingZeros() {
    int zeros = 0;
    while (zeros < length() - 1 && numerators[zeros].signum() == 0) {
      zeros++;
    }
    return zeros;
  }

  /** Without the zeros at either end. */
  Symbol trimmed() {
    int end = length();
    while (end > 1 && numerators[end - 1].signum() == 0) {
      end--;
    }
    return new Symbol(
        Arrays.copyOfRange(numerators, Math.min(leadingZeros(), end - 1), end), denominator);
  }

  /** The sum of every other coefficient, from the one at {@code start}. */
  BigFraction sum(int start) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = start; i < length(); i += 2) {
      sum = sum.add(numerators[i]);
    }
    return new BigFraction(sum, denominator);
  }

  /** The larger of the even and the odd absolute sums. */
  BigFraction norm() {
    BigInteger[] sums = {BigInteger.ZERO, BigInteger.ZERO};
    for (int i = 0; i < length(); i++) {
      sums[i % 2] = sums[i % 2].add(numerators[i].abs());
    }
    return new BigFraction(sums[0].max(sums[1]), denominator);
  }

  /** This over 1 + z, if that leaves no remainder. */
  Optional<Symbol> divided() {
    BigInteger[] quotient = new BigInteger[length() - 1];
    BigInteger carried = BigInteger.ZERO;
    for (int i = 0; i < quotient.length; i++) {
      carried = numerators[i].subtract(carried);
      quotient[i] = carried;
    }
    return quotient.length > 0 && numerators[quotient.length].equals(carried)
        ? Optional.of(new Symbol(quotient, denominator))
        : Optional.empty();
  }

  Symbol doubled() {
    return new Symbol(
        Arrays.stream(numerators).map(n -> n.shiftLeft(1)).toArray(BigInteger[]::new), denominator);
  }

  boolean isNonNegative() {
    return Arrays.stream(numerators).allMatch(n -> n.signum() >= 0);
  }

  boolean isSymmetric() {
    return IntStream.range(0, length() / 2)
        .allMatch(i -> numerators[i].equals(numerators[length() - 1 - i]));
  }

  /** Each coefficient, rounded to the nearest double. */
  double[] values() {
    IntStream indices = IntStream.range(0, length());
    return (length() < LONG ? indices : indices.parallel())
        .mapToDouble(i -> ratio(numerators[i], denominator))
        .toArray();
  }

  /** Each coefficient times 2^bits, to within less than 1. */
  BigInteger[] fixed(int bits) {
    BigInteger[] fixed = new BigInteger[length()];
    Arrays.setAll(fixed, i -> numerators[i].shiftLeft(bits).divide(denominator));
    return fixed;
  }

  /** About log₂ of the sum of the coefficients' sizes, and at least 0. */
  int normBits() {
    BigInteger sum =
        Arrays.stream(numerators).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
    return Math.max(0, sum.bitLength() - denominator.bitLength());
  }

  static double value(BigFraction fraction) {
    return ratio(fraction.getNumerator(), fraction.getDenominator());
  }

  /** The nearest double to a quotient whose denominator is positive. */
  static double ratio(BigInteger numerator, BigInteger denominator) {
    int shift = 66 + denominator.bitLength() - numerator.bitLength();
    BigInteger[] division =
        shift >= 0
            ? numerator.abs().shiftLeft(shift).divideAndRemainder(denominator)
            : numerator.abs().divideAndRemainder(denominator.shiftLeft(-shift));
    // A remainder sets the last bit, so that a tie is never assumed where there is none.
    BigInteger quotient = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
    return numerator.signum() * Math.scalb(quotient.doubleValue(), -shift);
  }
}
