package phifront.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.random.RandomDataGenerator;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.tune.TuneSettings;

/** One row of the gate: some signals, a way to measure them, and the settings of tune. */
record Condition(String name, List<Signal> signals, Fault fault, TuneSettings settings) {
  /** What the measurement does to a signal. */
  enum Fault {
    WHITE,
    /** White noise at a fiftieth of the usual level. */
    FAINT,
    /** White noise on a sixth of the usual samples. */
    SHORT,
    /** AR(1) noise with a correlation of 0.6. */
    CORRELATED,
    /** Spikes of 8 to 30 deviations in 3% of the samples. */
    SPIKED,
    /** Student's t with 3 degrees of freedom. */
    STUDENT,
    /** A fifth of the values is missing. */
    GAPS,
    CORRELATED_GAPS,
    UNEVEN,
    /** The noise level varies eightfold, and is given. */
    WEIGHTED,
    COUNTS,
    /** Faint noise, rounded to a step of the usual noise level. */
    ROUNDED
  }

  /** The samples, and the true value of each. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Case(Samples samples, double[] truth, double sigma) {}

  private static final TuneSettings TUNE = TuneSettings.DEFAULT;

  static final List<Condition> ALL =
      List.of(
          new Condition("smooth", Signal.SMOOTH, Fault.WHITE, TUNE),
          new Condition("smooth, faint noise", Signal.SMOOTH, Fault.FAINT, TUNE),
          new Condition("smooth, short", Signal.SMOOTH, Fault.SHORT, TUNE),
          new Condition("smooth, correlated", Signal.SMOOTH, Fault.CORRELATED, TUNE),
          new Condition("smooth, spikes", Signal.SMOOTH, Fault.SPIKED, TUNE),
          new Condition("smooth, spikes kept", Signal.SMOOTH, Fault.SPIKED, TUNE.keepingOutliers()),
          new Condition("smooth, heavy tails", Signal.SMOOTH, Fault.STUDENT, TUNE),
          new Condition("smooth, gaps", Signal.SMOOTH, Fault.GAPS, TUNE),
          new Condition("smooth, correlated, gaps", Signal.SMOOTH, Fault.CORRELATED_GAPS, TUNE),
          new Condition("smooth, uneven", Signal.SMOOTH, Fault.UNEVEN, TUNE),
          new Condition("smooth, weighted", Signal.SMOOTH, Fault.WEIGHTED, TUNE),
          new Condition("smooth, counts", Signal.SMOOTH, Fault.COUNTS, TUNE.asCounts()),
          new Condition("smooth, rounded", Signal.SMOOTH, Fault.ROUNDED, TUNE),
          new Condition("smooth, adaptive", Signal.SMOOTH, Fault.WHITE, TUNE.adaptive()),
          new Condition("rough", Signal.ROUGH, Fault.WHITE, TUNE),
          new Condition("rough, faint noise", Signal.ROUGH, Fault.FAINT, TUNE),
          new Condition("rough, correlated", Signal.ROUGH, Fault.CORRELATED, TUNE),
          new Condition("rough, spikes", Signal.ROUGH, Fault.SPIKED, TUNE),
          new Condition("rough, gaps", Signal.ROUGH, Fault.GAPS, TUNE),
          new Condition("rough, adaptive", Signal.ROUGH, Fault.WHITE, TUNE.adaptive()),
          new Condition(
              "rough, correlated, adaptive", Signal.ROUGH, Fault.CORRELATED, TUNE.adaptive()));

  /**
   * The seeds take turns between 256 and 1,024 samples, and a noise of 10 and 40% of the signal.
   */
  Case measure(Signal signal, int seed) {
    Random random = new Random(new Random(31L * signal.name().hashCode() + seed).nextLong());
    int size = (seed % 2 == 0 ? 256 : 1024) / (fault == Fault.SHORT ? 6 : 1);
    double[] t =
        fault == Fault.UNEVEN ? random.doubles(size).sorted().toArray() : Vectors.range(0, 1, size);
    double[] truth = Vectors.map(t, signal.curve());
    double sigma = (seed % 4 < 2 ? 0.1 : 0.4) * deviation(truth) / (fault == Fault.FAINT ? 50 : 1);
    if (fault == Fault.COUNTS) {
      double least = Arrays.stream(truth).min().orElseThrow();
      double[] means = Vectors.map(truth, y -> 1 + Math.pow((y - least) / sigma / 2, 2));
      RandomDataGenerator counts = new RandomDataGenerator(random.nextLong());
      return new Case(
          Samples.open(Vectors.map(means, counts::nextPoisson)),
          means,
          Math.sqrt(Vectors.mean(means)));
    }
    double[] noise = noise(size, random);
    double[] levels =
        Vectors.map(t, x -> fault == Fault.WEIGHTED ? Math.pow(8, Math.sin(5 * x) / 2) : 1);
    double[] y =
        Vectors.tabulate(
            size,
            i ->
                fault == Fault.ROUNDED
                    ? sigma * Math.rint(truth[i] / sigma + noise[i] / 10)
                    : truth[i] + sigma * levels[i] * noise[i]);
    Samples samples = new Samples(t, List.of(y), false);
    return new Case(
        fault == Fault.WEIGHTED
            ? samples.withErrors(0, Vectors.map(levels, level -> sigma * level))
            : samples,
        truth,
        sigma);
  }

  private static double deviation(double[] values) {
    double mean = Vectors.mean(values);
    return Math.sqrt(Vectors.mean(Vectors.map(values, value -> (value - mean) * (value - mean))));
  }

  private boolean isCorrelated() {
    return fault == Fault.CORRELATED || fault == Fault.CORRELATED_GAPS;
  }

  private double[] noise(int size, Random random) {
    double[] noise = new double[size];
    double state = random.nextGaussian();
    for (int i = 0; i < size; i++) {
      state = isCorrelated() ? 0.6 * state + 0.8 * random.nextGaussian() : random.nextGaussian();
      noise[i] =
          switch (fault) {
            case SPIKED ->
                state
                    + (random.nextDouble() < 0.03
                        ? Math.signum(state) * random.nextDouble(8, 30)
                        : 0);
            case STUDENT ->
                state
                    / Math.sqrt(
                        3
                            * Vectors.mean(
                                Vectors.tabulate(3, k -> Math.pow(random.nextGaussian(), 2))));
            case GAPS, CORRELATED_GAPS ->
                i > 0 && i < size - 1 && random.nextInt(5) == 0 ? Double.NaN : state;
            default -> state;
          };
    }
    return noise;
  }
}
