package phifront.chart;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontMetrics;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Writes a figure as PDF, with real text and the letters of its font embedded. */
final class Pdf {
  private Pdf() {}

  static void write(Canvas canvas, OutputStream out) throws IOException {
    PDRectangle size =
        new PDRectangle(
            (float) (canvas.width * canvas.scale), (float) (canvas.height * canvas.scale));
    try (PDDocument document = new PDDocument();
        TrueTypeFont font = withoutLigatures();
        Text text = new Text(PDType0Font.load(document, font, true))) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
      graphics.setFontTextDrawer(text);
      graphics.scale(canvas.scale, canvas.scale);
      canvas.draw(graphics);
      graphics.dispose();
      PDPage page = new PDPage(size);
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      // The default identifier is the time, which would make every run's file differ.
      document.setDocumentId(0L);
      document.save(out);
    }
  }

  /** Ligatures would keep a search of the file from finding "floor" or "efficient". */
  private static TrueTypeFont withoutLigatures() throws IOException {
    try (InputStream file = Fonts.open()) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
      font.setEnableGsub(false);
      return font;
    }
  }

  /**
   * Sets all text in the bundled font. Text with a letter that it lacks becomes outlines, so no
   * font of the system is looked for.
   */
  private static final class Text extends PdfBoxGraphics2DFontTextDrawer {
    private final PDFont font;

    Text(PDFont font) {
      this.font = font;
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment) {
      for (char letter = text.first(); letter != CharacterIterator.DONE; letter = text.next()) {
        if (!Fonts.SMALL.canDisplay(letter)
            || Character.getType(letter) == Character.FORMAT
            || Character.getDirectionality(letter) == Character.DIRECTIONALITY_RIGHT_TO_LEFT
            || Character.getDirectionality(letter)
                == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
          text.first();
          return false;
        }
      }
      text.first();
      return true;
    }

    @Override
    protected PDFont mapFont(Font asked, IFontTextDrawerEnv environment) {
      return font;
    }

    /** The layout is that of the other formats. */
    @Override
    public FontMetrics getFontMetrics(Font asked, IFontTextDrawerEnv environment) {
      return Canvas.scratch().getFontMetrics(asked);
    }
  }
}
