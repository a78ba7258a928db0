package phifront.analysis;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldVector;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.kernel.Kernel;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;
import phifront.weight.Weight;

/**
 * A mask in exact rational numbers. For a weight that is not rational, it is the exact mask of the
 * doubles that φ gives at the nodes, and proofs hold for those.
 */
public final class ExactMask {
  /** Longer masks take their weights as doubles even where fractions exist. */
  private static final int LONGEST_RATIONAL = 20_001;

  private final Symbol symbol;
  private final int firstIndex;
  private final boolean rational;
  private final List<TypedNumber> typed;

  /** {@code typed} is empty for a mask that was computed. */
  ExactMask(Symbol symbol, int firstIndex, boolean rational, List<TypedNumber> typed) {
    this.symbol = symbol;
    this.firstIndex = firstIndex;
    this.rational = rational;
    this.typed = typed;
  }

  /**
   * Reads decimals or fractions between commas, as in {@code 1/2,1,0.5} or {@code [1,2,1]/2}. It
   * also reads an array as NumPy, MATLAB or C write it, and phifront's own exports. The mask is
   * centred on index 0, unless an export states its first index.
   */
  public static ExactMask parse(String text) {
    return MaskParser.parse(text);
  }

  /** The exact mask of a scheme. */
  public static ExactMask of(Scheme scheme) {
    if (scheme.isFilter()) {
      return of(scheme.repeated());
    }
    int half = scheme.mask().lastIndex();
    BigFraction bandwidth = Decimals.fraction(new BigDecimal(Decimals.full(scheme.bandwidth())));
    Weight weight = scheme.weight();
    boolean rational = 2 * half < LONGEST_RATIONAL && weight.exactAt(BigFraction.ZERO).isPresent();
    List<BigFraction> weights = new ArrayList<>();
    for (int node = 0; node <= half; node++) {
      weights.add(
          rational
              ? weight.exactAt(new BigFraction(node).divide(bandwidth)).orElseThrow()
              : new BigFraction(weight.at(node / scheme.bandwidth())));
    }
    BigInteger[] integers = Symbol.of(weights).numerators;
    int terms = Kernel.order(scheme.degree()) / 2;
    Symbol[] rules = {rule(integers, 0, terms), rule(integers, 1, terms)};
    BigInteger[] numerators = new BigInteger[2 * half + 1];
    for (int node = 0; node <= half; node++) {
      numerators[half + node] =
          rules[node % 2].numerators[node / 2].multiply(rules[1 - node % 2].denominator);
      numerators[half - node] = numerators[half + node];
    }
    Symbol symbol = new Symbol(numerators, rules[0].denominator.multiply(rules[1].denominator));
    return new ExactMask(symbol, -half, rational, List.of());
  }

  /** One rule's coefficients at its nodes l ≥ 0, from the normal equations in l². */
  private static Symbol rule(BigInteger[] weights, int parity, int wanted) {
    BigInteger[] moments = new BigInteger[2 * wanted - 1];
    Arrays.fill(moments, BigInteger.ZERO);
    int carrying = 0;
    for (int node = parity; node < weights.length; node += 2) {
      BigInteger term = node == 0 ? weights[0] : weights[node].shiftLeft(1);
      carrying += term.signum();
      for (int power = 0; power < moments.length; power++) {
        moments[power] = moments[power].add(term);
        term = term.multiply(square(node));
      }
    }
    if (parity == 1 && carrying < wanted) {
      throw new BadInputException(
          "the bandwidth is just too small for this weight; raise it a little");
    }
    int terms = Math.min(wanted, carrying);
    BigFraction[][] matrix = new BigFraction[terms][terms];
    BigFraction[] unit = new BigFraction[terms];
    for (int i = 0; i < terms; i++) {
      unit[i] = i == 0 ? BigFraction.ONE : BigFraction.ZERO;
      for (int j = 0; j < terms; j++) {
        matrix[i][j] = new BigFraction(moments[i + j]);
      }
    }
    FieldVector<BigFraction> solution =
        new FieldLUDecomposition<>(
                new Array2DRowFieldMatrix<>(matrix), entry -> entry.signum() == 0, false)
            .getSolver()
            .solve(new ArrayFieldVector<>(unit));
    Symbol polynomial = Symbol.of(List.of(solution.toArray()));
    BigInteger[] rule = new BigInteger[(weights.length - parity + 1) / 2];
    for (int i = 0; i < rule.length; i++) {
      BigInteger value = BigInteger.ZERO;
      for (int power = terms - 1; power >= 0; power--) {
        value = value.multiply(square(2 * i + parity)).add(polynomial.numerators[power]);
      }
      rule[i] = value.multiply(weights[2 * i + parity]);
    }
    return new Symbol(rule, polynomial.denominator);
  }

  private static BigInteger square(long node) {
    return BigInteger.valueOf(node * node);
  }

  /** The same coefficients, starting at another index. */
  public ExactMask startingAt(int index) {
    if (Math.abs((long) index) > Limit.BANDWIDTH.max()) {
      throw new BadInputException(
          "the first index must lie within " + Limit.BANDWIDTH.max() + " of 0");
    }
    return new ExactMask(symbol, index, rational, typed);
  }

  /** The coefficients, each rounded to the nearest double. */
  public Mask rounded() {
    return new Mask(firstIndex, symbol.values());
  }

  /** Whether the fractions are those of the weight itself, not of its values as doubles. */
  public boolean isRational() {
    return rational;
  }

  /** The coefficients in lowest terms. */
  public List<BigFraction> fractions() {
    return Arrays.stream(symbol.numerators)
        .map(n -> new BigFraction(n, symbol.denominator))
        .toList();
  }

  /** The norm of the difference scheme a(z)/(1 + z), if there is one. */
  public Optional<BigFraction> differenceNorm() {
    return symbol.divided().map(Symbol::norm);
  }

  Symbol symbol() {
    return symbol;
  }

  int firstIndex() {
    return firstIndex;
  }

  /** The coefficients as they were typed, if they were. */
  List<TypedNumber> typed() {
    return typed;
  }

  /** How far rounding may have moved the sum of every other coefficient from {@code start} on. */
  double rounding(int start) {
    double sum = 0;
    for (int i = start; i < typed.size(); i += 2) {
      sum += typed.get(i).ownRounding();
    }
    return sum;
  }
}
