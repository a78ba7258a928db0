package phifront.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.chart.Figure;
import phifront.chart.Look;
import phifront.output.OutputFolder;
import picocli.CommandLine.Option;

/** Where and what a command writes. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Default: output/NAME.")
  @Nullable Path folder;

  @Option(names = "--no-plots", description = "Write no charts and no HTML report.")
  boolean noPlots;

  @Option(names = "--pdf", description = "Write each chart as PDF too.")
  boolean pdf;

  @Option(names = "--json", description = "Print one JSON object instead of a table.")
  boolean json;

  /** The same options for another folder. */
  OutputOptions in(Path other) {
    OutputOptions copy = new OutputOptions();
    copy.folder = other;
    copy.noPlots = noPlots;
    copy.pdf = pdf;
    return copy;
  }

  /**
   * Opens the folder.
   *
   * @param files a regular expression for the data files that the command writes
   * @param charts the same for its charts, without their endings
   */
  OutputFolder open(String name, String files, String charts, List<Path> inputs) {
    // A study's name is text, and must not steer where files go.
    String safe = name.replaceAll("[^\\p{L}\\p{N}._-]+", "_").replaceFirst("^\\.", "_");
    String drawn =
        noPlots
            ? ""
            : "|(" + charts + ")\\.(png|svg|tex" + (pdf ? "|pdf)" : ")") + "|report\\.html";

    String stale = files + "|(" + charts + ")\\.(png|svg|pdf|tex)|report\\.html";
    return new OutputFolder(
        folder != null ? folder : named(safe),
        Pattern.compile(files + drawn).asMatchPredicate(),
        Pattern.compile(stale).asMatchPredicate(),
        inputs);
  }

  /** Opens a folder of this name for the one chart of that name, beside which all else stays. */
  OutputFolder openForChart(String name, List<Path> inputs) {
    Predicate<String> own = Pattern.compile(name + "\\.(png|svg|pdf|tex)").asMatchPredicate();
    return new OutputFolder(folder != null ? folder : named(name), own, own, inputs);
  }

  /**
   * Stages each figure as PNG and SVG, as PDF if asked, and in any further formats. It returns the
   * names of the PNG files.
   */
  List<String> draw(List<Figure> figures, Look look, OutputFolder folder, String... further) {
    List<String> formats =
        Stream.concat(
                pdf ? Stream.of("png", "svg", "pdf") : Stream.of("png", "svg"), Stream.of(further))
            .toList();
    figures.parallelStream()
        .forEach(
            figure ->
                formats.forEach(
                    format ->
                        folder.write(figure.name() + "." + format, figure.bytes(format, look))));
    return figures.stream().map(figure -> figure.name() + ".png").toList();
  }

  /**
   * Refuses a folder that holds a file of another command, which would no longer belong to the
   * scheme.json beside it.
   */
  static void refuseFolderOf(String command, String file, OutputFolder folder) {
    if (Files.exists(folder.path().resolve(file))
        && Files.exists(folder.path().resolve("scheme.json"))) {
      throw new BadInputException(
          folder.path()
              + " holds the results of "
              + command
              + ", whose "
              + file
              + " would not belong to a new scheme.json; choose another folder with --out");
    }
  }

  private static Path named(String name) {
    try {
      return Path.of("output", name);
    } catch (InvalidPathException notInThisLocale) {
      return Path.of("output", name.replaceAll("[^\\x00-\\x7F]", "_"));
    }
  }
}
