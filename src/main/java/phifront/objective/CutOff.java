package phifront.objective;

import phifront.scheme.Response;

/** The frequency at which half the power is left, in cycles per sample. More is better. */
final class CutOff implements Criterion {
  @Override
  public String name() {
    return "cutoff";
  }

  @Override
  public double measure(Measures weight) {
    return Response.of(weight.scheme()).cutOff();
  }

  @Override
  public boolean isLogarithmic() {
    return true;
  }

  @Override
  public double scaled(double frequency) {
    return -Math.log(frequency);
  }
}
