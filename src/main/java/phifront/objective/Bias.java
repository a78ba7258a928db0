package phifront.objective;

/** The factor of the approximation error, which every objective has. */
final class Bias implements Criterion {
  @Override
  public String name() {
    return "bias";
  }

  @Override
  public double measure(Measures weight) {
    return weight.score().bias();
  }

  @Override
  public boolean isLogarithmic() {
    return true;
  }

  @Override
  public void check(Objective objective) {}
}
