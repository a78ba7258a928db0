package phifront.scheme;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import phifront.base.Roots;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.weight.Weights;

/** The frequency response Σⱼ hⱼ cos 2πfj of a symmetric filter h, at f cycles per sample. */
public final class Response {
  /** Rounding in the filter hides whatever lies below this. */
  private static final double LEAST_DECIBELS = -240;

  /** Grid points between two zeros of the fastest cosine. */
  private static final int OVERSAMPLING = 4;

  /** A lobe whose grid point has less than this share of the highest cannot be the highest. */
  private static final double RIVAL = 0.6;

  /** The coefficients from the middle on. */
  private final double[] half;

  /** The response of a filter of odd length, which must be symmetric. */
  public Response(double[] filter) {
    half = Arrays.copyOfRange(filter, filter.length / 2, filter.length);
  }

  /** That of a scheme's limit curve at the samples. */
  public static Response of(Scheme scheme) {
    return new Response(scheme.limitFilter());
  }

  /** That of the Savitzky–Golay filter of this degree and odd length. */
  public static Response savitzkyGolay(int degree, int taps) {
    return new Response(new Scheme(Weights.RECT, degree, taps - 0.5).mask().rule(0));
  }

  /** That of the Savitzky–Golay filter of this degree whose cut-off lies nearest to this one's. */
  public Response savitzkyGolayAlike(int degree) {
    double cutOff = cutOff();
    int least = Kernel.order(degree) + 1;
    // The cut-off falls as 1/length, so one long filter shows about where to look.
    int guess = (int) (savitzkyGolay(degree, 101).cutOff() * 101 / cutOff) | 1;
    return IntStream.rangeClosed(-2, 2)
        .mapToObj(step -> savitzkyGolay(degree, Math.max(least, guess + 2 * step)))
        .min(Comparator.comparingDouble(other -> Math.abs(other.cutOff() - cutOff)))
        .orElseThrow();
  }

  /** The length of the filter. */
  public int taps() {
    return 2 * half.length - 1;
  }

  /** The factor by which a cosine of this frequency is multiplied, by Clenshaw's recurrence. */
  public double gain(double frequency) {
    double twiceCosine = 2 * Math.cos(2 * Math.PI * frequency);
    double next = 0;
    double afterNext = 0;
    for (int j = half.length - 1; j > 0; j--) {
      double current = 2 * half[j] - afterNext + twiceCosine * next;
      afterNext = next;
      next = current;
    }
    return half[0] + twiceCosine / 2 * next - afterNext;
  }

  /** A gain as 20 log₁₀ of its size. */
  public static double decibels(double gain) {
    return Math.max(LEAST_DECIBELS, 20 * Math.log10(Math.abs(gain)));
  }

  /** The lowest frequency at which half the power is left, which is −3 dB; 0.5 if there is none. */
  public double cutOff() {
    int steps = OVERSAMPLING * half.length;
    for (int i = 1; i <= steps; i++) {
      double frequency = StopBand.NYQUIST * i / steps;
      if (gain(frequency) < Math.sqrt(0.5)) {
        return Roots.between(
            f -> gain(f) - Math.sqrt(0.5), StopBand.NYQUIST * (i - 1) / steps, frequency);
      }
    }
    return StopBand.NYQUIST;
  }

  /** The largest gain in a band, in dB. */
  public double leakage(StopBand band) {
    double from = Math.min(band.from(), StopBand.NYQUIST);
    double to = Math.min(band.to(), StopBand.NYQUIST);
    double[] grid =
        Vectors.range(
            from, to, 4 + (int) (OVERSAMPLING * half.length * (to - from) / StopBand.NYQUIST));
    double[] sizes = Vectors.map(grid, frequency -> Math.abs(gain(frequency)));
    double highest = Arrays.stream(sizes).max().orElseThrow();
    double threshold = RIVAL * highest;
    for (int i = 0; i < grid.length && from < to && decibels(highest) > LEAST_DECIBELS; i++) {
      int left = Math.max(0, i - 1);
      int right = Math.min(grid.length - 1, i + 1);
      if (sizes[i] >= threshold && sizes[i] >= sizes[left] && sizes[i] >= sizes[right]) {
        highest = Math.max(highest, top(grid[left], grid[right]));
      }
    }
    return decibels(highest);
  }

  private double top(double from, double to) {
    return new BrentOptimizer(1e-9, 1e-3 * (to - from))
        .optimize(
            new MaxEval(200),
            GoalType.MAXIMIZE,
            new SearchInterval(from, to),
            new UnivariateObjectiveFunction(frequency -> Math.abs(gain(frequency))))
        .getValue();
  }
}
