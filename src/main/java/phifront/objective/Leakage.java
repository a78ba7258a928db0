package phifront.objective;

import phifront.base.BadInputException;
import phifront.scheme.Response;

/** The largest gain of the limit curve at the samples over the stop band, in dB. */
final class Leakage implements Criterion {
  @Override
  public String name() {
    return "leakage";
  }

  @Override
  public double measure(Measures weight) {
    return Response.of(weight.scheme())
        .leakage(weight.objective().application().stopBand().orElseThrow());
  }

  @Override
  public double scaled(double decibels) {
    return decibels / 100;
  }

  @Override
  public String unit() {
    return " dB";
  }

  @Override
  public void check(Objective objective) {
    if (objective.application().stopBand().isEmpty()) {
      throw new BadInputException("leakage needs a stop band, as in --stopband 0.25");
    }
  }
}
