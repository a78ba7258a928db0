package phifront.signal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import phifront.base.Vectors;
import phifront.kernel.LocalFit;

/** The least-squares polynomial through a few points, by which other points are judged. */
final class Patch {
  private final Points points;
  private final int[] members;
  private final double centre;
  private final double radius;
  private final int terms;
  private final LocalFit fit;
  private final DoubleUnaryOperator polynomial;

  /** The polynomial has so many terms, or as many as the distinct positions leave room for. */
  Patch(Points points, int[] members, double centre, int mostTerms) {
    this.points = points;
    this.members = members;
    this.centre = centre;
    double[] x = Vectors.tabulate(members.length, i -> points.x(members[i]));
    Arrays.sort(x);
    int distinct = 1;
    for (int i = 1; i < x.length; i++) {
      distinct += x[i] - x[i - 1] > 1e-3 * (x[x.length - 1] - x[0]) ? 1 : 0;
    }
    radius = Math.max(1e-9, Math.max(centre - x[0], x[x.length - 1] - centre));
    terms = Math.min(mostTerms, distinct);
    fit =
        new LocalFit(
            Vectors.tabulate(members.length, i -> (points.x(members[i]) - centre) / radius),
            Vectors.tabulate(members.length, i -> points.weight(members[i])),
            terms);
    polynomial = fit.fitted(Vectors.tabulate(members.length, i -> points.y(members[i])));
  }

  double at(double x) {
    return polynomial.applyAsDouble((x - centre) / radius);
  }

  double residual(int index) {
    return points.y(index) - at(points.x(index));
  }

  /** The variance of the polynomial at its centre, over that of the typical value. */
  double variance() {
    double sum = 0;
    for (int i = 0; i < members.length; i++) {
      sum += fit.rule()[i] * fit.rule()[i] / points.weight(members[i]);
    }
    return sum;
  }

  /** The weighted sum of the members' squared residuals. */
  double squares() {
    double sum = 0;
    for (int member : members) {
      sum += Math.pow(residual(member), 2) * points.weight(member);
    }
    return sum;
  }

  int freedom() {
    return members.length - terms;
  }

  /** The noise level that the members' residuals suggest. */
  double scatter() {
    return Math.sqrt(squares() / Math.max(1, freedom()));
  }
}
