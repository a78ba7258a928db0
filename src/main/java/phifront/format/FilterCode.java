package phifront.format;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.scheme.Ends;
import phifront.scheme.Fir;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

/** A scheme's true filter at the samples, as its taps or as C for a stream of samples. */
public enum FilterCode {
  FIR("fir", "fir.txt"),
  STREAM("stream.h", "stream.h");

  private final String export;
  private final String fileName;

  FilterCode(String export, String fileName) {
    this.export = export;
    this.fileName = fileName;
  }

  /** The form that --export names so. */
  public static Optional<FilterCode> named(String name) {
    return Arrays.stream(values()).filter(form -> form.export.equalsIgnoreCase(name)).findFirst();
  }

  public String fileName() {
    return fileName;
  }

  /** The text for a scheme that is proven to converge and to have this derivative. */
  public String write(Scheme scheme, int derivative) {
    Fir fir = new Fir(scheme, derivative);
    List<String> taps = Arrays.stream(fir.taps()).mapToObj(Export::literal).toList();
    if (this == FIR) {
      return String.join("\n", taps) + "\n";
    }
    String header =
        "The filter of "
            + Weights.brief(scheme.weight())
            + ", degree "
            + scheme.degree()
            + ", bandwidth "
            + Decimals.full(scheme.bandwidth())
            + (scheme.isFilter() ? ", stage filter" : "")
            + ", written by phifront "
            + Version.current()
            + ". Each call of smooth_push takes one sample, and returns "
            + List.of(
                    "the smoothed value",
                    "the first derivative, per sample,",
                    "the second derivative, per sample squared,")
                .get(derivative)
            + " with a delay of "
            + Names.count(fir.delay(), "sample")
            + ". From call "
            + fir.length()
            + " on, that is the number of phifront smooth --keep-outliers"
            + (scheme.ends() == Ends.FULL ? " --ends half." : ".")
            + " Before it, the first sample stands in for the earlier ones. The cut-off is "
            + Decimals.rounded(fir.cutOff(), 4)
            + " of the sampling rate.";
    return SmootherCode.fill(
        fileName,
        Map.of(
            "header",
            SmootherCode.wrapped(header),
            "count",
            fir.length(),
            "delay",
            fir.delay(),
            "taps",
            taps));
  }
}
