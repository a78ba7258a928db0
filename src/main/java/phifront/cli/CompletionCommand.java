package phifront.cli;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code phifront completion}. */
@Command(
    mixinStandardHelpOptions = true,
    description = "Print a completion script for bash and zsh.",
    footerHeading = "%nExample:%n",
    footer = "  source <(phifront completion)")
final class CompletionCommand implements Job {
  @Spec @Nullable CommandSpec spec;

  @Override
  public int run(Terminal terminal) throws IOException {
    terminal.print(
        AutoComplete.bash("phifront", Objects.requireNonNull(spec).root().commandLine()));
    return 0;
  }
}
