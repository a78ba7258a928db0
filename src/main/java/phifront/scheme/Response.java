package phifront.scheme;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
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

  /** From an eighth of a lobe away, each step cubes the error; two leave 1e-15 of the gain. */
  private static final int NEWTON_STEPS = 2;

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
    return new Response(Scheme.filter(Weights.RECT, degree, taps).limitFilter());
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
    double[] grid = grid(band);
    double highest = 0;
    for (double peak : peaks(grid, RIVAL)) {
      highest = Math.max(highest, Math.abs(gain(peak)));
    }
    return decibels(highest);
  }

  /**
   * Frequencies that show every lobe in a band. They crowd towards its ends, as the lobes of a
   * filter that was designed for the band do.
   */
  double[] grid(StopBand band) {
    double from = Math.min(band.from(), StopBand.NYQUIST);
    double to = Math.min(band.to(), StopBand.NYQUIST);
    int steps = 6 + (int) (Math.PI * OVERSAMPLING * half.length * (to - from));
    return Vectors.tabulate(
        steps + 1, i -> from + (to - from) * (1 - Math.cos(Math.PI * i / steps)) / 2);
  }

  /** The top of each lobe that has at least this share of the highest gain on the grid. */
  double[] peaks(double[] grid, double share) {
    double[] sizes = new double[grid.length];
    double highest = 0;
    for (int i = 0; i < grid.length; i++) {
      sizes[i] = Math.abs(gain(grid[i]));
      highest = Math.max(highest, sizes[i]);
    }
    double[] peaks = new double[grid.length];
    int count = 0;
    for (int i = 0; i < grid.length; i++) {
      int left = Math.max(0, i - 1);
      int right = Math.min(grid.length - 1, i + 1);
      if (sizes[i] >= share * highest && sizes[i] >= sizes[left] && sizes[i] >= sizes[right]) {
        double top = top(grid[i], grid[left], grid[right]);
        peaks[count++] = Math.abs(gain(top)) > sizes[i] ? top : grid[i];
      }
    }
    return Arrays.copyOf(peaks, count);
  }

  /** Where the slope vanishes, by Newton's method. */
  private double top(double start, double from, double to) {
    double frequency = start;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double turnCosine = Math.cos(2 * Math.PI * frequency);
      double turnSine = Math.sin(2 * Math.PI * frequency);
      double cosine = 1;
      double sine = 0;
      double slope = 0;
      double bend = 0;
      for (int j = 1; j < half.length; j++) {
        double turned = cosine * turnCosine - sine * turnSine;
        sine = sine * turnCosine + cosine * turnSine;
        cosine = turned;
        slope += half[j] * j * sine;
        bend += half[j] * j * j * cosine;
      }
      if (bend != 0) {
        frequency = Math.max(from, Math.min(to, frequency - slope / bend / (2 * Math.PI)));
      }
    }
    return frequency;
  }
}
