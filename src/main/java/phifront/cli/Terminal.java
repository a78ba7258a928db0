package phifront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import phifront.base.Names;
import phifront.base.Progress;

/** The three streams: results go out, and notes, warnings and progress go to the side. */
final class Terminal {
  private static final int BAR = 24;
  private static final int FILE_TYPE = 0xF000;
  private static final Set<Integer> PIPE_TYPES = Set.of(0x1000, 0xC000);

  final InputStream in;
  final Writer out;
  private final PrintStream err;
  private final boolean interactive;
  private volatile boolean readerIsGone;
  private boolean warnedOfWait;
  private String shown = "";

  Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(new Watched(out), UTF_8), 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.interactive = interactive;
  }

  /** System.out would hide a failed write, so the descriptor is used directly. */
  static Terminal system() {
    return new Terminal(
        System.in, new FileOutputStream(FileDescriptor.out), System.err, errorsGoToTerminal());
  }

  @SuppressWarnings("SystemConsoleNull") // Only JDK 22 to 24 give a console without a terminal.
  private static boolean errorsGoToTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException noProc) {
      return System.console() != null;
    }
  }

  /** Tells a closed pipe, which is no error, from a full disk, which is. */
  private final class Watched extends FilterOutputStream {
    Watched(OutputStream target) {
      super(target);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        readerIsGone = isPipe(e);
        throw new IOException("cannot write the output (" + e.getMessage() + ")", e);
      }
    }
  }

  private static boolean isPipe(IOException failure) {
    if (String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      return true;
    }
    // The system's message may be in any language.
    try {
      return Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
          && PIPE_TYPES.contains(mode & FILE_TYPE);
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException unknown) {
      return false;
    }
  }

  boolean readerIsGone() {
    return readerIsGone;
  }

  void print(String text) throws IOException {
    show("");
    out.write(text);
  }

  void println(String line) throws IOException {
    print(line + "\n");
  }

  /** Prints rows with their columns aligned; a very long cell overflows instead of widening all. */
  void table(String indent, List<List<String>> rows) throws IOException {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length() > 64 ? 0 : row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        line.append(Names.printable(row.get(i)))
            .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length()) + 2));
      }
      println(line.toString().stripTrailing());
    }
  }

  void flush() throws IOException {
    show("");
    out.flush();
  }

  synchronized void say(String text) {
    show("");
    err.print(text + "\n");
  }

  void note(String text) {
    say(Names.printable(text));
  }

  void warn(String text) {
    note("warning: " + text);
  }

  void error(String text) {
    note("error: " + text);
  }

  /** Says first if a run will be long or large. */
  void expect(Forecast forecast) {
    forecast.notice().ifPresent(this::warnOfWait);
  }

  private synchronized void warnOfWait(String notice) {
    if (!warnedOfWait) {
      warnedOfWait = true;
      note(notice);
    }
  }

  /**
   * Says so if the run is still at work when nothing had foretold a wait, as on a slow machine. The
   * timer ends with the process.
   */
  void watchForWait() {
    Executor later =
        CompletableFuture.delayedExecutor(
            (long) Forecast.LONG_SECONDS - 5, TimeUnit.SECONDS, Runnable::run);
    later.execute(
        () -> warnOfWait("this run is taking longer than was foreseen, and is still at work"));
  }

  /** A bar on a terminal, and nothing elsewhere. */
  Progress progress() {
    return !interactive
        ? Progress.NONE
        : (task, fraction) -> {
          int filled = (int) (BAR * Math.min(1, fraction));
          show("[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + task);
        };
  }

  private synchronized void show(String line) {
    if (!line.equals(shown)) {
      err.print("\r" + " ".repeat(shown.length()) + "\r" + line);
      err.flush();
      shown = line;
    }
  }
}
