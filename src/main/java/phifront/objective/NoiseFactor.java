package phifront.objective;

/** The factor of the variance, which every objective has. */
final class NoiseFactor implements Criterion {
  @Override
  public String name() {
    return "noise";
  }

  @Override
  public double measure(Measures weight) {
    return weight.score().noise();
  }

  @Override
  public boolean isLogarithmic() {
    return true;
  }

  @Override
  public void check(Objective objective) {}
}
