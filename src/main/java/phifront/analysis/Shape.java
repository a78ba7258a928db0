package phifront.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.fraction.BigFraction;
import phifront.kernel.Kernel;
import phifront.scheme.Scheme;

/**
 * What a mask does to data. All but the overshoot are decided exactly.
 *
 * @param reproduction the highest degree of polynomials that a step reproduces, or −1
 * @param supportFrom the index of the first coefficient other than 0, where Φ's support starts
 * @param supportTo the index of the last such coefficient
 * @param interpolating whether one rule copies the samples
 * @param positive whether no coefficient is negative, so that values stay within the data's range
 * @param monotone whether a step keeps all monotone data monotone
 * @param overshoot how far the limit curve of a unit step leaves [0, 1]; numerical, and given for
 *     schemes that converge
 */
public record Shape(
    int reproduction,
    int supportFrom,
    int supportTo,
    boolean interpolating,
    boolean positive,
    boolean monotone,
    OptionalDouble overshoot) {

  static Shape of(ExactMask mask, OptionalDouble overshoot) {
    Symbol symbol = mask.symbol().trimmed();
    int first = mask.firstIndex() + mask.symbol().leadingZeros();
    return new Shape(
        reproduction(symbol),
        first,
        first + symbol.length() - 1,
        copies(symbol, 0) || copies(symbol, 1),
        symbol.isNonNegative(),
        symbol.divided().filter(Symbol::isNonNegative).isPresent(),
        overshoot);
  }

  /** What a filter does at the samples. */
  static Shape ofFilter(Scheme scheme) {
    int half = scheme.weighted().taps() / 2;
    int reach = half + scheme.mask().lastIndex();
    boolean positive = Arrays.stream(scheme.weighted().coefficients()).allMatch(tap -> tap >= 0);
    return new Shape(
        Kernel.order((scheme.interpolates() ? scheme.repeated() : scheme).degree()) - 1,
        -reach,
        reach,
        scheme.interpolates(),
        positive,
        positive,
        OptionalDouble.of(Screen.overshoot(scheme)));
  }

  /** Both rules must have no moment about the mask's centre of mass, up to the degree. */
  static int reproduction(Symbol symbol) {
    if (!symbol.sum(0).equals(BigFraction.ONE) || !symbol.sum(1).equals(BigFraction.ONE)) {
      return -1;
    }
    BigInteger moment = BigInteger.ZERO;
    for (int i = 0; i < symbol.length(); i++) {
      moment = moment.add(symbol.numerators[i].multiply(BigInteger.valueOf(i)));
    }
    BigFraction centre = new BigFraction(moment, symbol.denominator.shiftLeft(1));
    // In a symmetric mask of odd length each rule mirrors itself, so its odd moments vanish.
    int stride = symbol.length() % 2 == 1 && symbol.isSymmetric() ? 2 : 1;
    for (int degree = stride; ; degree += stride) {
      BigInteger[] sums = {BigInteger.ZERO, BigInteger.ZERO};
      for (int i = 0; i < symbol.length(); i++) {
        BigInteger offset =
            centre.getDenominator().multiply(BigInteger.valueOf(i)).subtract(centre.getNumerator());
        sums[i % 2] = sums[i % 2].add(symbol.numerators[i].multiply(offset.pow(degree)));
      }
      if (sums[0].signum() != 0 || sums[1].signum() != 0) {
        return degree - 1;
      }
    }
  }

  private static boolean copies(Symbol symbol, int start) {
    List<BigInteger> used = new ArrayList<>();
    for (int i = start; i < symbol.length(); i += 2) {
      if (symbol.numerators[i].signum() != 0) {
        used.add(symbol.numerators[i]);
      }
    }
    return used.equals(List.of(symbol.denominator));
  }
}
