package phifront.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import phifront.base.Limit;
import phifront.kernel.Kernel;
import phifront.scheme.Scheme;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * One weight over all bandwidths. What is proven at each inspected bandwidth is kept apart from
 * what holds as the bandwidth grows.
 *
 * @param inspected the half-integer bandwidths, each decided exactly
 * @param limit ‖R‖₁, the limit of the difference norm; below 1, all large bandwidths converge
 * @param proof the argument for every bandwidth, known for rect at degrees 2 and 3
 * @param claims what holds at every bandwidth, known at degrees 0 and 1
 */
public record BandwidthSweep(
    Weight weight,
    int degree,
    List<Inspected> inspected,
    OptionalDouble limit,
    Optional<RectProof> proof,
    List<Claim> claims) {

  /** A sweep with no claims. */
  public BandwidthSweep(
      Weight weight,
      int degree,
      List<Inspected> inspected,
      OptionalDouble limit,
      Optional<RectProof> proof) {
    this(weight, degree, inspected, limit, proof, List.of());
  }

  /** The verdict at one bandwidth. */
  public record Inspected(double bandwidth, double differenceNorm, Convergence convergence) {}

  /** Inspects every half-integer bandwidth with a scheme, up to the largest given. */
  public static BandwidthSweep of(Weight weight, int degree, double largest) {
    Limit.SEARCH_BANDWIDTH.check(largest);
    double top = new Scheme(weight, degree, largest).bandwidth();
    int order = Kernel.order(degree);
    List<Inspected> inspected =
        IntStream.rangeClosed(order - 1, (int) (top - 0.5))
            .parallel()
            .filter(whole -> weight.at((order - 1) / (whole + 0.5)) > 0)
            .mapToObj(whole -> inspect(new Scheme(weight, degree, whole + 0.5)))
            .toList();
    AsymptoticNorm limit = new AsymptoticNorm(weight, degree);
    return new BandwidthSweep(
        weight,
        degree,
        inspected,
        limit.exists() ? OptionalDouble.of(limit.norm()) : OptionalDouble.empty(),
        weight.equals(Weights.RECT) && order == 4 ? Optional.of(RectProof.run()) : Optional.empty(),
        order == 2
            ? PositiveSchemes.claims(weight, inspected)
            : (weight.equals(Weights.RECT) && order == 4)
                ? List.of(RectSmoothness.claim())
                : List.of());
  }

  private static Inspected inspect(Scheme scheme) {
    ExactMask mask = ExactMask.of(scheme);
    return new Inspected(
        scheme.bandwidth(),
        Symbol.value(mask.differenceNorm().orElseThrow()),
        Convergence.of(mask));
  }
}
