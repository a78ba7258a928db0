package phifront.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that make a scheme of a weight. */
final class SchemeOptions {

  @Option(
      names = "--degree",
      paramLabel = "D",
      description = "The degree of the local polynomials, 0 to 9. Default: 3.")
  @Nullable Integer degree;

  @Option(
      names = "--bandwidth",
      paramLabel = "L",
      description = "About the number of samples in each fit.")
  @Nullable Double bandwidth;

  boolean isEmpty() {
    return degree == null && bandwidth == null;
  }

  int degree() {
    return Objects.requireNonNullElse(degree, 3);
  }
}
