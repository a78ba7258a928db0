package phifront.cli;

import phifront.base.Limit;
import phifront.data.DataFile;
import phifront.scheme.Refiner;
import picocli.CommandLine.Option;

/** The flag that says how finely to refine. */
final class LevelsOption {
  @Option(
      names = "--levels",
      paramLabel = "K",
      description = "How often to halve every interval in the refined rows. Default: 3.")
  int count = 3;

  /** Refuses too many levels, before any file is read. */
  void check() {
    Limit.LEVELS.check(count);
  }

  /** Refuses more rows than can be written. Those with derivatives are held in memory. */
  void check(DataFile data, int derivatives) {

    data.samples().forEach(samples -> Refiner.checkLevels(samples, count));
    double rows =
        data.samples().stream().mapToDouble(samples -> (double) samples.refinedRows(count)).sum();
    (derivatives > 0 ? Limit.POSITIONS : Limit.OUTPUT_ROWS).check(rows);
  }
}
