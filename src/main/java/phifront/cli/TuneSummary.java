package phifront.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.report.Account;
import phifront.report.TuneWording;
import phifront.study.TuneResult;
import phifront.tune.Candidate;
import phifront.tune.Noise;
import phifront.tune.Tuning;

/** A tuned scheme for the terminal. */
final class TuneSummary {
  private static final int LISTED = 3;

  private TuneSummary() {}

  static void print(
      List<TuneResult> results, DataFile data, Account account, boolean verbose, Terminal terminal)
      throws IOException {
    TuneResult result = results.get(0);
    Tuning tuning = result.tuning();
    for (String lead : account.leads()) {
      terminal.println(lead);
    }
    List<String> doubts = account.doubts();
    if (!doubts.isEmpty()) {
      terminal.println(
          "Check this fit before you use it: its residuals contradict the noise that was assumed, as the warnings say.");
    }
    terminal.println(TuneWording.headline(results));
    terminal.println(TuneWording.bandwidth(results, data));
    terminal.println(TuneWording.filter(results, data));
    terminal.println(TuneWording.error(results));
    int listed = verbose ? data.names().size() : LISTED;
    List<Noise> noises = TuneResult.typicalNoises(results);
    for (int c = 0; c < Math.min(listed, data.names().size()); c++) {
      terminal.println(
          "Noise in "
              + (data.isLog(c) ? "log10 of " : "")
              + Names.quote(data.names().get(c))
              + (results.size() > 1 ? ", the median of " + results.size() + " series: " : ": ")
              + TuneWording.noise(noises.get(c), result, c)
              + ".");
    }
    if (data.names().size() > listed) {
      terminal.println("The noise in the other columns is in scheme.json.");
    }
    if (verbose && doubts.isEmpty() && !result.settings().isAdaptive()) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("", "weight", "degree", "bandwidth", "score"));
      rows.add(row("chosen", tuning.chosen()));
      TuneWording.runnersUp(tuning).forEach(classic -> rows.add(row("best of", classic)));
      terminal.println("");
      terminal.table("", rows);
      terminal.println("\n" + TuneWording.tableNote(result));
    }
    for (String remark : verbose ? account.remarks() : account.pressing(results)) {
      terminal.println(remark);
    }
  }

  private static List<String> row(String label, Candidate candidate) {
    return Stream.concat(Stream.of(label), TuneWording.cells(candidate).stream()).toList();
  }
}
