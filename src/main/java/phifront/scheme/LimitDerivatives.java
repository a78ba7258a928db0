package phifront.scheme;

import java.util.Arrays;
import phifront.base.BadInputException;
import phifront.base.Convolution;
import phifront.base.Internal;
import phifront.base.Vectors;

/**
 * A derivative of the limit curve at equally spaced nodes, per step.
 *
 * <p>Away from the ends it is the difference of the samples, filtered by the limit function of the
 * mask 2^ν a(z)/(1+z)^ν (Dyn and Levin, Acta Numerica 11, 2002). A node near an end is far from it
 * after a few levels, and then the same filter serves.
 */
@Internal
public final class LimitDerivatives {
  /** After so many levels, nothing at an end moves any more. */
  public static final int MOST_LEVELS = LimitValues.MOST_LEVELS;

  /** Where the end itself has no derivative, it is taken this many halvings nearer than node 1. */
  private static final int LEVELS_PAST_FIRST = 5;

  /** The end has a derivative if a probe's estimates of it settle by this factor. */
  private static final double SETTLING = 1e-4;

  private static final double WIDE = 255.5;

  private final Scheme scheme;
  private final int order;
  private final boolean exact;
  private final double[] filter;

  /** The nodes at each end that the one-sided rules reach. */
  private final int zone;

  private final int prefix;

  /** For the first or second derivative of a scheme that is that smooth. */
  public LimitDerivatives(Scheme scheme, int order) {
    this(scheme.repeated(), order, true);
  }

  /** Unless it is to be exact, the derivative at an end is read off a little way in. */
  LimitDerivatives(Scheme scheme, int order, boolean exact) {
    this.exact = exact;
    this.scheme = scheme;
    this.order = order;
    filter = LimitFunction.ofDifferences(scheme, order);
    zone = scheme.mask().lastIndex();
    prefix = LimitValues.prefix(scheme);
  }

  /** The samples at an end that decide the results there. */
  public static int samplesBehindAnEnd(Scheme scheme) {
    return LimitValues.prefix(scheme);
  }

  /**
   * The levels after which the derivative at an end is read off. Whether it settles no longer
   * depends on the bandwidth of a wide scheme, so a narrower one is asked, at far less cost.
   */
  public static int endLevels(Scheme scheme, int order) {
    return narrowed(scheme, order).existsAtEnds() ? MOST_LEVELS : shallowLevels(scheme);
  }

  private static LimitDerivatives narrowed(Scheme scheme, int order) {
    try {
      return new LimitDerivatives(
          scheme.bandwidth() > WIDE ? scheme.withBandwidth(WIDE) : scheme, order);
    } catch (BadInputException tooFewSamplesCarryWeight) {
      return new LimitDerivatives(scheme, order);
    }
  }

  private static int shallowLevels(Scheme scheme) {
    return Integer.SIZE
        - Integer.numberOfLeadingZeros(scheme.mask().lastIndex() - 1)
        + LEVELS_PAST_FIRST;
  }

  /** Whether the derivative settles toward the very end of an open curve. */
  public boolean existsAtEnds() {
    return start(new double[0][]).settles;
  }

  /** Without ends, as in the padding of a closed curve, the zones are left 0. */
  double[][] of(Series series, boolean withEnds) {
    int length = series.length();
    if (length < prefix || !series.isComplete()) {
      double[][] finer = of(new Step(scheme, series).rows(0, series.targets()), withEnds);
      Arrays.setAll(finer, c -> Vectors.tabulate(length, i -> Math.scalb(finer[c][2 * i], order)));
      return finer;
    }
    int width = series.values.length;
    double[][] result = new double[width][length];
    double[][] ends = new double[2 * width][];
    for (int c = 0; c < width; c++) {
      double[] column = series.values[c];
      int inner = length - 2 * zone;
      System.arraycopy(
          Convolution.slide(filter, differences(column), 0, inner), 0, result[c], zone, inner);
      ends[c] = Arrays.copyOf(column, prefix);
      ends[width + c] = Vectors.tabulate(prefix, i -> column[length - 1 - i]);
    }
    if (withEnds) {
      double[][] zones = start(ends).zones;
      for (int c = 0; c < width; c++) {
        for (int node = 0; node < zone; node++) {
          result[c][node] = zones[c][node];
          result[c][length - 1 - node] = (order == 1 ? -1 : 1) * zones[width + c][node];
        }
      }
    }
    return result;
  }

  private double[] differences(double[] values) {
    double[] first = Vectors.tabulate(values.length - 1, i -> values[i + 1] - values[i]);
    return order == 1 ? first : Vectors.tabulate(first.length - 1, i -> first[i + 1] - first[i]);
  }

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Start(double[][] zones, boolean settles) {}

  /**
   * The derivative in the zone at the start of each column. A probe runs along as one more column,
   * so that how the end is read depends on the scheme alone, and the result is linear in the data.
   */
  private Start start(double[][] columns) {
    double[][] level = Arrays.copyOf(columns, columns.length + 1);
    int probe = columns.length;
    level[probe] =
        Vectors.tabulate(prefix, i -> Math.exp(-3.0 * i / zone) + (i == 1 ? 1.0 / zone : 0));
    double[][] zones = new double[level.length][zone];
    double[] nearEnd = new double[level.length];
    double[] known = new double[level.length];
    int shallow = shallowLevels(scheme);
    int deepest = (scheme.degree() < order || !exact) ? shallow : LimitValues.MOST_LEVELS;
    double[] estimates = new double[deepest + 1];
    int pending = zone;
    for (int depth = 1; depth <= deepest; depth++) {
      Arrays.stream(level).forEach(this::rescale);
      level = new Step(scheme, new Series(null, level)).rows(0, prefix).values;
      int clear = (int) Math.ceil(Math.scalb((double) zone, -depth));
      for (int c = 0; c < level.length; c++) {
        double[] rises = differences(level[c]);
        zones[c][0] = known[c] + Vectors.dot(filter, rises, 0);
        nearEnd[c] = depth == shallow ? zones[c][0] : nearEnd[c];
        if (clear < pending) {
          int first = (clear << depth) - zone;
          double[] all =
              Convolution.slide(filter, rises, first, ((pending - 1 - clear) << depth) + 1);
          for (int node = clear; node < pending; node++) {
            zones[c][node] = known[c] + all[(node - clear) << depth];
          }
        }
        if (scheme.degree() >= order) {
          // What is found is taken out as a polynomial, so that rounding does not build up in it.
          for (int i = 0; i < prefix; i++) {
            level[c][i] -= (zones[c][0] - known[c]) * (order == 1 ? i : i * (i / 2.0));
          }
          known[c] = zones[c][0];
        }
      }
      pending = clear;
      estimates[depth] = zones[probe][0];
    }
    boolean settles =
        deepest > shallow
            && Math.abs(estimates[deepest] - estimates[deepest - 1])
                < SETTLING * Math.abs(estimates[shallow]);
    for (int c = 0; c < zones.length && !settles; c++) {
      zones[c][0] = nearEnd[c];
    }
    return new Start(zones, settles);
  }

  /**
   * Makes up for the halved step. The constant or line that the derivative does not see is taken
   * out first, or it would grow until it drowned the rest in rounding.
   */
  private void rescale(double[] values) {
    double first = values[0];
    double slope = order == 2 ? (values[zone] - first) / zone : 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.scalb(values[i] - first - slope * i, order);
    }
  }
}
