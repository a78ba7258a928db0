package phifront.objective;

import phifront.scheme.Fir;

/** The length of the mask, and of the filter that gives the limit curve at the samples. */
final class Taps implements Criterion {
  @Override
  public String name() {
    return "taps";
  }

  @Override
  public double measure(Measures weight) {
    return new Fir(weight.scheme(), weight.objective().application().derivative()).length();
  }

  @Override
  public boolean isLogarithmic() {
    return true;
  }
}
