package phifront.cli;

import java.nio.file.InvalidPathException;
import java.util.List;
import phifront.base.Names;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Turns picocli's complaints into one line with a remedy. */
final class Usage {
  private Usage() {}

  static String explain(CommandLine.ParameterException failure) {
    CommandSpec command = failure.getCommandLine().getCommandSpec();
    String help = "; see " + command.qualifiedName() + " --help";
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-") && !word.matches("-[\\d.].*")) {
        List<String> flags =
            command.options().stream().map(CommandLine.Model.OptionSpec::longestName).toList();
        // A command has too many flags to list them in one line.
        return String.valueOf(Names.unknown("flag", word.split("=", 2)[0], flags).getMessage())
            .replaceFirst(" Known: .*", " See " + command.qualifiedName() + " --help");
      }
      return command.subcommands().isEmpty()
          ? "unexpected argument " + Names.quote(word) + help
          : String.valueOf(
              Names.unknown("command", word, command.subcommands().keySet()).getMessage());
    }
    if (String.valueOf(failure.getMessage()).contains(InvalidPathException.class.getSimpleName())) {
      return "Java cannot use this file name in the current locale; run with LC_ALL=C.UTF-8, or rename the file";
    }
    return String.valueOf(failure.getMessage())
            .replaceAll("is not an? (int|long)", "is not a whole number in range")
            .replace("is not a double", "is not a number")
        + help;
  }
}
