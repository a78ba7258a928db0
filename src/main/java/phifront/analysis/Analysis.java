package phifront.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import phifront.scheme.Scheme;

/**
 * Everything that is known about a mask, within a fixed budget of work.
 *
 * @param scheme the scheme behind the mask, unless the mask was typed
 * @param differenceNorm the norm of one step of a(z)/(1+z), where that is a polynomial
 * @param smoothness absent unless convergence is proven
 * @param regularity absent unless convergence is proven and the mask is short enough
 * @param leftOut the figures that the budget did not allow, in words
 */
public record Analysis(
    Optional<Scheme> scheme,
    ExactMask mask,
    Convergence convergence,
    OptionalDouble differenceNorm,
    Optional<Smoothness> smoothness,
    Optional<Regularity> regularity,
    Shape shape,
    List<String> leftOut) {

  /** The most factors 1 + z that are divided out of a mask. */
  static final int MOST_FACTORS = 30;

  /** Analyses a scheme. */
  public static Analysis of(Scheme scheme) {
    return of(Optional.of(scheme), ExactMask.of(scheme));
  }

  /** Analyses any mask. */
  public static Analysis of(ExactMask mask) {
    return of(Optional.empty(), mask);
  }

  private static Analysis of(Optional<Scheme> scheme, ExactMask mask) {
    Convergence convergence = Convergence.of(mask);
    List<Symbol> differences = Smoothness.differences(mask.symbol());
    Optional<Smoothness> smoothness = Optional.empty();
    Optional<Regularity> regularity = Optional.empty();
    List<String> leftOut = List.of();
    if (convergence.isProven()) {
      smoothness = Optional.of(Smoothness.of(differences, convergence));
      regularity = Regularity.of(differences, smoothness.get().order());
      if (regularity.isEmpty()) {
        leftOut =
            List.of(
                "the Sobolev and Holder exponents, and a deep search for higher smoothness: "
                    + "this mask is too long to settle them within the work budget");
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
        Shape.of(mask, convergence.isProven()),
        leftOut);
  }
}
