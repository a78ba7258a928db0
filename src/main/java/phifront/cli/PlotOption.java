package phifront.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.chart.Figure;
import phifront.chart.Look;
import phifront.output.OutputFolder;
import picocli.CommandLine.Option;

/** The flag that draws one chart beside the CSV. */
final class PlotOption {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the data and the curve as .png, .svg or .pdf.")
  @Nullable Path file;

  private String name() {
    return file == null ? "" : String.valueOf(file.getFileName());
  }

  /** Refuses a name without a known ending, before any work is done. */
  void check() {
    if (file != null && !name().matches("(?is).*\\.(png|svg|pdf)")) {
      throw new BadInputException("--plot: the file's name must end in .png, .svg or .pdf");
    }
  }

  void draw(Supplier<Figure> figure, List<Path> inputs) {
    if (file != null) {
      String name = name();
      try (OutputFolder folder =
          new OutputFolder(file.resolveSibling("."), name::equals, name::equals, inputs)) {
        folder.write(
            name,
            figure
                .get()
                .bytes(name.substring(name.length() - 3).toLowerCase(Locale.ROOT), Look.DEFAULT));
        folder.commit();
      }
    }
  }
}
