package phifront.objective;

import phifront.analysis.Screen;

/** How far the limit curve of a unit step leaves [0, 1]. */
final class StepOvershoot implements Criterion {
  @Override
  public String name() {
    return "overshoot";
  }

  @Override
  public double measure(Measures weight) {
    return Screen.overshoot(weight.scheme());
  }
}
