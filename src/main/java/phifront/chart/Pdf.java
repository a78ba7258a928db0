package phifront.chart;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Writes a figure as PDF. Text becomes outlines, so the file needs no font. */
final class Pdf {
  private Pdf() {}

  static void write(Figure figure, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, figure.width, figure.height);
      figure.draw(graphics);
      graphics.dispose();
      PDPage page = new PDPage(new PDRectangle(figure.width, figure.height));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      // The default identifier is the time, which would make every run's file differ.
      document.setDocumentId(0L);
      document.save(out);
    }
  }
}
