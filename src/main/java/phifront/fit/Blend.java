package phifront.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.util.CombinatoricsUtils;
import phifront.base.Autocovariance;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.scheme.DerivativeGains;
import phifront.scheme.LimitCurve;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.signal.NoiseModel;
import phifront.signal.Points;

/**
 * F = Σ wₖ(x) Fₖ(x) on one stretch without a jump, where each Fₖ is a scheme's limit curve and the
 * shares wₖ ≥ 0 sum to 1. Between two nodes the shares pass over by a step that is flat at both.
 */
final class Blend implements Curve {
  /** A share below this is dropped, so that a rung far from the data cannot pull. */
  private static final double LEAST_SHARE = 5e-3;

  /**
   * A wider rung is tried while the last comes within this many noise variances of the one before.
   */
  private static final double MARGIN = 6;

  final Samples samples;
  final List<Scheme> schemes = new ArrayList<>();
  final double[] fit;

  /** The variance of the fit at each node. It takes the rungs' noise as fully correlated. */
  final double[] gains;

  /** The variance between the rungs' fits, by their shares, in the data's units. */
  final double[] disagreement;

  /**
   * The shares' geometric mean of the bandwidths, each as that of degree 3 which smooths as much.
   */
  final double[] bandwidths;

  private final List<double[]> shares = new ArrayList<>();

  /** The refined curve behind the fit on uneven positions, which is costly to make again. */
  private double[] settled = {};

  private Blend(Samples samples, List<Rung> rungs, float[][] found) {
    this.samples = samples;
    int nodes = samples.nodes();
    double[] sums = new double[nodes];
    for (float[] own : found) {
      for (int node = 0; node < nodes; node++) {
        own[node] = (float) Math.max(0, own[node] - LEAST_SHARE);
        sums[node] += own[node];
      }
    }
    fit = new double[nodes];
    gains = new double[nodes];
    disagreement = new double[nodes];
    bandwidths = new double[nodes];
    List<Rung> used = new ArrayList<>();
    for (int k = 0; k < found.length; k++) {
      float[] own = found[k];
      double[] share = Vectors.tabulate(nodes, node -> own[node] / sums[node]);
      if (Arrays.stream(share).anyMatch(value -> value > 0)) {
        used.add(rungs.get(k));
        schemes.add(rungs.get(k).scheme());
        shares.add(share);
      }
    }
    for (int k = 0; k < used.size(); k++) {
      Rung rung = used.get(k);
      double logBandwidth =
          Math.log(
              Math.min(
                  nodes, rung.scheme().bandwidth() * 4 / Kernel.order(rung.scheme().degree())));
      for (int node = 0; node < nodes; node++) {
        fit[node] += shares.get(k)[node] * rung.fit()[node];
        gains[node] += shares.get(k)[node] * Math.sqrt(rung.gains()[node]);
        bandwidths[node] += shares.get(k)[node] * logBandwidth;
      }
    }
    for (int node = 0; node < nodes; node++) {
      gains[node] *= gains[node];
      bandwidths[node] = Math.exp(bandwidths[node]);
      for (int k = 0; k < used.size(); k++) {
        disagreement[node] +=
            shares.get(k)[node] * Math.pow(used.get(k).fit()[node] - fit[node], 2);
      }
    }
  }

  /** The blend for samples with a single column, of a ladder and some further schemes. */
  static Blend of(
      Samples samples, Ladder ladder, NoiseModel noise, double smoothing, List<Scheme> further) {
    Points points = Points.of(samples);
    double longRun = noise.shape().longRun();
    Function<Scheme, Rung> fitter = scheme -> Rung.of(scheme, samples, points, noise, smoothing);
    List<Rung> rungs =
        new ArrayList<>(
            ladder.rails.parallelStream()
                .flatMap(rail -> climb(ladder, rail, samples, fitter, MARGIN * longRun).stream())
                .toList());
    if (ladder.derivative() == 0) {
      rungs.add(fitter.apply(ladder.raw));
    }
    for (Scheme scheme : further) {
      if (!scheme.interpolates() && samples.nodes() > scheme.degree()) {
        rungs.add(fitter.apply(scheme));
      }
    }
    if (rungs.isEmpty()) {
      rungs.add(fitter.apply(ladder.tuned));
    }
    rungs.sort(Comparator.comparingDouble(rung -> -rung.leverage()));
    Blend blend = new Blend(samples, rungs, RungChain.shares(rungs, longRun));
    if (!samples.isEven()) {
      blend.settle();
    }
    return blend;
  }

  /** On uneven positions the shares were chosen on first steps, whose place the limit now takes. */
  private void settle() {
    int levels = Refiner.levelsForLimit(samples);
    double[] curve = refine(levels)[0];
    Arrays.setAll(fit, node -> curve[node << levels]);
    settled = curve;
  }

  /** The rungs of a rail, up to one that spans all the data or that is nowhere of use. */
  private static List<Rung> climb(
      Ladder ladder,
      Ladder.Rail rail,
      Samples samples,
      Function<Scheme, Rung> fitter,
      double margin) {
    List<Rung> rungs = new ArrayList<>();
    for (double bandwidth : rail.bandwidths()) {
      if (bandwidth > (samples.isClosed() ? 1 : 3) * samples.nodes()
          || samples.nodes() <= rail.degree() + 1) {
        break;
      }
      ladder.scheme(rail.degree(), bandwidth).map(fitter).ifPresent(rungs::add);
      if (rungs.size() > 1
          && !rungs.get(rungs.size() - 1).rivals(rungs.get(rungs.size() - 2), margin)) {
        break;
      }
    }
    return rungs;
  }

  @Override
  public double[][] atNodes(int order) {
    return order == 0
        ? new double[][] {fit.clone()}
        : at(order, Vectors.tabulate(fit.length, node -> node));
  }

  @Override
  public double[][] refine(int levels) {
    if (settled.length == samples.refinedRows(levels)) {
      return new double[][] {settled.clone()};
    }
    double[] curve = new double[(int) samples.refinedRows(levels)];
    double[] steps = Vectors.tabulate(1 << levels, i -> step(Math.scalb((double) i, -levels), 0));
    for (int k = 0; k < schemes.size(); k++) {
      double[] own = new Refiner(schemes.get(k)).refine(samples, levels)[0];
      double[] share = shares.get(k);
      for (int row = 0; row < curve.length; row++) {
        int node = row >> levels;
        curve[row] +=
            own[row]
                * (share[node]
                    + steps[row - (node << levels)]
                        * (share[(node + 1) % share.length] - share[node]));
      }
    }
    return new double[][] {curve};
  }

  /** By Leibniz's rule. */
  @Override
  public double[][] at(int order, double[] places) {
    double[] result = new double[places.length];
    boolean between = Arrays.stream(places).anyMatch(place -> place != Math.rint(place));
    for (int k = 0; k < schemes.size(); k++) {
      LimitCurve curve = new LimitCurve(new Refiner(schemes.get(k)), samples);
      double[] share = shares.get(k);
      for (int ofShare = 0; ofShare <= (between ? order : 0); ofShare++) {
        double[] own = curve.at(order - ofShare, places)[0];
        long ways = CombinatoricsUtils.binomialCoefficient(order, ofShare);
        for (int i = 0; i < places.length; i++) {
          int node = (int) places[i];
          double from = share[node % share.length];
          double rise = (share[(node + 1) % share.length] - from) * step(places[i] - node, ofShare);
          result[i] +=
              ways
                  * own[i]
                  * (ofShare == 0
                      ? from + rise
                      : rise / Math.pow(samples.distance(node, node + 1), ofShare));
        }
      }
    }
    return new double[][] {result};
  }

  /** It takes the rungs' noise as fully correlated. */
  @Override
  public double[] gains(int column, int order, Autocovariance noise) {
    if (order == 0) {
      return gains.clone();
    }
    double[] deviations = new double[samples.nodes()];
    for (int k = 0; k < schemes.size(); k++) {
      double[] own = DerivativeGains.of(schemes.get(k), order, samples, 0, noise);
      for (int node = 0; node < own.length; node++) {
        deviations[node] += shares.get(k)[node] * Math.sqrt(own[node]);
      }
    }
    return Vectors.map(deviations, deviation -> deviation * deviation);
  }

  /** Rises from 0 to 1, with two derivatives that vanish at both ends. */
  private static double step(double t, int derivative) {
    return switch (derivative) {
      case 0 -> t * t * t * (10 + t * (6 * t - 15));
      case 1 -> 30 * t * t * (1 - t) * (1 - t);
      default -> 60 * t * (1 - t) * (1 - 2 * t);
    };
  }
}
