package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
  @TempDir static Path folder;

  @BeforeAll
  static void search() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("study.toml"),
            """
        [search]
        evaluations = 1000
        points = 30
        [weight.mine]
        values = [1, 0.9, 0.5, 0]
        [choose]
        rules = ["knee", "efficient"]
        noise_budget = "15%"
        bias_budget = 0.06
        weights = ["mine"]
        """);
    Run.of("front", config, "--out", folder.resolve("front")).ok();
    Run.of(
            "plot",
            folder.resolve("front/result.json"),
            "--out",
            folder.resolve("column"),
            "--width",
            "3.5in",
            "--font-size",
            8,
            "--no-title",
            "--grey",
            "--pdf")
        .ok();
  }

  /** Each run of level text with its box. */
  private static Map<String, Rectangle2D> texts(PDDocument document, List<Double> sizes)
      throws IOException {
    Map<String, Rectangle2D> boxes = new LinkedHashMap<>();
    new PDFTextStripper() {
      @Override
      protected void writeString(String text, List<TextPosition> letters) {
        TextPosition first = letters.get(0);
        TextPosition last = letters.get(letters.size() - 1);
        if (first.getDir() == 0) {
          sizes.add((double) first.getYScale());
          boxes.put(
              text + "@" + boxes.size(),
              new Rectangle2D.Double(
                  first.getX(), first.getY() - 6, last.getX() + last.getWidth() - first.getX(), 7));
        }
      }
    }.getText(document);
    return boxes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"pareto", "excess", "parameters", "weights"})
  void aColumnHasEmbeddedTextOfItsSizeThatDoesNotOverlap(String name) throws IOException {
    try (PDDocument document = Loader.loadPDF(folder.resolve("column/" + name + ".pdf").toFile())) {
      assertThat(document.getPage(0).getMediaBox().getWidth()).isEqualTo(252);
      List<Double> sizes = new ArrayList<>();
      Map<String, Rectangle2D> boxes = texts(document, sizes);
      assertThat(sizes).hasSizeGreaterThan(10).allMatch(size -> size > 7.99 && size < 9.1);
      boxes.forEach(
          (text, box) ->
              boxes.forEach(
                  (other, its) ->
                      assertThat(!text.equals(other) && box.intersects(its))
                          .as(text + " and " + other)
                          .isFalse()));
    }
  }

  @Test
  void aNamedWeightKeepsItsNameAndTheFloorIsThere() throws IOException {
    try (PDDocument document = Loader.loadPDF(folder.resolve("column/pareto.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(document))
          .contains("mine", "floor", "most efficient", "bias ≤ 0.06")
          .doesNotContain("Pareto", "table:");
    }
  }

  @Test
  void greyHasNoColour() throws IOException {
    BufferedImage image = ImageIO.read(folder.resolve("column/pareto.png").toFile());
    assertThat(image.getWidth()).isEqualTo(2100);
    assertThat(
            Arrays.stream(
                    image.getRGB(
                        0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .allMatch(pixel -> (pixel & 0xFF) == ((pixel >> 16) & 0xFF)))
        .isTrue();
  }

  @Test
  void aStoredResultGivesTheSameCharts() {
    Run.of("plot", folder.resolve("front/result.json"), "--out", folder.resolve("again")).ok();
    for (String name : List.of("excess.svg", "weights.svg", "parameters.tex", "hypervolume.png")) {
      assertThat(folder.resolve("again").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("front").resolve(name));
    }
  }

  @Test
  void aResultOfTheFirstReleaseIsRedrawnWithinItsLimits() throws IOException {
    Run.of(
            "plot",
            "src/test/resources/format-1/result.json",
            "--out",
            folder.resolve("old"),
            "--xlim",
            "10:30",
            "--ylim",
            "0.2:0.4")
        .ok();
    assertThat(Files.readString(folder.resolve("old/pareto.tex")))
        .contains("xmin=10, xmax=30", "ymin=0.2, ymax=0.4", "noise +40\\%");
    assertThat(
            Run.of(
                    "plot",
                    "src/test/resources/format-1/scheme.json",
                    "--out",
                    folder.resolve("old"))
                .err())
        .contains("not the result.json of front");
  }

  @Test
  void aWidthNeedsItsUnit() {
    assertThat(Run.of("front", "--width", "3.5").err()).contains("--width", "3.5in");
  }
}
