package phifront.bench;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import phifront.base.Vectors;

/** A true signal on [0, 1]. */
record Signal(String name, DoubleUnaryOperator curve) {
  /** Those that one bandwidth suits. */
  static final List<Signal> SMOOTH =
      List.of(
          new Signal("sine", t -> Math.sin(6 * Math.PI * t)),
          new Signal("two tones", t -> Math.sin(4 * Math.PI * t) + Math.cos(19 * Math.PI * t) / 2),
          new Signal("bump", t -> bump(t, 0.45, 0.08)),
          new Signal("ring-down", t -> Math.exp(-4 * t) * Math.cos(16 * Math.PI * t)),
          new Signal("trend", t -> Math.exp(2 * t)),
          new Signal("trend and season", t -> 3 * t + 0.4 * Math.sin(20 * Math.PI * t)),
          new Signal("skewed pulse", t -> t * t * Math.exp(-14 * t)),
          new Signal("saturation", t -> 1 - Math.exp(-5 * t)),
          new Signal("wave packet", t -> bump(t, 0.5, 0.12) * Math.sin(24 * Math.PI * t)),
          new Signal("slowing chirp", t -> Math.cos(30 * Math.sqrt(t + 0.1))),
          new Signal("sigmoid", t -> Math.tanh(12 * (t - 0.55))),
          new Signal("beat", t -> Math.sin(38 * t) + Math.sin(45 * t + 1)),
          new Signal("hat", t -> (1 - 150 * (t - 0.4) * (t - 0.4)) * bump(t, 0.4, 0.08)),
          waves("swell", 8, 0),
          waves("hills", 30, 2));

  /** Jumps, corners, narrow peaks and chirps. */
  static final List<Signal> ROUGH =
      List.of(
          new Signal("jump", t -> Math.sin(2 * Math.PI * t) + (t > 0.6 ? 1.5 : 0)),
          new Signal("sawtooth", t -> 2.5 * t % 1),
          new Signal("kink", t -> Math.abs(t - 0.4)),
          new Signal("chirp", t -> Math.sin(2 * Math.PI * (t + 7 * t * t))),
          new Signal(
              "Doppler",
              t -> Math.sqrt(Math.abs(t * (1 - t))) * Math.sin(2.1 * Math.PI / (t + 0.05))),
          new Signal(
              "peaks",
              t -> bump(t, 0.2, 0.02) + 0.6 * bump(t, 0.5, 0.04) + 0.8 * bump(t, 0.75, 0.015)),
          new Signal("heartbeats", t -> heartbeat(5 * t % 1)),
          scattered("blocks", 11, x -> x > 0 ? 1 : 0),
          scattered("cusps", 9, x -> Math.pow(1 + Math.abs(x) / 0.012, -4)),
          scattered("lines", 6, x -> 1 / (1 + x * x / 5e-5)),
          scattered("decays", 4, x -> x > 0 ? Math.exp(-25 * x) : 0),
          new Signal("triangle", t -> Math.abs(6.3 * t % 2 - 1)),
          new Signal("root", t -> Math.sqrt(Math.abs(t - 0.63))),
          new Signal("steep start", t -> Math.exp(-60 * t) + 0.2 * t),
          waves("ridge", 120, 1.5));

  private static double bump(double t, double centre, double width) {
    return Math.exp(-Math.pow((t - centre) / width, 2) / 2);
  }

  private static double heartbeat(double phase) {
    return 0.15 * (bump(phase, 0.2, 0.04) - bump(phase, 0.37, 0.012))
        + bump(phase, 0.42, 0.014)
        - 0.25 * bump(phase, 0.47, 0.012)
        + 0.3 * bump(phase, 0.7, 0.06);
  }

  /** So many waves of random phase, whose amplitudes fall with this power of the frequency. */
  private static Signal waves(String name, int count, double fall) {
    double[] phases = new Random(name.hashCode()).doubles(count, 0, 2 * Math.PI).toArray();
    return new Signal(
        name,
        t ->
            Vectors.mean(
                Vectors.tabulate(
                    count, k -> Math.pow(k + 1, -fall) * Math.sin(4.4 * (k + 1) * t + phases[k]))));
  }

  /** So many copies of a shape, at random places and of random heights. */
  private static Signal scattered(String name, int count, DoubleUnaryOperator shape) {
    Random random = new Random(name.hashCode());
    double[] places =
        Vectors.tabulate(count, k -> (k + 0.6 + 0.7 * random.nextDouble()) / (count + 1));
    double[] heights =
        Vectors.tabulate(count, k -> (random.nextBoolean() ? 1 : -1) * (1 + random.nextDouble()));
    return new Signal(
        name,
        t -> Vectors.dot(heights, Vectors.map(places, place -> shape.applyAsDouble(t - place))));
  }
}
