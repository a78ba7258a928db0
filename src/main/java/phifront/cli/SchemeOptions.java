package phifront.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.format.SchemeJson;
import phifront.objective.Stage;
import phifront.scheme.Scheme;
import phifront.weight.Weight;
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

  @Option(
      names = "--stage",
      paramLabel = "limit|filter",
      description =
          "Repeat the fit at every step, or fit once and then interpolate. Default: limit.")
  @Nullable String stage;

  @Option(
      names = "--point",
      paramLabel = "P",
      description =
          "With a result.json: a row of its front, from 1, or the label of a chosen weight.")
  @Nullable String point;

  boolean isEmpty() {
    return degree == null && bandwidth == null && stage == null;
  }

  /** The scheme of a weight, for which the bandwidth must be given. */
  Scheme of(Weight weight) {
    return scheme(weight, degree(), Objects.requireNonNull(bandwidth), false);
  }

  /** The stored scheme, with what these flags change in it. */
  Scheme over(Scheme stored) {
    return scheme(
            stored.weight(),
            Objects.requireNonNullElse(degree, stored.degree()),
            Objects.requireNonNullElse(bandwidth, stored.bandwidth()),
            stored.isFilter())
        .withEnds(stored.ends());
  }

  private Scheme scheme(Weight weight, int ofFit, double at, boolean filter) {
    boolean once =
        Job.flag(
                "--stage",
                stage,
                name -> Names.constant(Stage.class, "stage", name) == Stage.FILTER)
            .orElse(filter);
    return once ? Scheme.filter(weight, ofFit, at) : new Scheme(weight, ofFit, at);
  }

  /** The scheme in a file, if there is one. */
  Optional<SchemeJson.Stored> read(@Nullable Path file) {
    if (file == null && point != null) {
      throw new BadInputException("--point needs --scheme with a result.json");
    }
    return Optional.ofNullable(file).map(path -> SchemeJson.read(path, Optional.ofNullable(point)));
  }

  int degree() {
    return Objects.requireNonNullElse(degree, 3);
  }
}
