package phifront.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;
import phifront.base.Decimals;
import phifront.scheme.Mask;

/** Products of a mask's two subdivision matrices T₀ and T₁, where T_e has entries b_(2i−j+e). */
final class Products {
  /** Larger matrices are outside the work budget. */
  static final int LARGEST = 130;

  /** A product, named by its factors' indices, with the L-th root of its spectral radius. */
  record Product(String word, double rate) {}

  private Products() {}

  static int size(int maskLength) {
    return Math.max(1, maskLength - 1);
  }

  /** The short products, the fastest-growing first. Rates in doubles only propose candidates. */
  static List<Product> fastest(double[] mask) {
    int size = size(mask.length);
    int longest = size <= 12 ? 8 : size <= 24 ? 6 : size <= 48 ? 4 : 2;
    Mask entries = new Mask(0, mask);
    RealMatrix[] factors = new RealMatrix[2];
    for (int e = 0; e < 2; e++) {
      factors[e] = new Array2DRowRealMatrix(size, size);
      for (int i = 0; i < size * size; i++) {
        factors[e].setEntry(i / size, i % size, entries.at(2 * (i / size) - i % size + e));
      }
    }
    List<Product> products = new ArrayList<>();
    for (String word : words(longest)) {
      RealMatrix product = factors[word.charAt(0) - '0'];
      for (int i = 1; i < word.length(); i++) {
        product = product.multiply(factors[word.charAt(i) - '0']);
      }
      spectralRadius(product)
          .ifPresent(
              radius -> products.add(new Product(word, Math.pow(radius, 1.0 / word.length()))));
    }
    products.sort(Comparator.comparingDouble(product -> -Decimals.round(product.rate(), 9)));
    return products;
  }

  /** Rotating or repeating a word changes no rate, so the words below all their rotations do. */
  private static List<String> words(int longest) {
    List<String> words = new ArrayList<>();
    for (int length = 1; length <= longest; length++) {
      for (int bits = 0; bits < 1 << length; bits++) {
        String word = Integer.toBinaryString(bits | 1 << length).substring(1);
        if (IntStream.range(1, length)
            .allMatch(i -> word.compareTo(word.substring(i) + word.substring(0, i)) < 0)) {
          words.add(word);
        }
      }
    }
    return words;
  }

  /** The largest eigenvalue in size, unless the QR iteration fails. */
  private static OptionalDouble spectralRadius(RealMatrix matrix) {
    double scale = matrix.getNorm1();
    if (scale == 0 || !Double.isFinite(scale)) {
      return scale == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
    }
    double[][] triangle;
    try {
      triangle = new SchurTransformer(matrix.scalarMultiply(1 / scale)).getT().getData();
    } catch (MathIllegalStateException e) {
      return OptionalDouble.empty();
    }
    double radius = 0;
    for (int i = 0; i < triangle.length; i++) {
      if (i + 1 < triangle.length && Math.abs(triangle[i + 1][i]) > 1e-14) {
        double mean = (triangle[i][i] + triangle[i + 1][i + 1]) / 2;
        double product =
            triangle[i][i] * triangle[i + 1][i + 1] - triangle[i][i + 1] * triangle[i + 1][i];
        double spread = mean * mean - product;
        radius =
            Math.max(radius, spread < 0 ? Math.sqrt(product) : Math.abs(mean) + Math.sqrt(spread));
        i++;
      } else {
        radius = Math.max(radius, Math.abs(triangle[i][i]));
      }
    }
    return OptionalDouble.of(scale * radius);
  }
}
