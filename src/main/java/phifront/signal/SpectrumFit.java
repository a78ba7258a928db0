package phifront.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import phifront.base.Simplex;
import phifront.base.Vectors;

/**
 * A reading of a periodogram as noise of some shape plus a signal A / (1 + (s/ω₀)^2m) with s = 2
 * sin(ω/2), which covers anything from jumps and random walks (m = 1) to a band-limited signal
 * (large m). Both are fitted at once by Whittle's likelihood (Arkiv för Matematik 2, 1953), which
 * uses every frequency that the signal leaves free.
 *
 * @param parameters ln A, ln ω₀ and ln m, and then those of the shape
 * @param variance the factor of the whole spectrum
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SpectrumFit(NoiseShape shape, double[] parameters, double deviance, double variance) {
  /** The steepnesses from which a fit starts: that of a rough and of a smooth signal. */
  private static final double[] STEEPNESSES = {1.3, 5};

  /** A fit ends when its deviance moves by less, or after so many iterations for each parameter. */
  private static final double SETTLED_DEVIANCE = 0.01;

  private static final int ITERATIONS = 50;

  /**
   * From a signal far under the noise to one that leaves it only rounding, from a corner below any
   * series' lowest frequency to one near the highest, and from jumps to a band limit.
   */
  private static final double[] LEAST = {-5, -16, 0};

  private static final double[] MOST = {70, Math.log(2), Math.log(16)};

  private static final double[] FIRST_STEPS = {1, -0.3, 0.3, 0.1, 0.3, 1};

  private static final Comparator<SpectrumFit> BY_DEVIANCE =
      Comparator.comparingDouble(SpectrumFit::deviance);

  /** Under AR(1) noise of this correlation, or else of any. */
  static SpectrumFit geometric(
      Periodogram spectrum, OptionalDouble sigma, OptionalDouble correlation) {
    Stream<double[]> starts =
        (correlation.isPresent() ? correlation.stream() : DoubleStream.of(-0.3, 0.4, 0.75))
            .mapToObj(rho -> new double[] {0, 0, 0, rho});
    return new Problem(spectrum, sigma, NoiseShape.GEOMETRIC, correlation.isPresent() ? 3 : 4)
        .solve(starts.toList());
  }

  /** As a random walk under white noise. It has a single parameter, and so needs no prior. */
  static SpectrumFit walk(Periodogram spectrum, OptionalDouble sigma) {
    Problem problem = new Problem(spectrum, sigma, NoiseShape.GEOMETRIC, 1);
    return problem.refine(new double[] {-2 * LEAST[1], LEAST[1], 0, 0});
  }

  /** Under filtered noise. */
  static SpectrumFit filtered(Periodogram spectrum, OptionalDouble sigma) {
    List<double[]> starts = new ArrayList<>();
    int last = spectrum.size() - 1;
    for (int band = last / 4; band < last; band += 2) {
      double floor = Math.log(Math.max(1e-20, spectrum.level(last) / spectrum.level(band - 1)));
      for (double steepness : new double[] {2, 8}) {
        starts.add(new double[] {0, 0, 0, spectrum.logs[band], Math.log(steepness), floor});
      }
    }
    return new Problem(spectrum, sigma, NoiseShape.FILTERED, 6).solve(starts);
  }

  /**
   * A fit under filtered noise once more, on a periodogram with a floor added. The depths of a stop
   * band hold most coefficients, and would otherwise bend the plateau, which alone matters.
   */
  SpectrumFit onPlateau(Periodogram floored, OptionalDouble sigma, double floor) {
    double[] start = parameters.clone();
    start[start.length - 1] = Math.log(Math.exp(start[start.length - 1]) + floor / variance);
    Problem problem = new Problem(floored, sigma, shape, start.length);
    return problem.refine(problem.refine(start).parameters);
  }

  NoiseModel noise() {
    return shape.model(parameters, variance);
  }

  /** The share of the power at a frequency that is signal, which is Wiener's gain. */
  double kept(double omega) {
    double signal = signal(parameters, Math.log(omega));
    return signal / (signal + shape.at(parameters, Math.log(omega), Math.cos(omega)));
  }

  /** The power of both at a frequency. */
  double expected(double logFrequency) {
    return variance
        * (signal(parameters, logFrequency)
            + shape.at(parameters, logFrequency, Math.cos(Math.exp(logFrequency))));
  }

  private static double signal(double[] p, double logFrequency) {
    return Math.exp(p[0])
        / (1 + Math.exp(2 * Math.exp(p[2]) * (Periodogram.chord(logFrequency) - p[1])));
  }

  /** The fit of one shape, of whose parameters so many are free. */
  private record Problem(Periodogram spectrum, OptionalDouble sigma, NoiseShape shape, int free) {
    /** From the best of some starts of the noise, for each steepness of the signal. */
    SpectrumFit solve(List<double[]> noises) {
      return Arrays.stream(STEEPNESSES)
          .mapToObj(
              steepness ->
                  noises.stream()
                      .flatMap(noise -> starts(noise, steepness).stream())
                      .min(BY_DEVIANCE)
                      .orElseThrow())
          .map(start -> refine(start.parameters))
          .min(BY_DEVIANCE)
          .orElseThrow();
    }

    /** Signals with several corners, each as high as the mean power below it. */
    private List<SpectrumFit> starts(double[] noise, double steepness) {
      int last = spectrum.size() - 1;
      double floor =
          Math.max(
              1e-300,
              spectrum.level(last) / shape.at(noise, spectrum.logs[last], spectrum.cosines[last]));
      List<SpectrumFit> starts = new ArrayList<>();
      double power = 0;
      double count = 0;
      for (int band = 0; band <= last; band++) {
        power += spectrum.powers[band];
        count += spectrum.counts[band];
        if (band < 4 || band % 3 == 0) {
          double[] start = noise.clone();
          start[0] = Math.log(Math.max(1e-300, power / count / floor));
          start[1] = spectrum.chords[band];
          start[2] = Math.log(steepness);
          starts.add(evaluate(start));
        }
      }
      return starts;
    }

    private SpectrumFit refine(double[] start) {
      Function<double[], SpectrumFit> at =
          values -> evaluate(Vectors.tabulate(start.length, i -> i < free ? values[i] : start[i]));
      return at.apply(
          Simplex.minimise(
              values -> at.apply(values).deviance,
              Arrays.copyOf(start, free),
              Arrays.copyOf(FIRST_STEPS, free),
              SETTLED_DEVIANCE,
              ITERATIONS * free));
    }

    /** A free parameter beyond its bounds counts as on them, and its distance as deviance. */
    private SpectrumFit evaluate(double[] tried) {
      double[] p = tried.clone();
      for (int i = 0; i < free; i++) {
        p[i] =
            i < NoiseShape.FIRST
                ? Math.max(LEAST[i], Math.min(MOST[i], p[i]))
                : shape.bounded(i - NoiseShape.FIRST, p[i]);
      }
      double height = Math.exp(p[0]);
      double exponent = 2 * Math.exp(p[2]);
      double logSum = 0;
      double scaledPower = 0;
      double noiseSum = 0;
      for (int band = 0; band < spectrum.size(); band++) {
        double noise = shape.at(p, spectrum.logs[band], spectrum.cosines[band]);
        double both = noise + height / (1 + Math.exp(exponent * (spectrum.chords[band] - p[1])));
        logSum += spectrum.counts[band] * Math.log(both);
        scaledPower += spectrum.powers[band] / both;
        noiseSum += spectrum.counts[band] * noise;
      }
      double mean = shape == NoiseShape.GEOMETRIC ? 1 : noiseSum / spectrum.total;
      double variance =
          sigma.isPresent()
              ? Math.pow(sigma.getAsDouble(), 2) / mean
              : scaledPower / spectrum.total;
      double deviance = logSum + spectrum.total * Math.log(variance) + scaledPower / variance;
      // A rough signal and strongly correlated noise can stand in for each other. Where the data
      // leave that open, mild priors lean against signal at ω = 1, and against |ρ| near 1.
      double rho = shape == NoiseShape.GEOMETRIC ? p[NoiseShape.FIRST] : 0;
      double prior = free == 1 ? 0 : 4 * Math.log((1 + signal(p, 0)) / (1 - rho * rho));
      return new SpectrumFit(
          shape,
          p,
          Periodogram.EFFICIENCY * deviance + prior + MathArrays.distance(tried, p),
          variance);
    }
  }
}
