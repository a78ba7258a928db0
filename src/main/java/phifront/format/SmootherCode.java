package phifront.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.text.WordUtils;
import phifront.analysis.Analysis;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.scheme.EndRules;
import phifront.scheme.Ends;
import phifront.scheme.LimitDerivatives;
import phifront.scheme.Scheme;
import phifront.tune.TuneSettings;
import phifront.weight.WeightCode;
import phifront.weight.Weights;

/**
 * A scheme's smoother as a function named {@code smooth}, in a file that needs nothing of phifront.
 */
public enum SmootherCode {
  NUMPY("smooth.py", WeightCode.NUMPY),
  MATLAB("smooth.m", WeightCode.MATLAB),
  C("smooth.h", WeightCode.C);

  private static final int HEADER_WIDTH = 96;

  private final String fileName;
  private final WeightCode language;

  SmootherCode(String fileName, WeightCode language) {
    this.fileName = fileName;
    this.language = language;
  }

  /** The form that has this file name, such as "smooth.py". */
  public static Optional<SmootherCode> named(String name) {
    return Arrays.stream(values()).filter(form -> form.fileName.equalsIgnoreCase(name)).findFirst();
  }

  /** The name of the file. */
  public String fileName() {
    return fileName;
  }

  /**
   * The text of each file, for a scheme whose convergence is proven and that was tuned under these
   * settings.
   */
  public static Map<SmootherCode, String> of(Analysis analysis, TuneSettings treatment) {
    Scheme whole =
        analysis
            .scheme()
            .filter(known -> analysis.convergence().isProven())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "a smoother needs a weight, with which its ends are fitted, and a scheme that is proven to converge"));
    Scheme scheme = whole.fitting();
    List<String> levels = new ArrayList<>(List.of(Integer.toString(LimitDerivatives.MOST_LEVELS)));
    for (int order = 1;
        !whole.isFilter() && order <= Math.min(2, analysis.smoothness().orElseThrow().order());
        order++) {
      levels.add(Integer.toString(LimitDerivatives.endLevels(scheme, order)));
    }
    double[] breaks = scheme.weight().breaks();
    Map<String, Object> values = new HashMap<>();
    values.put("header", header(whole, treatment));
    values.put("filter", whole.isFilter() ? 1 : 0);
    values.put("degree", scheme.degree());
    values.put("bandwidth", Decimals.full(scheme.bandwidth()));
    values.put("support", Decimals.full(breaks[breaks.length - 1]));
    values.put("interpolates", scheme.interpolates() ? 1 : 0);
    values.put("levels", String.join(", ", levels));
    values.put("half", scheme.mask().lastIndex());
    values.put("full", scheme.ends() == Ends.FULL ? 1 : 0);
    values.put("stride", EndRules.stride(scheme));
    values.put("start", LimitDerivatives.samplesBehindAnEnd(scheme));
    Map<SmootherCode, String> texts = new EnumMap<>(SmootherCode.class);
    for (SmootherCode form : values()) {
      values.put("phi", form.language.of(scheme.weight()));
      texts.put(form, fill(form.fileName, values));
    }
    return texts;
  }

  /**
   * A weight's written form has no quote, line break or backslash, so it cannot leave a comment.
   */
  private static List<String> header(Scheme scheme, TuneSettings treatment) {
    String text =
        "The smoother of "
            + Weights.brief(scheme.weight())
            + ", degree "
            + scheme.degree()
            + ", bandwidth "
            + Decimals.full(scheme.bandwidth())
            + (scheme.isFilter() ? ", stage filter" : "")
            + (scheme.ends() == Ends.FULL ? ", full ends" : "")
            + ", written by phifront "
            + Version.current()
            + ". It is for equally spaced, complete data of an open curve, and gives the numbers of phifront smooth --keep-outliers to 1e-9 of the data's size."
            + " It leaves out the treatment of outliers and heavy tails, uncertainties, counts, gaps, and the noise bands."
            + (scheme.isFilter()
                ? " It gives the values alone; --export fir or stream.h with --derivative gives a derivative."
                : "")
            + ((treatment.stopBand().isPresent() && treatment.taps().isEmpty())
                ? " It subtracts no tones either: its filter removes them, but not near the ends."
                : "")
            + (treatment.notch().isPresent() ? " It does NOT subtract the tones of --notch." : "")
            + (treatment.isAdaptive()
                ? " The tuned fit was adaptive, and this is only its best single scheme, so it does NOT give smoothed.csv."
                : "");
    return wrapped(text);
  }

  /** The template of a file, filled in. */
  static String fill(String fileName, Map<String, Object> values) {
    try (InputStream in =
        Objects.requireNonNull(SmootherCode.class.getResourceAsStream(fileName))) {
      return Mustache.compiler()
          .escapeHTML(false)
          .compile(new String(in.readAllBytes(), UTF_8))
          .execute(values);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of the comment that heads a file. */
  static List<String> wrapped(String header) {
    return WordUtils.wrap(header, HEADER_WIDTH, "\n", false).lines().toList();
  }
}
