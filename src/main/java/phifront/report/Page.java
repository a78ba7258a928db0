package phifront.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import phifront.base.Vectors;
import phifront.chart.Thinning;
import phifront.format.Json;
import phifront.format.Version;

/**
 * Fills an HTML template. Text is escaped; styles, scripts and data are inlined, so it works
 * offline.
 */
final class Page {
  private static final int DIGITS = 5;

  private Page() {}

  static String render(String name, Map<String, Object> values, Json data) {
    Map<String, Object> context = new HashMap<>(values);
    context.put("style", resource("report.css"));
    context.put("script", resource("plot.js") + resource("zoom.js") + resource(name + ".js"));
    context.put("data", data.embedded());
    context.put("version", Version.current());
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .withLoader(body -> new StringReader(resource(name + ".html")))
        .compile(resource("page.html"))
        .execute(context);
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The values to a hundred-thousandth of their range, which is all that a drawing can show. */
  static double[] coarse(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    double unit = Math.pow(10, DIGITS - Math.ceil(Math.log10(all.getMax() - all.getMin())));
    return Double.isFinite(unit)
        ? Vectors.map(values, value -> Math.rint(value * unit) / unit)
        : values;
  }

  /** The chosen points of a series, without the missing ones. */
  static Json series(double[] x, double[] y, int[] indices) {
    int[] known = Arrays.stream(indices).filter(i -> !Double.isNaN(x[i] + y[i])).toArray();
    return new Json()
        .put("x", coarse(Vectors.pick(x, known)))
        .put("y", coarse(Vectors.pick(y, known)));
  }

  static Json series(double[] x, double[] y) {
    return series(x, y, Thinning.evenly(x.length, x.length));
  }
}
