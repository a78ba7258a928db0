package phifront.cli;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import phifront.chart.Look;
import phifront.data.DataFile;
import phifront.report.DataCharts;
import picocli.CommandLine.Option;

/** The flags that fit figures to a page. */
final class FigureOptions {
  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      description = "The width of each figure, such as 3.5in, 8.9cm, 89mm or 252pt.")
  @Nullable String width;

  @Option(
      names = "--font-size",
      paramLabel = "PT",
      description =
          "The size of a figure's smallest text. Default with --width: 8, or 9 above 4in.")
  @Nullable Double fontSize;

  @Option(names = "--no-title", description = "Leave the titles to your captions.")
  boolean untitled;

  @Option(
      names = {"--grey", "--gray"},
      description = "Tell series apart by dashes and markers, without colour.")
  boolean grey;

  @Option(
      names = "--xlim",
      paramLabel = "A:B",
      description = "The range of the main charts' horizontal axis.")
  @Nullable String across;

  @Option(
      names = "--ylim",
      paramLabel = "A:B",
      description = "The range of the main chart's vertical axis.")
  @Nullable String up;

  /** The look under these flags, which override a config's keys. */
  Look look(Map<String, String> configured) {
    return look(configured, Look.Span::parse);
  }

  /** The look for the charts of a file, whose positions may be dates. */
  Look look(DataFile data) {
    return look(Map.of(), text -> DataCharts.span(data, text));
  }

  private Look look(Map<String, String> configured, Function<String, Look.Span> horizontal) {
    Optional<Double> points =
        Job.flag("--width", width != null ? width : configured.get("width"), Look::points);
    Optional<Double> size =
        Optional.ofNullable(fontSize)
            .or(() -> Optional.ofNullable(configured.get("font_size")).map(Double::valueOf));
    return new Look(
        points.stream().mapToDouble(value -> value).findFirst(),
        size.stream().mapToDouble(value -> value).findFirst(),
        !untitled && !"false".equals(configured.get("title")),
        grey || "true".equals(configured.get("grey")),
        Job.flag("--xlim", across != null ? across : configured.get("xlim"), horizontal),
        Job.flag("--ylim", up != null ? up : configured.get("ylim"), Look.Span::parse));
  }
}
