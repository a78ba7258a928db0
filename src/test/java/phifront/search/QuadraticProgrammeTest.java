package phifront.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import phifront.base.Vectors;

class QuadraticProgrammeTest {
  private static double[][] normal(Random random, int rows, int columns) {
    double[][] matrix = new double[rows][];
    Arrays.setAll(matrix, i -> Vectors.tabulate(columns, j -> random.nextGaussian()));
    return matrix;
  }

  /** The conditions of Karush, Kuhn and Tucker prove the optimum of a convex programme. */
  @Test
  void theSolutionMeetsTheConditionsOfAnOptimumWithRepeatedRowsToo() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int size = 1 + random.nextInt(12);
      double[][] factor = normal(random, size, size);
      RealMatrix columns = MatrixUtils.createRealMatrix(factor);
      RealMatrix inverse = columns.transpose().multiply(columns);
      double[] gradient = Vectors.map(normal(random, 1, size)[0], g -> 5 * g);
      double[][] rows = normal(random, 2 + random.nextInt(60), size);
      double[] bounds = Vectors.tabulate(rows.length, i -> random.nextInt(3) * random.nextDouble());
      rows[1] = rows[0];
      bounds[1] = bounds[0];
      QuadraticProgramme solved = new QuadraticProgramme(factor, gradient, rows, bounds);
      double[] point = solved.point();
      for (int i = 0; i < rows.length; i++) {
        assertThat(Vectors.dot(rows[i], point)).isLessThan(bounds[i] + 1e-8);
      }
      double[] pull = gradient.clone();
      int[] active = solved.active();
      for (int i = 0; i < active.length; i++) {
        assertThat(solved.prices()[i]).isNotNegative();
        assertThat(Vectors.dot(rows[active[i]], point)).isCloseTo(bounds[active[i]], within(1e-8));
        Vectors.add(pull, solved.prices()[i], rows[active[i]]);
      }
      assertThat(Vectors.map(inverse.operate(pull), x -> -x)).containsExactly(point, within(1e-7));
      double[] changes = normal(random, 1, active.length)[0];
      double[] step = solved.stepFor(changes);
      assertThat(Vectors.tabulate(active.length, i -> Vectors.dot(rows[active[i]], step)))
          .containsExactly(changes, within(1e-7));
    }
  }
}
