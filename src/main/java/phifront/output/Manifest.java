package phifront.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;

/** The files that phifront wrote in a folder, each with its checksum. */
final class Manifest {
  private static final String NAME = ".phifront-files";

  private final Path folder;
  private final Set<String> entries;

  /** Reads the folder's manifest, which is empty if there is none. */
  Manifest(Path folder) throws IOException {
    this.folder = folder;
    Path file = folder.resolve(NAME);
    entries =
        Files.isRegularFile(file)
            ? Set.copyOf(new String(Files.readAllBytes(file), UTF_8).lines().toList())
            : Set.of();
  }

  static String entry(String name, Checksum checksum) {
    return Long.toHexString(checksum.getValue()) + " " + name;
  }

  Set<String> entries() {
    return entries;
  }

  List<String> entriesOf(String name) {
    return entries.stream().filter(entry -> entry.endsWith(" " + name)).toList();
  }

  /** Whether the file is listed and unchanged. */
  boolean owns(String name) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || entriesOf(name).isEmpty()) {
      return false;
    }
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return entries.contains(entry(name, in.getChecksum()));
    }
  }

  /** Replaces a folder's manifest atomically, by way of a staging folder inside it. */
  static void write(Path folder, Path staging, Collection<String> entries) throws IOException {
    Path file = Files.writeString(staging.resolve(NAME), String.join("\n", entries) + "\n");
    Files.move(file, folder.resolve(NAME), StandardCopyOption.ATOMIC_MOVE);
  }
}
