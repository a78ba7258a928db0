package phifront.format;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import phifront.data.DataFile;
import phifront.scheme.Fir;
import phifront.study.ColumnFit;
import phifront.study.TuneResult;
import phifront.tune.Candidate;
import phifront.tune.Noise;
import phifront.tune.Tuning;

/**
 * The {@code scheme.json} of {@code tune}: the scheme, what the next file needs, and how it was
 * found.
 */
public final class TuneJson {
  private TuneJson() {}

  /** The results are those of the file's series. */
  public static Json of(
      List<TuneResult> results,
      DataFile data,
      List<String> doubts,
      List<String> warnings,
      List<String> remarks) {
    TuneResult result = results.get(0);
    Tuning tuning = result.tuning();
    List<Json> series = new ArrayList<>();
    for (int s = 0; s < results.size() && !data.seriesNames().isEmpty(); s++) {
      series.add(
          new Json()
              .put("id", data.series().get(s).name())
              .put("rows", results.get(s).samples().rows())
              .put("columns", columns(data, results.subList(s, s + 1))));
    }
    return Json.document()
        .putAll(SchemeJson.of(tuning.analysis()))
        .putAll(SchemeJson.of(new Fir(tuning.scheme(), result.settings().derivative())))
        .put("reading", ReadingJson.of(data.reading()))
        .put("treatment", Treatment.json(result.settings()))
        .put(
            "tuning",
            new Json()
                .put("position", data.positionName())
                .put("columns", columns(data, results))
                .put("by", data.seriesNames())
                .put("series", series)
                .put("closed", result.samples().isClosed())
                .put("reference", result.settings().isReference())
                .put("shape", result.settings().shapes().stream().sorted().toList())
                .put(
                    "error",
                    doubts.isEmpty()
                        ? OptionalDouble.of(TuneResult.error(results))
                        : OptionalDouble.empty())
                .put("doubts", doubts)
                .put("bandwidth_in_position_units", tuning.chosen().bandwidth() * data.spacing())
                .put("chosen", candidate(tuning.chosen()))
                .put("classics", tuning.classics().stream().map(TuneJson::candidate).toList())
                .put("front", tuning.front().stream().map(TuneJson::candidate).toList())
                .put("remarks", remarks)
                .put("warnings", Stream.concat(doubts.stream(), warnings.stream()).toList()));
  }

  private static List<Json> columns(DataFile data, List<TuneResult> results) {
    List<Noise> noises = TuneResult.typicalNoises(results);
    List<Json> columns = new ArrayList<>();
    for (int c = 0; c < noises.size(); c++) {
      int column = c;
      List<ColumnFit> fits = results.stream().map(result -> result.fits().get(column)).toList();
      columns.add(
          new Json()
              .put("name", data.names().get(c))
              .put("sigma", noises.get(c).sigma())
              .put("correlation", noises.get(c).correlation())
              .put(
                  "outliers",
                  results.get(0).settings().keepsOutliers()
                      ? 0
                      : fits.stream().mapToInt(fit -> fit.outliers().size()).sum())
              .put("heavy_tails", fits.stream().anyMatch(ColumnFit::hasHeavyTails))
              .put("jumps", fits.stream().mapToInt(fit -> fit.jumps().size()).sum()));
    }
    return columns;
  }

  private static Json candidate(Candidate candidate) {
    return new Json()
        .put("weight", candidate.weight().written())
        .put("degree", candidate.degree())
        .put("bandwidth", candidate.bandwidth())
        .put("approximation", candidate.approximation())
        .put("noise", candidate.noise())
        .put("error", candidate.error())
        .put("score", candidate.score());
  }
}
