package phifront.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Checksum;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes an opaque image as PNG. ImageIO takes several times as long, because it copies each pixel
 * through a generic raster; charts are mostly flat colour and need no row filter.
 */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final int COMPRESSION = 3;

  /** Pixels per point on a screen, and per inch in print. */
  private static final double SCREEN_ZOOM = 2;

  private static final double PRINT_DPI = 600;
  private static final double POINTS_PER_METRE = 72 / 0.0254;

  /** A larger image gets a lower resolution, so that it fits in memory. */
  private static final double MOST_PIXELS = 3e7;

  private Png() {}

  /** Draws a figure. One with a width of the user's is for print, and says its resolution. */
  static void write(Canvas canvas, OutputStream target) throws IOException {
    double perPoint =
        canvas.look.width().isPresent()
            ? Math.min(
                PRINT_DPI / 72,
                Math.sqrt(MOST_PIXELS / canvas.width / canvas.height) / canvas.scale)
            : SCREEN_ZOOM;
    double zoom = perPoint * canvas.scale;
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(zoom * canvas.width),
            (int) Math.round(zoom * canvas.height),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(zoom, zoom);
    canvas.draw(graphics);
    graphics.dispose();
    write(image, (int) Math.round(perPoint * POINTS_PER_METRE), target);
  }

  private static void write(BufferedImage image, int pixelsPerMetre, OutputStream target)
      throws IOException {
    int width = image.getWidth();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(COMPRESSION);
    try (OutputStream rows = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
      byte[] row = new byte[1 + 3 * width];
      for (int start = 0; start < pixels.length; start += width) {
        unpack(pixels, start, row);
        rows.write(row);
      }
    } finally {
      deflater.end();
    }
    DataOutputStream out = new DataOutputStream(target);
    out.writeLong(SIGNATURE);
    // Eight bits for each of red, green and blue; no interlacing.
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(width)
            .putInt(image.getHeight())
            .put(new byte[] {8, 2, 0, 0, 0})
            .array());
    chunk(
        out,
        "pHYs",
        ByteBuffer.allocate(9).putInt(pixelsPerMetre).putInt(pixelsPerMetre).put((byte) 1).array());
    chunk(out, "IDAT", packed.toByteArray());
    chunk(out, "IEND", new byte[0]);
  }

  private static void unpack(int[] pixels, int start, byte[] row) {
    for (int i = start, at = 1; at < row.length; i++, at += 3) {
      int pixel = pixels[i];
      row[at] = (byte) (pixel >> 16);
      row[at + 1] = (byte) (pixel >> 8);
      row[at + 2] = (byte) pixel;
    }
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    Checksum checksum = new CRC32();
    checksum.update(type.getBytes(UTF_8));
    checksum.update(data);
    out.writeInt(data.length);
    out.writeBytes(type);
    out.write(data);
    out.writeInt((int) checksum.getValue());
  }
}
