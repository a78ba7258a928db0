package phifront.objective;

import java.util.Optional;
import java.util.OptionalDouble;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Internal;
import phifront.kernel.Floor;
import phifront.kernel.Kernel;
import phifront.scheme.Fir;
import phifront.scheme.LimitFunction;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;
import phifront.weight.Weight;

/**
 * A pair of objectives: after a step, in the limit or of a filter, at a given bandwidth or as the
 * bandwidth grows.
 */
public record Objective(
    int degree, Stage stage, OptionalDouble bandwidth, Application application) {
  /**
   * Refuses a degree outside 0 to 9, a bandwidth too small for it, and an application that lacks
   * what it needs.
   */
  public Objective {
    Kernel.order(degree);
    bandwidth.ifPresent(value -> Scheme.checkBandwidth(degree, value));
    if (stage == Stage.FILTER && bandwidth.orElse(Double.MAX_VALUE) <= Kernel.order(degree)) {
      throw new BadInputException(
          "a filter of degree "
              + degree
              + " smooths only at a bandwidth above "
              + Kernel.order(degree));
    }
    if (stage == Stage.FILTER && bandwidth.isEmpty() && application.derivative() > 0) {
      throw new BadInputException("the derivative of a filter needs --taps or --bandwidth");
    }
    if (stage == Stage.STEP && !application.isNone()) {
      throw new BadInputException(
          "a derivative, a correlation or a stop band belongs to the limit curve, so leave out the stage step");
    }
    if (bandwidth.isEmpty()
        && (application.correlation() != 0 || application.stopBand().isPresent())) {
      throw new BadInputException(
          (application.correlation() != 0 ? "a correlation" : "a stop band")
              + " is given in samples, so it needs a bandwidth, as in --bandwidth 21.5; front also searches one, as in --bandwidth 9:41");
    }
    if (application.derivative() == 2 && degree < 2 && bandwidth.isEmpty()) {
      throw new BadInputException(
          "a second derivative needs degree 2 or more, or a bandwidth: at a lower degree only isolated weights are C2, each at its own bandwidth");
    }
  }

  /** The pair for the values, under white noise. */
  public Objective(int degree, Stage stage, OptionalDouble bandwidth) {
    this(degree, stage, bandwidth, Application.NONE);
  }

  /** The pair of the limit curve, or of the filter, in an application. */
  public Objective in(Application other) {
    return new Objective(degree, stage == Stage.FILTER ? stage : Stage.LIMIT, bandwidth, other);
  }

  /** The paper's pair: one step, as the bandwidth grows. */
  public static Objective of(int degree) {
    return new Objective(degree, Stage.STEP, OptionalDouble.empty());
  }

  /** The same pair at another stage. */
  public Objective at(Stage other) {
    return new Objective(degree, other, bandwidth, application);
  }

  /** The same pair at a given bandwidth. */
  public Objective at(double other) {
    return new Objective(degree, stage, OptionalDouble.of(other), application);
  }

  /** A weight's scheme of this degree at a bandwidth, which at the stage filter is a filter. */
  public Scheme scheme(Weight weight, double at) {
    return stage == Stage.FILTER
        ? Scheme.filter(weight, degree, at)
        : new Scheme(weight, degree, at);
  }

  /** The bandwidth between two nodes at which the weight counts: a filter uses every second one. */
  @Internal
  public int stride() {
    return stage == Stage.FILTER ? 2 : 1;
  }

  /** The last of those nodes that so many taps allow. */
  @Internal
  public static int lastNode(Stage stage, int degree, int derivative, double taps) {
    return (int)
        Math.floor(
            (taps - 1 - (stage == Stage.FILTER ? Fir.tapsOfDerivative(degree, derivative) : 0))
                / 2);
  }

  /** The order k: errors shrink as the k-th power of the spacing. */
  public int order() {
    return Kernel.order(degree);
  }

  /** The least noise over all weights, which is known for one step only. */
  public Optional<Floor> floor() {
    if (stage != Stage.STEP) {
      return Optional.empty();
    }
    return Optional.of(
        bandwidth.isPresent() ? new Floor(degree, bandwidth.getAsDouble()) : new Floor(degree));
  }

  /** The pair in words. */
  public String describe() {
    return "degree "
        + degree
        + (stage == Stage.STEP
            ? ", one step, "
            : stage == Stage.LIMIT ? ", limit curve, " : ", filter, ")
        + (bandwidth.isPresent()
            ? "bandwidth " + Decimals.full(bandwidth.getAsDouble())
            : "large bandwidth")
        + application.describe();
  }

  /** The power of the bias in the efficiency, as in "1/4". */
  public String efficiencyPower() {
    return (2 * application.derivative() + 1) + "/" + order();
  }

  /**
   * B^((2ν+1)/k) V for the derivative ν. When the bandwidth is free, the weight with the least is
   * the most efficient.
   */
  public double efficiency(Score score) {
    return Math.pow(score.bias(), (2.0 * application.derivative() + 1) / order()) * score.noise();
  }

  /**
   * The weight's bias and noise.
   *
   * @throws BadInputException if the weight has no scheme or no limit at this bandwidth
   */
  public Score score(Weight weight) {
    if (bandwidth.isPresent()) {
      return score(scheme(weight, bandwidth.getAsDouble()));
    }
    Kernel kernel = new Kernel(weight, degree);
    return stage != Stage.LIMIT
        ? new Score(kernel.bias(), kernel.noise())
        : new Score(
            kernel.bias() / (1 - Math.pow(2, -order())),
            kernel.limitNoise(application.derivative()));
  }

  Score score(Scheme scheme) {
    Mask mask = scheme.weighted();
    int order = order();
    double[] moments = new double[2];
    double[] squares = new double[2];
    for (int l = mask.firstIndex(); l <= mask.lastIndex(); l++) {
      double term = mask.at(l);
      squares[l & 1] += term * term;
      for (int power = 0; power < order; power++) {
        term *= l;
      }
      moments[l & 1] += term;
    }
    double scale = 1 << order;
    return stage == Stage.STEP
        ? new Score(
            Math.max(Math.abs(moments[0]), Math.abs(moments[1])) / scale,
            Math.max(squares[0], squares[1]))
        : new Score(
            Math.abs(moments[0] + moments[1]) / (stage == Stage.FILTER ? 1 : 2 * (scale - 1)),
            LimitFunction.noise(scheme, application.derivative(), application.correlation()));
  }
}
