package phifront.objective;

import java.util.List;
import phifront.base.Names;

/** The built-in figures that a search can minimise or bound. */
public final class Criteria {
  /** The factor of the approximation error. */
  public static final Criterion BIAS = new Bias();

  /** The factor of the variance. */
  public static final Criterion NOISE = new NoiseFactor();

  /** The largest gain in the stop band, in dB. */
  public static final Criterion LEAKAGE = new Leakage();

  /** How far the limit curve of a unit step leaves [0, 1]. */
  public static final Criterion OVERSHOOT = new StepOvershoot();

  /** The length of the mask. */
  public static final Criterion TAPS = new Taps();

  /** The −3 dB frequency. More is better, and its bound is the least that it may be. */
  public static final Criterion CUTOFF = new CutOff();

  /** The norm of the difference scheme. */
  public static final Criterion DIFFERENCE_NORM = new DifferenceNorm();

  private Criteria() {}

  /** The built-in ones. */
  public static List<Criterion> all() {
    return List.of(BIAS, NOISE, LEAKAGE, OVERSHOOT, TAPS, CUTOFF, DIFFERENCE_NORM);
  }

  /** The built-in one of this name. */
  public static Criterion named(String name) {
    return all().stream()
        .filter(one -> one.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () -> Names.unknown("objective", name, all().stream().map(Criterion::name).toList()));
  }
}
