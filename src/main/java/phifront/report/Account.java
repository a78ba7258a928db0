package phifront.report;

import java.util.List;
import java.util.stream.Stream;
import phifront.data.DataFile;
import phifront.fit.Fit;
import phifront.study.Finding;
import phifront.study.TuneResult;

/**
 * All that is said of a tuned fit, worded once for the terminal, the page and the JSON.
 *
 * @param leads what comes before all else: the columns that were left as they were
 * @param warnings those on the fit, beside the doubts; the file has its own
 */
public record Account(
    List<String> leads, List<String> doubts, List<String> warnings, List<String> remarks) {
  public static Account of(DataFile data, List<TuneResult> results) {
    List<Fit> fits = TuneResult.sources(results);
    fits.parallelStream().forEach(fit -> fit.doubt(0));
    return new Account(
        Remarks.onUnsmoothed(data, results),
        Warnings.doubts(data, fits),
        Stream.concat(
                Warnings.ofData(data, fits, fits.get(0).settings().hasBandwidth()).stream(),
                Warnings.ofResiduals(data, fits).stream())
            .toList(),
        Remarks.of(data, results));
  }

  /** The remarks, without those that ask nothing of the reader. */
  public List<String> pressing(List<TuneResult> results) {
    List<String> idle =
        Remarks.onChoice(
            results.get(0).choiceFindings().stream()
                .filter(
                    finding ->
                        finding instanceof Finding.WeightsAlike
                            || finding == Finding.Edge.HIGHEST_DEGREE)
                .toList(),
            Integer::toString);
    return remarks.stream().filter(remark -> !idle.contains(remark)).toList();
  }

  /** The leads and then the other remarks. */
  public List<String> allRemarks() {
    return Stream.concat(leads.stream(), remarks.stream()).toList();
  }

  /** The file's warnings and then the fit's. */
  public List<String> allWarnings(DataFile data) {
    return Stream.concat(data.warnings().stream(), warnings.stream()).toList();
  }
}
