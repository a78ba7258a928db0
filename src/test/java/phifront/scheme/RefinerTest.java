package phifront.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.Vectors;
import phifront.weight.Weights;

class RefinerTest {
  private final Random random = new Random(1);

  private static Scheme scheme(String weight, int degree, double bandwidth) {
    return new Scheme(Weights.parse(weight), degree, bandwidth);
  }

  /** The definition gᵢ = Σⱼ a_(i−2j) fⱼ on periodic data. */
  private static double[] periodicStep(Mask mask, double[] data) {
    double[] next = new double[2 * data.length];
    for (int j = 0; j < data.length; j++) {
      for (int l = mask.firstIndex(); l <= mask.lastIndex(); l++) {
        next[Math.floorMod(2 * j + l, next.length)] += mask.at(l) * data[j];
      }
    }
    return next;
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1.5, 9000, 2",
    "1, 2.5, 700, 1",
    "3, 3.7, 3, 4",
    "3, 9.5, 20011, 3",
    "3, 10.5, 2500, 5",
    "5, 41.5, 30000, 3",
    "3, 41.5, 7, 3",
    "3, 450.5, 5000, 2"
  })
  void closedCurvesFollowTheDefinition(int degree, double bandwidth, int count, int levels) {
    Scheme scheme = scheme("epan", degree, bandwidth);
    double[][] data = {random.doubles(count).toArray(), random.doubles(count).toArray()};
    double[][] refined = new Refiner(scheme).refine(Samples.closed(data), levels);
    for (int c = 0; c < 2; c++) {
      double[] expected = data[c];
      for (int level = 0; level < levels; level++) {
        expected = periodicStep(scheme.mask(), expected);
      }
      assertThat(MathArrays.distanceInf(refined[c], expected)).isLessThan(1e-12);
    }
  }

  /** Long data are refined in blocks, and the last block may have any length. */
  @Test
  void aLineIsKeptAtEveryLength() {
    Refiner refiner = new Refiner(scheme("epan", 3, 9.5));
    for (int count = 250; count < 9000; count += 7) {
      Samples line = Samples.open(Vectors.tabulate(count, i -> i));
      int levels = 1 + count % 4;
      double[] expected =
          Vectors.tabulate((int) line.refinedRows(levels), i -> Math.scalb((double) i, -levels));
      DoubleBuffer streamed = DoubleBuffer.allocate(expected.length);
      refiner.stream(
          line, levels, (columns, from, to) -> streamed.put(columns[0], from, to - from));
      assertThat(MathArrays.distanceInf(refiner.refine(line, levels)[0], expected))
          .as("%d samples", count)
          .isLessThan(1e-9);
      assertThat(MathArrays.distanceInf(streamed.array(), expected))
          .as("%d samples, streamed", count)
          .isLessThan(1e-9);
    }
  }

  @Test
  void polynomialsAreKeptAtEndsGapsAndUnevenPositions() {
    for (int trial = 0; trial < 160; trial++) {
      int degree = trial % 10;
      int count = trial % 16 == 0 ? 9000 : 2 * degree + 6 + random.nextInt(80);
      double bandwidth = (degree | 1) + 0.2 + Math.pow(300, random.nextDouble()) - 1;
      Scheme scheme =
          scheme(
              List.of("rect", "epan", "p4q5", "exp:5").get(random.nextInt(4)), degree, bandwidth);
      double[] x =
          trial % 3 == 0
              ? random.doubles(count, -1, 1).sorted().toArray()
              : Vectors.range(1, -1, count);
      PolynomialFunction polynomial =
          new PolynomialFunction(random.doubles(degree + 1, -1, 1).toArray());
      boolean gaps = random.nextBoolean();
      double[] y =
          Vectors.tabulate(
              count, i -> gaps && (i == 0 || i % 9 > 6) ? Double.NaN : polynomial.value(x[i]));
      Samples samples = new Samples(x, List.of(y), false);
      double[] refined = new Refiner(scheme).refine(samples, 3)[0];
      assertThat(refined).hasSize(8 * (count - 1) + 1);
      double[] expected =
          Vectors.tabulate(
              refined.length, row -> polynomial.value(samples.refinedPosition(row, 3)));
      assertThat(MathArrays.distanceInf(refined, expected)).as("%s", scheme).isLessThan(1e-9);
      assertThat(
              MathArrays.distanceInf(
                  new Refiner(scheme).limit(samples)[0], Vectors.map(x, polynomial::value)))
          .isLessThan(1e-9);
    }
  }

  @Test
  void endsAndGapsUseTheWeightedFitOnTheSamplesThatExist() {
    Scheme scheme = scheme("tcub", 2, 21.5);
    double[] y = Vectors.tabulate(60, i -> i == 30 || i == 31 ? Double.NaN : random.nextGaussian());
    double[] refined = new Refiner(scheme).refine(Samples.open(y), 1)[0];
    for (int row = 0; row < refined.length; row++) {
      RealMatrix design = MatrixUtils.createRealMatrix(y.length, 3);
      RealVector data = new ArrayRealVector(y.length);
      for (int i = 0; i < y.length; i++) {
        if (Math.abs(2 * i - row) < 21.5 && !Double.isNaN(y[i])) {
          double node = 2 * i - row;
          double root = Math.sqrt(scheme.weight().at(Math.abs(node) / 21.5));
          design.setRow(i, new double[] {root, root * node, root * node * node});
          data.setEntry(i, root * y[i]);
        }
      }
      assertThat(refined[row])
          .isCloseTo(new QRDecomposition(design).getSolver().solve(data).getEntry(0), within(1e-9));
    }
  }

  @Test
  void anInterpolatingSchemeKeepsEverySample() {
    double[] y = random.doubles(12).toArray();
    double[] refined = new Refiner(scheme("rect", 3, 3.7)).refine(Samples.open(y), 4)[0];
    assertThat(Vectors.tabulate(12, i -> refined[16 * i])).containsExactly(y);
  }

  @Test
  void repeatedPositionsAllCount() {
    Samples samples =
        new Samples(new double[] {1, 0, 0, 0}, List.of(new double[] {8, 0, 1, 2}), false);
    assertThat(new Refiner(scheme("rect", 0, 9.5)).refine(samples, 1)[0])
        .containsExactly(new double[] {2.75, 2.75, 2.75}, within(1e-14));
  }

  @Test
  void degreeZeroKeepsMonotoneDataMonotoneAndInRangeEverywhere() {
    for (int trial = 0; trial < 300; trial++) {
      int count = 5 + random.nextInt(120);
      double[] x =
          trial % 2 == 0
              ? Vectors.range(0, 1, count)
              : random
                  .doubles(count)
                  .map(u -> Math.pow(u, 3) + (u > 0.6 ? 2 : 0))
                  .sorted()
                  .toArray();
      double[] y = random.doubles(count).map(u -> Math.floor(4 * u)).sorted().toArray();
      int hole = 1 + random.nextInt(count - 1);
      Arrays.fill(y, hole, Math.min(count, hole + random.nextInt(20)), Double.NaN);
      Scheme scheme =
          scheme(
              List.of("rect", "epan", "bisq", "trwt").get(random.nextInt(4)),
              0,
              0.1 + Math.pow(200, random.nextDouble()));
      double[] curve = new Refiner(scheme).refine(new Samples(x, List.of(y), false), 3)[0];
      for (int i = 1; i < curve.length; i++) {
        assertThat(curve[i])
            .as("%s, trial %d", scheme, trial)
            .isBetween(Math.max(0, curve[i - 1] - 1e-12), 3 + 1e-12);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "rect, 0, 4.5, 40",
    "epan, 3, 9.5, 60",
    "epan, 3, 3.5, 20",
    "trwt, 7, 20.5, 23",
    "epan, 1, 40.5, 9",
    "rect, 9, 10.5, 70"
  })
  void theLimitIsWhatManyLevelsGiveAndWhatTheEndRulesSay(
      String weight, int degree, double bandwidth, int count) {
    Scheme scheme = scheme(weight, degree, bandwidth);
    double[] y = random.doubles(count).toArray();
    double[] deep = new Refiner(scheme).refine(Samples.open(y), 15)[0];
    double[] expected = Vectors.tabulate(count, i -> deep[i << 15]);
    // At degree 0 the first value moves by half as much at each level, which leaves 2⁻¹⁵ of a
    // slope.
    assertThat(new Refiner(scheme).limit(Samples.open(y))[0])
        .containsExactly(expected, within(degree == 0 ? 1e-4 : 1e-7));
    double[][] rules = EndRules.of(scheme, count);
    assertThat(Vectors.tabulate(rules.length, i -> Vectors.dot(rules[i], y)))
        .containsExactly(Arrays.copyOf(expected, rules.length), within(degree == 0 ? 1e-4 : 1e-7));
  }

  @ParameterizedTest
  @CsvSource({"0, 12.5, 0", "1, 12.5, 0", "3, 21.5, 0", "3, 21.5, 0.6", "6, 30.5, 0.3"})
  void noiseGainsAreExactInsideAndCloseAtEndsAndGaps(int degree, double bandwidth, double rho) {
    int count = 200;
    Refiner refiner = new Refiner(scheme("epan", degree, bandwidth));
    double[][] impulses = new double[count][];
    Arrays.setAll(
        impulses,
        j -> Vectors.tabulate(count, i -> i >= 140 && i < 143 ? Double.NaN : i == j ? 1 : 0));
    Samples samples = Samples.open(impulses);
    double[][] shares = refiner.limit(samples);
    double[] gains = refiner.noiseGains(samples, 0, rho);
    for (int i = 0; i < count; i++) {
      double variance = 0;
      for (int j = 0; j < count * count; j++) {
        double product = shares[j / count][i] * shares[j % count][i];
        variance += product == 0 ? 0 : product * Math.pow(rho, Math.abs(j / count - j % count));
      }
      assertThat(Math.sqrt(gains[i]))
          .as("node %d", i)
          .isCloseTo(Math.sqrt(variance), withinPercentage(i > 40 && i < 100 ? 1e-8 : 15));
    }
  }

  @Test
  void refusesWhatIsNoCurve() {
    assertThatThrownBy(() -> Samples.open(new double[] {1})).hasMessageContaining("two positions");
    assertThatThrownBy(() -> Samples.open(new double[] {1, Double.POSITIVE_INFINITY}))
        .hasMessageContaining("1e150");
    assertThatThrownBy(() -> Samples.open(new double[] {Double.NaN, Double.NaN}))
        .hasMessageContaining("missing");
  }

  /** Many columns take their ends from rules, and few by refinement. */
  @Test
  void theLimitOfManyColumnsIsThatOfEachAlone() {
    Random random = new Random(3);
    double[][] columns =
        IntStream.range(0, 80)
            .mapToObj(c -> Vectors.tabulate(700, i -> random.nextGaussian()))
            .toArray(double[][]::new);
    for (Scheme scheme :
        List.of(
            new Scheme(Weights.RECT, 0, 5.5),
            new Scheme(Weights.parse("epan"), 5, 21.5),
            new Scheme(Weights.parse("epan"), 3, 150.5))) {
      Refiner refiner = new Refiner(scheme);
      assertThat(refiner.limit(Samples.open(columns))[7])
          .containsExactly(refiner.limit(Samples.open(columns[7]))[0], within(1e-10));
    }
  }
}
