package phifront.search;

import java.util.Arrays;
import phifront.base.Vectors;

/**
 * The least ½ xᵀBx + gᵀx with Ax ≤ b, for a positive definite B, by the dual active-set method of
 * Goldfarb and Idnani (Math. Program. 27, 1983, 1). It starts at the free minimum and takes in the
 * most violated row, so its work grows with the rows that bind, and hardly with the others.
 */
final class QuadraticProgramme {
  /** A row that is violated by less than this distance is met. */
  private static final double MET = 1e-13;

  /** A row depends on the active ones if less than this share of its square is new. */
  private static final double DEPENDENT = 1e-24;

  /** Rounding can make the method cycle, so it ends after so many steps for each variable. */
  private static final int MOST_STEPS = 30;

  private final double[][] rows;
  private final double[] bounds;
  private final double[] lengths;
  private final int size;

  /** The rows that are active, or that could not be met. */
  private final boolean[] settled;

  /** The rows that were violated when last looked at. */
  private final int[] suspects;

  private int suspected;

  /** The columns of J, for which JJᵀ = B⁻¹, and Jᵀ takes the active rows to a triangle R. */
  private final double[][] basis;

  /** The columns of R. */
  private final double[][] triangle;

  private final int[] active;
  private final double[] prices;
  private int count;
  private final double[] point;

  /** Solves it. The factor has the columns of any J with JJᵀ = B⁻¹, and is overwritten. */
  QuadraticProgramme(double[][] factor, double[] gradient, double[][] rows, double[] bounds) {
    this.rows = rows;
    this.bounds = bounds;
    size = gradient.length;
    basis = factor;
    triangle = new double[size][];
    active = new int[size];
    prices = new double[size];
    point = new double[size];
    for (double[] column : basis) {
      Vectors.add(point, -Vectors.dot(column, gradient), column);
    }
    lengths = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      lengths[i] = Math.sqrt(Vectors.dot(rows[i], rows[i]));
    }
    settled = new boolean[rows.length];
    suspects = new int[rows.length];
    for (int step = 0; step < MOST_STEPS * size; step++) {
      int worst = mostViolated();
      if (worst < 0) {
        Arrays.setAll(suspects, row -> row);
        suspected = rows.length;
        worst = mostViolated();
      }
      if (worst < 0) {
        break;
      }
      settled[worst] = true;
      takeIn(worst);
    }
  }

  /**
   * The worst of the suspects, or −1. Those that are met are cleared until all are looked at again.
   */
  private int mostViolated() {
    int worst = -1;
    double furthest = 0;
    int left = 0;
    for (int i = 0; i < suspected; i++) {
      int row = suspects[i];
      double over = settled[row] ? 0 : (Vectors.dot(rows[row], point) - bounds[row]) / lengths[row];
      if (over > MET) {
        suspects[left++] = row;
        worst = over > furthest ? row : worst;
        furthest = Math.max(furthest, over);
      }
    }
    suspected = left;
    return worst;
  }

  /** Raises a row's price until the row is met, and lets go of each whose price falls to 0. */
  private void takeIn(int row) {
    double price = 0;
    while (true) {
      double[] image = new double[size];
      double fresh = 0;
      for (int j = 0; j < size; j++) {
        image[j] = Vectors.dot(basis[j], rows[row]);
        fresh += j < count ? 0 : image[j] * image[j];
      }
      boolean independent = fresh > DEPENDENT * Vectors.dot(image, image);
      double full =
          independent
              ? (Vectors.dot(rows[row], point) - bounds[row]) / fresh
              : Double.POSITIVE_INFINITY;
      double[] falls = Arrays.copyOf(image, count);
      int leaving = -1;
      double length = full;
      for (int j = count - 1; j >= 0; j--) {
        falls[j] /= triangle[j][j];
        for (int i = 0; i < j; i++) {
          falls[i] -= falls[j] * triangle[j][i];
        }
        if (falls[j] > 0 && prices[j] / falls[j] < length) {
          length = prices[j] / falls[j];
          leaving = j;
        }
      }
      if (!Double.isFinite(length)) {
        return;
      }
      for (int j = 0; j < size; j++) {
        if (j < count) {
          prices[j] = Math.max(0, prices[j] - length * falls[j]);
        } else if (independent) {
          Vectors.add(point, -length * image[j], basis[j]);
        }
      }
      price += length;
      if (leaving < 0) {
        activate(row, price, image);
        return;
      }
      settled[active[leaving]] = false;
      release(leaving);
    }
  }

  private void activate(int row, double price, double[] image) {
    triangle[count] = image;
    active[count] = row;
    prices[count++] = price;
    for (int j = size - 2; j >= count - 1; j--) {
      rotate(j, count - 1);
    }
  }

  private void release(int place) {
    count--;
    System.arraycopy(triangle, place + 1, triangle, place, count - place);
    System.arraycopy(active, place + 1, active, place, count - place);
    System.arraycopy(prices, place + 1, prices, place, count - place);
    for (int j = place; j < count; j++) {
      rotate(j, j);
    }
  }

  /** The Givens rotation that clears entry j + 1 of one column of R. Earlier columns have none. */
  private void rotate(int j, int column) {
    double a = triangle[column][j];
    double b = triangle[column][j + 1];
    if (b == 0) {
      return;
    }
    double length = Math.sqrt(a * a + b * b);
    double cosine = a / length;
    double sine = b / length;
    for (int k = column; k < count; k++) {
      double upper = triangle[k][j];
      triangle[k][j] = cosine * upper + sine * triangle[k][j + 1];
      triangle[k][j + 1] = k == column ? 0 : cosine * triangle[k][j + 1] - sine * upper;
    }
    double[] left = basis[j];
    double[] right = basis[j + 1];
    for (int i = 0; i < size; i++) {
      double value = left[i];
      left[i] = cosine * value + sine * right[i];
      right[i] = cosine * right[i] - sine * value;
    }
  }

  /** The minimum. The array is this programme's own. */
  double[] point() {
    return point;
  }

  /** The rows that bind. */
  int[] active() {
    return Arrays.copyOf(active, count);
  }

  /** Their Lagrange multipliers. */
  double[] prices() {
    return Arrays.copyOf(prices, count);
  }

  /** The shortest step, in B's norm, that changes each binding row by so much. */
  double[] stepFor(double[] changes) {
    double[] shares = new double[count];
    double[] step = new double[size];
    for (int j = 0; j < count; j++) {
      shares[j] = (changes[j] - Vectors.dot(triangle[j], shares, 0, j)) / triangle[j][j];
      Vectors.add(step, shares[j], basis[j]);
    }
    return step;
  }
}
