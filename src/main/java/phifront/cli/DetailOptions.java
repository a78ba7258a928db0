package phifront.cli;

import phifront.base.BadInputException;
import picocli.CommandLine.Option;

/** The flags by which a study writes no files, or says more. */
final class DetailOptions {
  @Option(
      names = "--no-files",
      description = "Write no folder. With --json, the result goes to standard output alone.")
  boolean noFiles;

  @Option(names = "--verbose", description = "Print the details too.")
  boolean verbose;

  void check(OutputOptions output) {
    if (noFiles && (output.folder != null || output.pdf)) {
      throw new BadInputException("--no-files writes nothing, so leave out --out and --pdf");
    }
  }
}
