package phifront.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.Vectors;
import phifront.scheme.Ends;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.tune.TuneSettings;
import phifront.weight.Weights;

class SketchTest {
  @ParameterizedTest
  @CsvSource({
    "epan, 3, 3999.5, HALF",
    "epan, 6, 4000.5, FULL",
    "rect, 1, 5345.5, HALF",
    "trwt, 2, 9000, FULL",
    "rect, 3, 30000, HALF"
  })
  void aSketchLiesWellWithinTheFitsNoise(String weight, int degree, double bandwidth, Ends ends) {
    Random random = new Random(degree);
    double[] y = Vectors.tabulate(20_011, i -> Math.sin(i / 3000.0) + random.nextGaussian());
    y[777] = Double.NaN;
    Scheme scheme = new Scheme(Weights.parse(weight), degree, bandwidth).withEnds(ends);
    Fit fit =
        Fitter.fit(
                List.of(Samples.open(y)), new Recipe(scheme, TuneSettings.DEFAULT.withOneScheme()))
            .get(0);
    double[] places = Vectors.tabulate(2002, i -> 10 * i);
    double[] sketch = fit.sketch(scheme, places)[0];
    for (int i = 0; i < places.length; i++) {
      assertThat(sketch[i])
          .isCloseTo(
              fit.atNodes(0, 0)[10 * i],
              within(bandwidth < 4000 ? 0 : 0.3 * fit.band(0, 0, places[i]) / 1.96));
    }
  }
}
