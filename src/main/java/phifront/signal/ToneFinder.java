package phifront.signal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import phifront.base.Fourier;
import phifront.base.Vectors;
import phifront.scheme.StopBand;

/**
 * Finds steady tones as narrow peaks of the spectrum. Under Hann's window a slow signal, however
 * strong, hardly reaches them (Harris, Proc. IEEE 66, 1978).
 */
final class ToneFinder {
  private static final int FEWEST = 64;

  /**
   * Hann's window spreads a tone over this many frequencies to each side, and it is compared with
   * so many further ones.
   */
  private static final int OWN_BINS = 3;

  private static final int NEAR_BINS = 16;

  /**
   * A tone has this many times the median power near it, which noise reaches less than once in a
   * million frequencies.
   */
  private static final double PROMINENT = 45;

  private final Points points;
  private final double length;
  private final double[] window;

  /** The values less their mean. */
  private final double[] rest;

  /** Whether two frequencies of a series of this length are too close to be two steady tones. */
  static boolean areNear(double one, double other, int length) {
    return Math.abs(one - other) * length < NEAR_BINS;
  }

  /** For values at the points, each of which counts by its weight. */
  ToneFinder(Points points, double[] values, IntToDoubleFunction weight) {
    this.points = points;
    length = points.x()[points.size() - 1] - points.x()[0] + 1;
    window =
        Vectors.map(
            points.x(), x -> Math.pow(Math.sin(Math.PI * (x - points.x()[0] + 0.5) / length), 2));
    Arrays.setAll(window, i -> window[i] * weight.applyAsDouble(i));
    double mean = Vectors.dot(window, values) / Arrays.stream(window).sum();
    rest = Vectors.map(values, y -> y - mean);
  }

  /** The frequency of the strongest tone in a band, which is in cycles per mean step. */
  OptionalDouble peak(StopBand band) {
    return points.size() < FEWEST ? OptionalDouble.empty() : highestPeak(powers(), band);
  }

  /** That tone itself. */
  Optional<Tone> strongest(StopBand band) {
    return peak(band).stream().mapToObj(this::fitted).findFirst();
  }

  /**
   * The power at equally spaced frequencies up to half a cycle per step. Each value is shared
   * between the two nearest steps.
   */
  double[] powers() {
    int size = Fourier.size((int) length + 2);
    double[][] data = new double[2][size];
    for (int i = 0; i < rest.length; i++) {
      double x = points.x()[i] - points.x()[0];
      data[0][(int) x] += (1 - x % 1) * window[i] * rest[i];
      data[0][(int) x + 1] += x % 1 * window[i] * rest[i];
    }
    Fourier.forward(data);
    return Vectors.tabulate(size / 2, k -> data[0][k] * data[0][k] + data[1][k] * data[1][k]);
  }

  /** So many frequencies of the series itself, as entries of its padded spectrum. */
  private int bins(int count, double[] powers) {
    return (int) Math.ceil(count * 2 * powers.length / length);
  }

  private OptionalDouble highestPeak(double[] powers, StopBand band) {
    int own = bins(OWN_BINS, powers);
    int near = bins(NEAR_BINS, powers);
    int first = Math.max(2 * own, (int) (band.from() * 2 * powers.length) - 1);
    int last = (int) Math.min(powers.length - 2, band.to() * 2 * powers.length + 2);
    // Rounding in the data of an exact tone is no further tone.
    double least = 1e-20 * points.size() * Vectors.dot(points.y(), points.y());
    int best = -1;
    for (int k = first; k <= last; k++) {
      boolean isTop =
          powers[k] > least
              && powers[k] >= powers[k - 1]
              && powers[k] >= powers[k + 1]
              && (best < 0 || powers[k] > powers[best]);
      if (isTop
          && powers[k] > PROMINENT / 10 * powers[k - own]
          && powers[k]
              > PROMINENT
                  * Math.max(
                      Vectors.median(Arrays.copyOfRange(powers, Math.max(0, k - near), k - own)),
                      Vectors.median(
                          Arrays.copyOfRange(
                              powers,
                              Math.min(powers.length, k + own),
                              Math.min(powers.length, k + near))))) {
        best = k;
      }
    }
    if (best < 0) {
      return OptionalDouble.empty();
    }
    // The top of the parabola through the logarithms.
    double left = Math.log(powers[best - 1] / powers[best]);
    double right = Math.log(powers[best + 1] / powers[best]);
    return OptionalDouble.of(
        (best + (left + right < 0 ? (left - right) / (2 * (left + right)) : 0))
            / (2 * powers.length));
  }

  /** The tone of the greatest amplitude near a frequency. */
  private Tone fitted(double frequency) {
    double reach = 0.3 / length;
    return projected(
        frequency
            + reach
                * new BrentOptimizer(1e-9, 1e-5)
                    .optimize(
                        new MaxEval(100),
                        GoalType.MAXIMIZE,
                        new SearchInterval(-1, 1, 0),
                        new UnivariateObjectiveFunction(
                            shift -> projected(frequency + reach * shift).amplitude()))
                    .getPoint());
  }

  /** The least-squares sinusoid under the window. */
  private Tone projected(double frequency) {
    double cosines = 0;
    double sines = 0;
    double mixed = 0;
    double alongCosine = 0;
    double alongSine = 0;
    for (int i = 0; i < rest.length; i++) {
      double cosine = Math.cos(2 * Math.PI * frequency * points.x()[i]);
      double sine = Math.sin(2 * Math.PI * frequency * points.x()[i]);
      cosines += window[i] * cosine * cosine;
      sines += window[i] * sine * sine;
      mixed += window[i] * cosine * sine;
      alongCosine += window[i] * rest[i] * cosine;
      alongSine += window[i] * rest[i] * sine;
    }
    double determinant = cosines * sines - mixed * mixed;
    return new Tone(
        frequency,
        (alongCosine * sines - alongSine * mixed) / determinant,
        (alongSine * cosines - alongCosine * mixed) / determinant);
  }
}
