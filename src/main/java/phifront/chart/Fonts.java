package phifront.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jfree.chart.text.TextUtils;
import phifront.output.Failures;

/** The bundled font, with which charts need neither a display nor any font of the system. */
final class Fonts {
  private static final Font BASE = load();

  static final Font TITLE = BASE.deriveFont(15f);
  static final Font AXIS = BASE.deriveFont(13f);
  static final Font SMALL = BASE.deriveFont(11.5f);

  private Fonts() {}

  /** Loads the font. This must come before anything else starts Java's graphics. */
  static void prepare() {}

  private static Font load() {
    System.setProperty("java.awt.headless", "true");
    // Rotated labels then stay text in SVG, instead of becoming outlines.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    try (InputStream in =
        Objects.requireNonNull(Fonts.class.getResourceAsStream("DejaVuSans.ttf"))) {
      // Java's font manager fails on a system without fonts, unless it is told to expect none.
      Path config = Files.createTempFile("phifront", ".properties");
      try {
        Files.writeString(config, "version=1\nsequence.allfonts=default\n");
        System.setProperty("sun.awt.fontconfig", config.toString());
        return Font.createFont(Font.TRUETYPE_FONT, in);
      } finally {
        Files.delete(config);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot load the charts' font through the temporary folder ("
              + Failures.reason(e)
              + "); try --no-plots",
          e);
    } catch (FontFormatException e) {
      throw new IllegalStateException(e);
    }
  }
}
