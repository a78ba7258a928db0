package phifront.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import phifront.base.BadInputException;

/**
 * A run's files, staged in full before any takes its place.
 *
 * <p>A manifest lists the files that phifront wrote, with their checksums. Only those, unchanged,
 * are ever replaced or removed; one that the user has edited has become the user's.
 */
public final class OutputFolder implements AutoCloseable {
  /** Writes one file's text. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything; the caller closes. */
    void writeTo(Writer out) throws IOException;
  }

  private static final String STAGING = ".phifront-staging-";

  private final Path folder;
  private final Path staging;
  private final Predicate<String> stale;
  private final List<Path> inputs;
  private final Map<String, String> staged = new ConcurrentSkipListMap<>();
  private final Thread onInterrupt = new Thread(this::discard);
  private boolean discarded;

  /**
   * Opens the folder, and refuses at once if one of the expected files is not ours to replace.
   *
   * @param stale the names that any run of the same command may have written
   * @param inputs the files that this run reads, which are never touched
   */
  public OutputFolder(
      Path folder, Predicate<String> expected, Predicate<String> stale, List<Path> inputs) {
    this.stale = stale;
    this.folder = folder;
    this.inputs = inputs;
    try {
      Files.createDirectories(Files.isDirectory(folder) ? folder.toRealPath() : folder);
      Manifest manifest = new Manifest(folder);
      for (Path entry : list(folder)) {
        String name = String.valueOf(entry.getFileName());
        if (expected.test(name)) {
          requireOurs(name, manifest);
        } else if (isAbandoned(name) && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          remove(entry);
        }
      }
      staging =
          Files.createDirectory(
              folder.resolve(
                  STAGING + ProcessHandle.current().pid() + "-" + Math.abs(System.nanoTime() / 2)));
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write to the folder "
              + folder
              + " ("
              + Failures.reason(e)
              + "); choose another with --out",
          e);
    }
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** What a killed run left behind. */
  private static boolean isAbandoned(String name) {
    Matcher matcher = Pattern.compile(Pattern.quote(STAGING) + "(\\d{1,18})-\\d+").matcher(name);
    return matcher.matches() && ProcessHandle.of(Long.parseLong(matcher.group(1))).isEmpty();
  }

  /** The folder. */
  public Path path() {
    return folder;
  }

  /** Stages a text file. */
  public void write(String name, String text) {
    write(name, text.getBytes(UTF_8));
  }

  /** Stages a file. */
  public void write(String name, byte[] bytes) {
    stage(name, out -> out.write(bytes));
  }

  /** Stages a text file as it is produced. */
  public void stream(String name, Content content) {
    stage(
        name,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
          content.writeTo(writer);
          writer.flush();
        });
  }

  @FunctionalInterface
  private interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private void stage(String name, Bytes content) {
    try (CheckedOutputStream out = new CheckedOutputStream(create(name), new CRC32())) {
      content.writeTo(out);
      staged.put(name, Manifest.entry(name, out.getChecksum()));
    } catch (IOException e) {
      throw failure(name, e);
    } catch (UncheckedIOException e) {
      throw failure(name, Objects.requireNonNull(e.getCause()));
    }
  }

  private synchronized OutputStream create(String name) throws IOException {
    if (discarded) {
      throw new InterruptedIOException("interrupted");
    }
    return Files.newOutputStream(staging.resolve(name));
  }

  private UncheckedIOException failure(String name, IOException cause) {
    return new UncheckedIOException(
        "cannot write "
            + folder.resolve(name)
            + " ("
            + Failures.reason(cause)
            + "); earlier results are untouched",
        cause);
  }

  /** Moves the staged files into place, and removes the stale ones of an earlier run like this. */
  public synchronized void commit() {
    try {
      Manifest earlier = new Manifest(folder);
      for (String name : staged.keySet()) {
        requireOurs(name, earlier);
      }
      // Both runs' files are listed meanwhile, so a kill between two moves leaves none ownerless.
      Set<String> both = new TreeSet<>(earlier.entries());
      both.addAll(staged.values());
      Manifest.write(folder, staging, both);
      for (String name : staged.keySet()) {
        Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
      Set<String> now = new TreeSet<>(staged.values());
      for (Path file : list(folder)) {
        String name = String.valueOf(file.getFileName());
        if (!staged.containsKey(name) && earlier.owns(name) && !isInput(file)) {
          if (stale.test(name)) {
            Files.delete(file);
          } else {
            now.addAll(earlier.entriesOf(name));
          }
        }
      }
      Manifest.write(folder, staging, now);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot finish the folder " + folder + " (" + Failures.reason(e) + ")", e);
    }
  }

  private void requireOurs(String name, Manifest manifest) throws IOException {
    Path file = folder.resolve(name);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && (isInput(file) || !manifest.owns(name))) {
      throw new BadInputException(
          file
              + (isInput(file)
                  ? " is this run's input"
                  : " was not written by phifront, or has been edited since")
              + ", so it is not replaced; move it, or choose another folder with --out");
    }
  }

  private boolean isInput(Path file) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        return true;
      }
    }
    return false;
  }

  private static List<Path> list(Path directory) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.toList();
    }
  }

  private static void remove(Path directory) throws IOException {
    for (Path file : list(directory)) {
      Files.deleteIfExists(file);
    }
    Files.deleteIfExists(directory);
  }

  /** Being synchronized, this lets a commit that Ctrl-C interrupts finish first. */
  private synchronized void discard() {
    discarded = true;
    try {
      remove(staging);
    } catch (IOException e) {
      // The next run in this folder removes what is left.
    }
  }

  /** Removes whatever was staged and not committed. */
  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException shuttingDown) {
      // The hook is already running, and does the same.
    }
  }
}
