package phifront.signal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import phifront.base.Vectors;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

/**
 * A plain local regression, against which the noise is judged before any scheme is chosen. Its
 * bandwidth is doubled or halved while Schwarz's criterion falls.
 *
 * @param fit at the nodes
 * @param leverage how much of its own noise a value's fit keeps
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Pilot(Scheme scheme, double[] fit, double leverage, double criterion) {
  /** The rung of bandwidth 23.5, at which the search starts. */
  private static final int START = 2;

  /**
   * At bandwidth 95.5 the fit keeps a fortieth of the noise, so a wider one shows no more of it.
   */
  static final int WIDE = 4;

  /** The last rung within the limit on the bandwidth. */
  static final int WIDEST = 14;

  private static final int FEWEST_FOR_CUBIC = 16;

  /** The schemes by degree and rung, which all series share. */
  private static final Map<List<Integer>, Scheme> SCHEMES = new ConcurrentHashMap<>();

  /** That of samples with a single column, on a rung up to the given one. */
  static Pilot of(Samples samples, int lastRung) {
    Points points = Points.of(samples);
    Pilot best = on(samples, points, START);
    for (int direction : new int[] {-1, 1}) {
      int rung = START + direction;
      for (;
          rung >= 0
              && rung <= lastRung
              && (direction < 0 || best.scheme.bandwidth() < samples.nodes());
          rung += direction) {
        Pilot next = on(samples, points, rung);
        if (!(next.criterion < best.criterion)) {
          break;
        }
        best = next;
      }
      if (rung != START + direction) {
        break;
      }
    }
    return best;
  }

  /** The first step of a scheme, at the nodes. */
  static double[] fit(Scheme scheme, Samples samples) {
    double[] step = new Refiner(scheme).refine(samples, 1)[0];
    return Vectors.tabulate(samples.nodes(), node -> step[2 * node]);
  }

  private static Pilot on(Samples samples, Points points, int rung) {
    // An odd degree follows slopes up to the ends.
    int degree = points.size() < FEWEST_FOR_CUBIC ? 1 : 3;
    Scheme scheme =
        SCHEMES.computeIfAbsent(
            List.of(degree, rung),
            key -> new Scheme(Weights.parse("epan"), degree, (6 << rung) - 0.5));
    double[] fit = fit(scheme, samples);
    double[] residuals = points.residuals(samples, fit);
    double leverage = Math.min(1, scheme.mask().at(0) * samples.nodes() / points.size());
    return new Pilot(
        scheme,
        fit,
        leverage,
        Math.log(Vectors.dot(residuals, residuals)) + Math.log(points.size()) * leverage);
  }
}
