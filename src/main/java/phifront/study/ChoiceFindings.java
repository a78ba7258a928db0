package phifront.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.fit.Fit;
import phifront.scheme.Response;
import phifront.scheme.Scheme;
import phifront.tune.Doubt;
import phifront.tune.TuneSettings;
import phifront.tune.Tuner;

/** Finds what a user should know about the choice of a scheme. */
final class ChoiceFindings {
  /** Weights whose errors lie within this share of each other make little difference. */
  private static final double LITTLE = 0.05;

  /** What an adaptive fit would gain is tried on so many columns, spread over the data. */
  private static final int TRIED = 4;

  /** It is recommended if it would leave no more than this share of the error. */
  private static final double CLEARLY_BETTER = 0.82;

  private ChoiceFindings() {}

  /** A better kind of fit makes the rest beside the point, and so does an adaptive one. */
  static List<Finding> of(Tuner.Outcome outcome, List<Fit> fits) {
    return outcome.settings().isAdaptive()
        ? List.of()
        : blend(outcome.settings(), fits).map(List::of).orElseGet(() -> ofScheme(outcome, fits));
  }

  private static List<Finding> ofScheme(Tuner.Outcome outcome, List<Fit> fits) {
    TuneSettings settings = outcome.settings();
    Scheme scheme = outcome.scheme();
    List<Finding> found = new ArrayList<>();
    double step = fits.stream().mapToDouble(fit -> fit.raw().spacing()).min().orElseThrow();
    settings
        .stopBand()
        .map(band -> new Finding.LeakageInBand(Response.of(scheme).leakage(band.times(step))))
        .ifPresent(found::add);
    int width = fits.get(0).raw().width();
    if (outcome.tooShort()
        || fits.stream()
            .allMatch(fit -> IntStream.range(0, width).allMatch(c -> fit.noise(c).sigma() == 0))) {
      found.add(outcome.tooShort() ? Finding.Edge.TOO_SHORT : Finding.Edge.NO_NOISE);
      return found;
    }
    double spread =
        outcome.classics().stream()
            .mapToDouble(other -> Math.abs(other.score() / outcome.chosen().score() - 1))
            .max()
            .orElse(1);
    if (spread < LITTLE) {
      found.add(new Finding.WeightsAlike(spread));
    }
    if (outcome.widest()) {
      found.add(Finding.Edge.WIDEST);
    }
    if (scheme.interpolates() && settings.derivative() == 0 && !settings.hasBandwidth()) {
      found.add(Finding.Edge.NARROWEST);
    }
    if (scheme.degree() >= Tuner.HIGHEST_DEGREE - 1 && settings.degree().isEmpty()) {
      found.add(Finding.Edge.HIGHEST_DEGREE);
    }
    if (!settings.shapes().isEmpty()) {
      found.add(Finding.Edge.SHAPE_RULES);
    }
    return found;
  }

  private static Optional<Finding> blend(TuneSettings settings, List<Fit> fits) {
    if (settings.derivative() > 0
        || settings.stopBand().isPresent()
        || settings.isReference()
        || settings.hasBandwidth()
        || !settings.shapes().isEmpty()
        || settings.smoothing() != 1) {
      return Optional.empty();
    }
    int width = fits.get(0).raw().width();
    int count = width * fits.size();
    int tried = Math.min(TRIED, count);
    double log =
        IntStream.range(0, tried)
            .parallel()
            .map(i -> (int) ((long) i * count / tried))
            .mapToDouble(i -> Math.log(share(fits.get(i / width), i % width)))
            .average()
            .orElseThrow();
    return Math.exp(log) > CLEARLY_BETTER
        ? Optional.empty()
        : Optional.of(new Finding.BlendIsBetter(Math.exp(log)));
  }

  /** Under the wrong noise, or among wild values, a blend would only follow that noise. */
  private static double share(Fit fit, int column) {
    boolean misled =
        fit.inspection(column).hasHeavyTails()
            || fit.doubt(column)
                .filter(doubt -> doubt.cause() != Doubt.Cause.MISSED_FEATURE)
                .isPresent();
    return misled ? 1 : fit.blendShare(column);
  }
}
