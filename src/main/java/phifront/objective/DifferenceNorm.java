package phifront.objective;

import phifront.analysis.AsymptoticNorm;
import phifront.analysis.Screen;
import phifront.base.BadInputException;

/**
 * The norm of one step of the difference scheme, or without a bandwidth its limit. Below 1, the
 * scheme converges.
 */
final class DifferenceNorm implements Criterion {
  @Override
  public String name() {
    return "difference-norm";
  }

  @Override
  public double measure(Measures weight) {
    if (weight.objective().bandwidth().isPresent()) {
      return Screen.differenceNorm(weight.scheme().mask());
    }
    AsymptoticNorm limit = new AsymptoticNorm(weight.weight(), weight.objective().degree());
    return limit.exists() ? limit.norm() : Double.NaN;
  }

  @Override
  public boolean isLogarithmic() {
    return true;
  }

  @Override
  public void check(Objective objective) {
    if (objective.stage() == Stage.FILTER) {
      throw new BadInputException(
          "every filter has the difference norm of its interpolation, so it is no objective at that stage");
    }
  }
}
