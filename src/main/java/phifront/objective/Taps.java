package phifront.objective;

/** The length of the mask, and of the filter that gives the limit curve at the samples. */
final class Taps implements Criterion {
  @Override
  public String name() {
    return "taps";
  }

  @Override
  public double measure(Measures weight) {
    return weight.scheme().mask().taps();
  }

  @Override
  public boolean isLogarithmic() {
    return true;
  }
}
