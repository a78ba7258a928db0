package phifront.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.output.Failures;

/** Reads a user's file whole, and decodes it as its bytes say. */
public final class InputFile {
  private static final int PROBE = 400;

  private InputFile() {}

  public static byte[] bytes(Path path, Limit limit) {
    try {
      if (Files.isDirectory(path)) {
        throw new BadInputException("this is a folder, not a file");
      }
      limit.check((double) Files.size(path));
      try (InputStream in = Files.newInputStream(path)) {
        return bytes(in, limit);
      }
    } catch (NoSuchFileException e) {
      throw new BadInputException("no such file", e);
    } catch (IOException e) {
      throw new BadInputException("cannot be read (" + Failures.reason(e) + ")", e);
    }
  }

  /** The lines of a file, without holding it; 0 for a pipe, or a file of fewer bytes than given. */
  public static long lines(Path path, long least) {
    try {
      if (!Files.isRegularFile(path) || Files.size(path) < least) {
        return 0;
      }
      Limit.DATA_BYTES.check((double) Files.size(path));
      try (Stream<String> lines = Files.lines(path, ISO_8859_1)) {
        return lines.count();
      }
    } catch (IOException e) {
      throw new BadInputException("cannot be read (" + Failures.reason(e) + ")", e);
    }
  }

  public static byte[] bytes(InputStream in, Limit limit) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    long room = Runtime.getRuntime().maxMemory() / 3;
    long size = 0;
    for (byte[] piece = in.readNBytes(1 << 18); piece.length > 0; piece = in.readNBytes(1 << 18)) {
      size += piece.length;
      limit.check((double) size);
      // What this heap could never parse is only counted, so that the limit is still what refuses
      // it.
      if (size <= room) {
        pieces.add(piece);
      }
    }
    if (size > room) {
      throw new OutOfMemoryError("the input has " + size + " bytes");
    }
    ByteBuffer all = ByteBuffer.allocate((int) size);
    pieces.forEach(all::put);
    return all.array();
  }

  /**
   * UTF-8, UTF-16 or UTF-32 where the bytes show it, else Windows-1252; with \n for every line end.
   */
  public static String text(byte[] bytes) {
    String text;
    Optional<Charset> wide = wideCharset(bytes);
    try {
      text = wide.orElse(UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (wide.isPresent()) {
        throw new BadInputException(
            "this is not a text file, or its " + wide.get() + " text is cut short", e);
      }
      boolean marked = startsWith(bytes, 0xEF, 0xBB, 0xBF);
      text =
          new String(
              bytes,
              marked ? 3 : 0,
              bytes.length - (marked ? 3 : 0),
              Charset.forName("windows-1252"));
    }
    // Byte-order marks also turn up inside joined files, and Ctrl-Z ends some old ones.
    text = text.replace("\uFEFF", "").replace("\u001A", "");
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(
          "this is not a text file in an encoding that can be told; unpack it, or save it as CSV or text in UTF-8");
    }
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Whether {@link #text} knows the encoding, and does not have to guess. */
  public static boolean isUnicode(byte[] bytes) {
    return wideCharset(bytes).isPresent()
        || Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int[] zeros = new int[2];
    int length = Math.min(PROBE, bytes.length);
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    return 4 * Math.abs(zeros[0] - zeros[1]) <= length
        ? Optional.empty()
        : Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  public static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }
}
