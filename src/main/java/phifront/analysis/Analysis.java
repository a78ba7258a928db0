package phifront.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import phifront.scheme.Scheme;

/**
 * Everything that is known about a mask, within a fixed budget of work.
 *
 * @param scheme the scheme behind the mask, unless the mask was typed
 * @param differenceNorm the norm of one step of a(z)/(1+z), where that is a polynomial
 * @param smoothness absent unless convergence is proven
 * @param regularity absent unless convergence is proven and the mask is short enough
 * @param leftOut the figures that the budget did not allow, in words
 * @param nearest for a typed mask that looks rounded or scaled, the one that was probably meant
 */
public record Analysis(
    Optional<Scheme> scheme,
    ExactMask mask,
    Convergence convergence,
    OptionalDouble differenceNorm,
    Optional<Smoothness> smoothness,
    Optional<Regularity> regularity,
    Shape shape,
    List<String> leftOut,
    Optional<Nearest> nearest) {

  /** The most factors 1 + z that are divided out: more than a mask of 130 coefficients has. */
  static final int MOST_FACTORS = 130;

  private static final String TOO_LONG =
      "the Sobolev and Holder exponents, and a deep search for higher smoothness: the work budget ends at about "
          + Products.LARGEST
          + " coefficients, and this mask is too long";
  private static final String ILL_CONDITIONED =
      "the Sobolev and Holder exponents: an eigenvalue is too ill-conditioned to settle, even with hundreds of bits";
  private static final String TOO_ROUGH =
      "the overshoot: the limit curve is too rough for a refined step to settle";

  private static final Map<Scheme, Analysis> INTERPOLATIONS = new ConcurrentHashMap<>();

  /** An analysis with no nearest mask. */
  public Analysis(
      Optional<Scheme> scheme,
      ExactMask mask,
      Convergence convergence,
      OptionalDouble differenceNorm,
      Optional<Smoothness> smoothness,
      Optional<Regularity> regularity,
      Shape shape,
      List<String> leftOut) {
    this(
        scheme,
        mask,
        convergence,
        differenceNorm,
        smoothness,
        regularity,
        shape,
        leftOut,
        Optional.empty());
  }

  /**
   * Analyses a scheme. A filter has the proofs of its interpolation, and the shape of its taps at
   * the samples.
   */
  public static Analysis of(Scheme scheme) {
    if (scheme.isFilter()) {
      Analysis known = INTERPOLATIONS.computeIfAbsent(scheme.repeated(), Analysis::of);
      return new Analysis(
          Optional.of(scheme),
          known.mask,
          known.convergence,
          known.differenceNorm,
          known.smoothness,
          known.regularity,
          Shape.ofFilter(scheme),
          known.leftOut);
    }
    return of(Optional.of(scheme), ExactMask.of(scheme));
  }

  /** Analyses any mask exactly as it stands. See {@link #nearest} for one that was pasted. */
  public static Analysis of(ExactMask mask) {
    return of(Optional.empty(), mask);
  }

  private static Analysis of(Optional<Scheme> scheme, ExactMask mask) {
    Convergence convergence = Convergence.of(mask);
    // This comes first, so that the quotients of a long mask are not held twice.
    Optional<Smoothness> byVariation = Variation.above(0, mask.symbol());
    List<Symbol> differences = Smoothness.differences(mask.symbol());
    Optional<Smoothness> smoothness = Optional.empty();
    Optional<Regularity> regularity = Optional.empty();
    OptionalDouble overshoot = OptionalDouble.empty();
    List<String> leftOut = new ArrayList<>();
    if (convergence.isProven()) {
      int top = differences.size() - 1;
      boolean tooLong =
          Products.size(differences.get(top).length()) > Products.LARGEST
              || differences.size() == MOST_FACTORS;
      Optional<Exponents> exponents =
          tooLong ? Optional.empty() : Exponents.of(differences.get(top), top);
      Smoothness byNorms = Smoothness.of(differences, convergence, exponents);
      Smoothness proven =
          byVariation.filter(found -> found.order() > byNorms.order()).orElse(byNorms);
      smoothness = Optional.of(proven);
      regularity = exponents.flatMap(found -> Regularity.of(differences, found, proven.order()));
      if (regularity.isEmpty()) {
        leftOut.add(tooLong ? TOO_LONG : ILL_CONDITIONED);
      }
      // A search screens the scheme's own doubles, so these give it the same figure to the last
      // bit.
      overshoot = Overshoot.of(scheme.map(Scheme::mask).orElseGet(mask::rounded));
      if (overshoot.isEmpty()) {
        leftOut.add(TOO_ROUGH);
      }
    }
    OptionalDouble norm =
        differences.stream().limit(1).mapToDouble(q -> Symbol.value(q.norm())).findFirst();
    return new Analysis(
        scheme,
        mask,
        convergence,
        norm,
        smoothness,
        regularity,
        Shape.of(mask, overshoot),
        List.copyOf(leftOut),
        Nearest.of(mask));
  }

  /** In words, what lies between the proven Cᵐ and the Hölder exponent, where both are known. */
  public Optional<String> smoothnessGap() {
    return smoothness.flatMap(proven -> regularity.map(known -> known.beyond(proven.order())));
  }
}
