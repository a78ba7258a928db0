package phifront.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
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
  static final float SMALL_SIZE = 11.5f;

  private static final Font BASE = load();

  static final Font TITLE = BASE.deriveFont(14.5f);
  static final Font AXIS = BASE.deriveFont(13f);
  static final Font SMALL = BASE.deriveFont(SMALL_SIZE);

  private Fonts() {}

  /** Loads the font. This must come before anything else starts Java's graphics. */
  static void prepare() {}

  /** The font's file. */
  static InputStream open() {
    return Objects.requireNonNull(Fonts.class.getResourceAsStream("DejaVuSans.ttf"));
  }

  /**
   * The text, or as much of it as fits: without what follows its last comma or bracket, or else cut
   * short.
   */
  static String fitted(String text, Font font, double room) {
    String kept = text;
    while (kept.length() > 4 && width(kept, font) > room) {
      int clause = Math.max(kept.lastIndexOf(", "), kept.lastIndexOf(" ("));
      kept =
          clause > 0
              ? kept.substring(0, clause)
              : kept.substring(0, kept.offsetByCodePoints(kept.length(), -2)) + "…";
    }
    return kept;
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  private static Font load() {
    System.setProperty("java.awt.headless", "true");
    // Rotated labels then stay text in SVG, instead of becoming outlines.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    try (InputStream in = open()) {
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
