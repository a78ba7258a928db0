package phifront.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.report.Wording;
import phifront.study.TuneResult;
import phifront.tune.Candidate;
import phifront.tune.Noise;
import phifront.tune.Tuning;

/** A tuned scheme for the terminal. */
final class TuneSummary {
  private static final int LISTED = 6;

  private TuneSummary() {}

  static void print(List<TuneResult> results, DataFile data, Terminal terminal) throws IOException {
    TuneResult result = results.get(0);
    Tuning tuning = result.tuning();
    terminal.println(
        "Best scheme: " + tuning.scheme() + "; it " + Wording.verdict(tuning.analysis()) + ".");
    terminal.println(Wording.error(results));
    List<Noise> noises = TuneResult.typicalNoises(results);
    for (int c = 0; c < Math.min(LISTED, data.names().size()); c++) {
      terminal.println(
          "Noise in "
              + Names.quote(data.names().get(c))
              + (results.size() > 1 ? ", the median of " + results.size() + " series: " : ": ")
              + Wording.noise(noises.get(c), result.settings())
              + ".");
    }
    if (data.names().size() > LISTED) {
      terminal.println("The noise in the other columns is in scheme.json.");
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "weight", "degree", "bandwidth", "approximation", "noise", "error"));
    rows.add(row("chosen", tuning.chosen()));
    tuning.classics().forEach(classic -> rows.add(row("best of", classic)));
    terminal.println("");
    terminal.table("", rows);
    terminal.println("");
    for (String remark : tuning.remarks()) {
      terminal.println(remark);
    }
    terminal.println(
        "For a smoother fit add --smoothing 4; for a more faithful one, --smoothing 0.25.");
  }

  private static List<String> row(String label, Candidate candidate) {
    return Stream.concat(Stream.of(label), Wording.cells(candidate).stream()).toList();
  }
}
