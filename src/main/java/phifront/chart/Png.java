package phifront.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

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

  private Png() {}

  /** Takes an image of type {@code TYPE_INT_RGB}. */
  static void write(BufferedImage image, OutputStream target) throws IOException {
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
