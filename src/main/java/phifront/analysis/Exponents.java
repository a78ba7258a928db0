package phifront.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * What eigenvalues say about a scheme's smoothness. They are numerical, so they give the exponents
 * and tell the proofs which order is worth trying, but prove nothing themselves.
 *
 * @param sobolev the Sobolev exponent, from the transition operator
 * @param holderFloor the Hölder exponent is at least this
 * @param holderCeiling no norm test can show a Hölder exponent above this
 */
record Exponents(double sobolev, double holderFloor, double holderCeiling) {
  /** Sobolev's embedding: the Hölder exponent is at most this far below the Sobolev exponent. */
  static final double EMBEDDING = 0.5;

  /** The bits for a mask of norm 1. Each doubling of the norm needs a few more. */
  private static final int LEAST_BITS = 96;

  /** Longer products hardly ever lower the ceiling. */
  private static final List<String> WORDS = List.of("0", "1", "01", "001", "011");

  /** The frequencies between 0 and π at which a symbol's sign is checked. */
  private static final int GRID = 4096;

  /**
   * The exponents, unless an eigenvalue does not settle.
   *
   * @param reduced 2ᵐ a(z)/(1+z)^(m+1), with no factor 1 + z left
   * @param order that m
   */
  static Optional<Exponents> of(Symbol reduced, int order) {
    int normBits = reduced.normBits();
    OptionalDouble transition =
        log2Radius(bits -> List.of(FixedMatrix.transition(reduced, bits)), bits(2 * normBits));
    // Rioul: under a positive symbol the central coefficient is the largest at every level, so one
    // eigenvalue gives the Hölder exponent itself.
    boolean sharp = reduced.isSymmetric() && hasPositiveSymbol(reduced.values());
    OptionalDouble growth =
        sharp
            ? log2Radius(bits -> List.of(FixedMatrix.folded(reduced, bits)), bits(normBits))
            : fastestProduct(reduced, bits(normBits));
    if (transition.isEmpty() || growth.isEmpty()) {
      return Optional.empty();
    }
    double sobolev = order + (1 - transition.getAsDouble()) / 2;
    double ceiling = Math.min(sobolev, order - growth.getAsDouble());
    double floor = Math.max(sobolev - EMBEDDING, sharp ? ceiling : 0);
    return Optional.of(new Exponents(sobolev, floor, ceiling));
  }

  private static int bits(int normBits) {
    return LEAST_BITS + 2 * normBits;
  }

  private static OptionalDouble log2Radius(IntFunction<List<FixedMatrix>> factors, int bits) {
    return SpectralRadius.confirmed(factors, bits, SpectralRadius.log2(factors.apply(bits), bits));
  }

  /** log₂ of the growth per step of the fastest short product of the subdivision matrices. */
  private static OptionalDouble fastestProduct(Symbol symbol, int bits) {
    // For a symmetric mask, swapping T₀ and T₁ in a long word mirrors the product.
    List<String> words = symbol.isSymmetric() ? WORDS.subList(0, WORDS.size() - 1) : WORDS;
    double[] log2 =
        words.parallelStream()
            .mapToDouble(word -> SpectralRadius.log2(product(symbol, word, bits), bits))
            .toArray();
    int fastest = 0;
    for (int i = 1; i < log2.length; i++) {
      if (log2[i] / words.get(i).length() > log2[fastest] / words.get(fastest).length()) {
        fastest = i;
      }
    }
    String word = words.get(fastest);
    return SpectralRadius.confirmed(finer -> product(symbol, word, finer), bits, log2[fastest])
        .stream()
        .map(confirmed -> confirmed / word.length())
        .findFirst();
  }

  private static List<FixedMatrix> product(Symbol symbol, String word, int bits) {
    List<FixedMatrix> both =
        List.of(FixedMatrix.subdivision(symbol, 0, bits), FixedMatrix.subdivision(symbol, 1, bits));
    return word.chars().mapToObj(letter -> both.get(letter - '0')).toList();
  }

  /** Whether Σ bⱼ cos(jω) > 0 everywhere: on a grid, by more than its curvature can undo. */
  private static boolean hasPositiveSymbol(double[] mask) {
    int half = mask.length / 2;
    double curvature = 0;
    for (int j = -half; j < mask.length - half; j++) {
      curvature += (1.0 + j * j) * Math.abs(mask[half + j]);
    }
    double needed = curvature * Math.pow(Math.PI / GRID, 2) / 8;
    boolean positive = mask.length % 2 == 1;
    for (int i = GRID; i >= 0 && positive; i--) {
      double sum = mask[half];
      for (int j = 1; j <= half; j++) {
        sum += 2 * mask[half + j] * Math.cos(Math.PI * i * j / GRID);
      }
      positive = sum > needed;
    }
    return positive;
  }
}
