package phifront.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import phifront.fit.Fit;
import phifront.scheme.Response;
import phifront.scheme.Scheme;
import phifront.tune.TuneSettings;
import phifront.tune.Tuner;

/** Finds what a user should know about the choice of a scheme. */
final class ChoiceFindings {
  /** Weights whose errors lie within this share of each other make little difference. */
  private static final double LITTLE = 0.05;

  private ChoiceFindings() {}

  /** A blend in every column makes those on the one scheme beside the point. */
  static List<Finding> of(Tuner.Outcome outcome, List<Fit> fits) {
    int width = fits.get(0).raw().width();
    List<Integer> blended =
        IntStream.range(0, width)
            .filter(c -> fits.get(0).settings().blends(c, width))
            .boxed()
            .toList();
    List<Finding> found = new ArrayList<>();
    if (outcome.settings().mayBlend() && !blended.isEmpty()) {
      found.add(new Finding.Blended(blended));
    }
    if (blended.size() < width) {
      found.addAll(ofScheme(outcome, fits));
    }
    return found;
  }

  private static List<Finding> ofScheme(Tuner.Outcome outcome, List<Fit> fits) {
    int width = fits.get(0).raw().width();
    TuneSettings settings = outcome.settings();
    Scheme scheme = outcome.scheme();
    List<Finding> found = new ArrayList<>();
    double step = fits.stream().mapToDouble(fit -> fit.raw().spacing()).min().orElseThrow();
    settings
        .stopBand()
        .map(band -> new Finding.LeakageInBand(Response.of(scheme).leakage(band.times(step))))
        .ifPresent(found::add);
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
}
