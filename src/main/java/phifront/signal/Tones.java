package phifront.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import phifront.base.Spread;
import phifront.base.Vectors;
import phifront.scheme.StopBand;

/** The steady tones of a column. Frequencies are in cycles per mean step. */
public final class Tones {
  /** A tone that drifts takes several close ones. */
  private static final int MOST = 8;

  /** A notch looks for the multiples of a frequency up to this one. */
  private static final int HARMONICS = 10;

  /** A tone is taken to lie within this share of a frequency that is given or suspected. */
  public static final double NEAR = 0.02;

  /** Values that lie so many deviations from the mean of their period belong to a pulse. */
  private static final double PULSE = 4;

  /** A tone is worth naming from so many cycles on. */
  private static final int MANY_CYCLES = 15;

  /** A slower signal, or a second tone, counts from this share of a tone on. */
  private static final double BESIDE = 0.02;

  /** A stop band that is advised starts at this share of the tone's frequency. */
  public static final double BELOW = 0.9;

  /** A notch serves if it leaves no more than this share of the power, or half the amplitude. */
  private static final double LEFT = 0.25;

  /** No stretch counts more than so many times as much as a usual one. */
  private static final double WIDEST = 10;

  /** Steps are measured against the mean of so many on each side. */
  private static final int REACH = 20;

  /**
   * A tone that rides on a slower signal, and so may be interference.
   *
   * @param steady whether a notch takes most of it, which spares the signal a stop band
   */
  public record Hum(Tone tone, boolean steady) {}

  private Tones() {}

  /** The tones in a band, the strongest first. */
  public static List<Tone> inBand(Points points, StopBand band) {
    return oneByOne(
        points, points.y().clone(), left -> new ToneFinder(points, left, i -> 1).strongest(band));
  }

  /** The tones in a band and their harmonics, as they show between the pulses of the signal. */
  static List<Tone> notched(Points points, StopBand band) {
    double[] rest = points.y().clone();
    List<Tone> tones = oneByOne(points, rest, left -> betweenPulses(points, left, band));
    for (int k = 2; k <= HARMONICS && !tones.isEmpty(); k++) {
      double base = tones.get(0).frequency();
      double shown = Math.abs(k * base - Math.rint(k * base));
      if ((StopBand.NYQUIST - shown) * points.size() < 1) {
        tones.addAll(oneByOne(points, rest, left -> alternating(points, left)));
      }
      // Samples show a faster harmonic at a lower frequency, where the signal itself may be.
      if (shown > base * (1 + NEAR)) {
        StopBand around = new StopBand(shown - NEAR * base, shown + NEAR * base);
        tones.addAll(oneByOne(points, rest, left -> betweenPulses(points, left, around)));
      }
    }
    return tones;
  }

  /** A tone of two samples in a period has no phase, and no peak with two flanks. */
  private static Optional<Tone> alternating(Points points, double[] values) {
    double[] calm = calm(values, 1);
    double[] signed =
        IntStream.range(0, calm.length)
            .filter(i -> calm[i] != 0)
            .mapToDouble(i -> calm[i] * Math.cos(Math.PI * points.x()[i]))
            .toArray();
    double mean = Vectors.mean(signed);
    double error = Spread.of(Vectors.map(signed, value -> value - mean)) / Math.sqrt(signed.length);
    // Less the mean of three, such a tone is 4/3 as high.
    return Math.abs(mean) > 2 * PULSE * error
        ? Optional.of(new Tone(StopBand.NYQUIST, 0.75 * mean, 0))
        : Optional.empty();
  }

  /** Subtracts from the values each tone that a search finds in them. */
  private static List<Tone> oneByOne(
      Points points, double[] values, Function<double[], Optional<Tone>> search) {
    List<Tone> tones = new ArrayList<>();
    while (tones.size() < MOST) {
      Optional<Tone> next = search.apply(values);
      if (next.isEmpty()) {
        break;
      }
      Tone tone = next.get();
      Arrays.setAll(values, i -> values[i] - tone.at(points.x()[i]));
      tones.add(tone);
    }
    return tones;
  }

  /**
   * The values less the mean of their period, with 0 round each pulse. Interference goes on between
   * the pulses, and the harmonics of the pulses themselves do not.
   */
  private static double[] calm(double[] values, int reach) {
    double[] fast = MathArrays.ebeSubtract(values, Vectors.movingMean(values, reach));
    double[] spreads = Spread.around(fast, new BitSet());
    double[] calm = fast.clone();
    for (int i = 0; i < fast.length; i++) {
      if (Math.abs(fast[i]) > PULSE * spreads[i]) {
        Arrays.fill(calm, Math.max(0, i - reach), Math.min(fast.length, i + reach + 1), 0);
      }
    }
    return calm;
  }

  /** About half a period, so that the mean within this reach holds little of the tone. */
  private static int reach(double[] values, StopBand band) {
    return (int) Math.max(1, Math.min(values.length, 0.5 / band.from()));
  }

  private static Optional<Tone> betweenPulses(Points points, double[] values, StopBand band) {
    int reach = reach(values, band);
    int width = 2 * reach + 1;
    double[] calm = calm(values, reach);
    // A pattern that grows with the values is a narrow line only once their size is taken out.
    double[] sizes = Vectors.movingMean(Vectors.map(calm, Math::abs), Math.max(REACH, 4 * reach));
    double usual = Vectors.median(sizes);
    return new ToneFinder(points, calm, i -> calm[i] == 0 ? 0 : Math.min(WIDEST, usual / sizes[i]))
        .strongest(band)
        .map(
            tone -> {
              double half = Math.PI * tone.frequency();
              double gain = 1 - Math.sin(width * half) / width / Math.sin(half);
              return new Tone(tone.frequency(), tone.cosine() / gain, tone.sine() / gain);
            });
  }

  /** Whether the first of some tones in a series of this length took several close ones to fit. */
  public static boolean drift(List<Tone> tones, int length) {
    return tones.stream()
        .skip(1)
        .anyMatch(
            other ->
                ToneFinder.areNear(other.frequency(), tones.get(0).frequency(), length)
                    && other.amplitude() > BESIDE * tones.get(0).amplitude());
  }

  /**
   * The tone that is most present throughout. It is looked for in the steps between the values,
   * each over the size of those near it, so that neither pulses nor a stretch of large values rule.
   */
  public static Optional<Hum> hum(Points points) {
    double[] y = points.y();
    double[] steps = Vectors.tabulate(y.length, i -> y[i] - y[Math.max(0, i - 1)]);
    double[] sizes = Vectors.movingMean(Vectors.map(steps, Math::abs), REACH);
    double size = Math.abs(y[Vectors.largest(y)]);
    double[] evened =
        Vectors.tabulate(
            y.length, i -> sizes[i] == 0 ? 0 : size * Math.tanh(steps[i] / sizes[i] / 2));
    double slowest = MANY_CYCLES / (points.x()[y.length - 1] - points.x()[0] + 1);
    // Steps favour the higher harmonics of a tone.
    return new ToneFinder(points, evened, i -> 1)
        .peak(new StopBand(slowest, Double.POSITIVE_INFINITY)).stream()
            .flatMap(peak -> DoubleStream.of(peak, peak / 2, peak / 3))
            .filter(frequency -> frequency >= slowest)
            .mapToObj(frequency -> betweenPulses(points, y, around(frequency)))
            .flatMap(Optional::stream)
            .max(Comparator.comparingDouble(Tone::amplitude))
            .filter(tone -> ridesOnSignal(points, tone))
            .map(tone -> new Hum(tone, isSteady(points, tone)));
  }

  /** The band in which a tone of about this frequency lies. */
  public static StopBand around(double frequency) {
    return new StopBand((1 - NEAR) * frequency, (1 + NEAR) * frequency);
  }

  private static boolean ridesOnSignal(Points points, Tone tone) {
    double[] powers = new ToneFinder(points, points.y(), i -> 1).powers();
    double[] own = new ToneFinder(points, Vectors.map(points.x(), tone::at), i -> 1).powers();
    return Arrays.stream(powers, 0, (int) (2 * powers.length * tone.frequency() / 3)).sum()
        > BESIDE * Arrays.stream(own).sum();
  }

  /** Compares the power near a tone, beyond that of the noise, before and after its notch. */
  private static boolean isSteady(Points points, Tone tone) {
    StopBand band = around(tone.frequency());
    double[] left = points.y().clone();
    oneByOne(points, left, values -> betweenPulses(points, values, band));
    return excess(points, calm(left, reach(left, band)), tone)
        < LEFT * excess(points, calm(points.y(), reach(left, band)), tone);
  }

  private static double excess(Points points, double[] values, Tone tone) {
    double[] powers = new ToneFinder(points, values, i -> 1).powers();
    double bin = 2 * powers.length * tone.frequency();
    double[] near =
        Arrays.copyOfRange(
            powers, (int) (BELOW * bin), (int) Math.min(powers.length, bin / BELOW + 1));
    double[] wide =
        Arrays.copyOfRange(powers, (int) (bin / 2), (int) Math.min(powers.length, 2 * bin));
    return Arrays.stream(near).sum() - near.length * Vectors.median(wide) / Math.log(2);
  }
}
