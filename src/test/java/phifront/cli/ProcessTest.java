package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Limit;

/** What only a process of its own can show: locales, threads, a small heap, pipes and signals. */
class ProcessTest {
  private static final String SPECTRUM =
      Path.of("configs/spectrum.csv").toAbsolutePath().toString();

  @TempDir Path folder;

  private Process start(String options, String... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(options.split(" ", -1)));
    command.add(Main.class.getName());
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder.environment().put("DISPLAY", ":99");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.start();
  }

  private int finish(Process process) throws Exception {
    process.getInputStream().transferTo(OutputStream.nullOutputStream());
    return process.waitFor();
  }

  /** A digest of each file, so that a failure names the files that differ. */
  private Map<String, String> contents(String name) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (File file : folder.resolve(name).toFile().listFiles(File::isFile)) {
      contents.put(
          file.getName(), UUID.nameUUIDFromBytes(Files.readAllBytes(file.toPath())).toString());
    }
    return contents;
  }

  @Test
  @Tag("slow")
  void neitherLocaleNorThreadsNorMoeasOwnFileChangeAnyFile() throws Exception {
    Files.writeString(
        folder.resolve("moeaframework.properties"),
        "org.moeaframework.core.fast_nondominated_sorting = nonsense\n");
    List<String> settings =
        List.of(
            "-Duser.language=de -Duser.country=DE -Djava.util.concurrent.ForkJoinPool.common.parallelism=0",
            "-Duser.language=tr -Duser.country=TR -Djava.util.concurrent.ForkJoinPool.common.parallelism=5");
    for (int i = 0; i < 2; i++) {
      assertThat(
              finish(
                  start(
                      settings.get(i),
                      "front",
                      "--stage",
                      "LIMIT",
                      "--evaluations",
                      "500",
                      "--points",
                      "20",
                      "--out",
                      "front" + i)))
          .isZero();
      assertThat(
              finish(start(settings.get(i), "tune", SPECTRUM, "--y", "INTENSITY", "--out", "tune")))
          .isZero();
      // The report names its own folder, so both runs write to the same one.
      Files.move(folder.resolve("tune"), folder.resolve("tune" + i));
    }
    assertThat(contents("front0")).isEqualTo(contents("front1"));
    assertThat(contents("tune0")).isEqualTo(contents("tune1"));
    assertThat(contents("front0")).containsKeys("front.csv", "pareto.svg", "report.html");
  }

  @Test
  void oversizedFilesAreRefusedInASmallHeap() throws Exception {
    try (RandomAccessFile sparse =
        new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
      sparse.setLength(Limit.DATA_BYTES.max() + 1);
    }
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("bomb.xlsx")))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i <= Limit.UNPACKED_BYTES.max() >> 20; i++) {
        zip.write(megabyte);
      }
    }
    Files.writeString(folder.resolve("long.csv"), "1\n2\n".repeat(1000));
    for (String[] args :
        new String[][] {
          {"tune", "huge.csv"}, {"tune", "bomb.xlsx"}, {"tune", "long.csv", "--levels", "20"}
        }) {
      assertThat(finish(start("-Xmx256m", args))).isEqualTo(2);
      assertThat(Files.readString(folder.resolve("stderr"))).contains("above the limit");
    }
  }

  /** The whole output would be 400 million rows, far more than this heap holds. */
  @Test
  void refineStreamsAndAClosedPipeEndsItQuietly() throws Exception {
    Process process =
        start(
            "-Xmx48m",
            "refine",
            SPECTRUM,
            "--weight",
            "epan",
            "--bandwidth",
            "9.5",
            "--levels",
            "20");
    try (InputStream out = process.getInputStream()) {
      assertThat(out.readNBytes(3_000_000)).hasSize(3_000_000);
    }
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readString(folder.resolve("stderr")))
        .hasLineCount(2)
        .startsWith("read 401 rows")
        .contains("write about 14 GB");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunStoppedWhileWritingLeavesTheEarlierResult(boolean killed) throws Exception {
    Run.of("tune", SPECTRUM, "--no-plots", "--out", folder.resolve("out")).ok();
    Map<String, String> before = contents("out");
    Process process =
        start("-Xmx256m", "tune", SPECTRUM, "--no-plots", "--levels", "18", "--out", "out");
    File out = folder.resolve("out").toFile();
    while (process.isAlive()
        && Arrays.stream(out.listFiles())
            .noneMatch(staging -> new File(staging, "refined.csv").length() > 0)) {
      Thread.sleep(20);
    }
    if (killed) {
      process.destroyForcibly();
    } else {
      process.destroy();
    }
    assertThat(process.waitFor()).isGreaterThan(128);
    assertThat(contents("out")).isEqualTo(before);
    assertThat(out.listFiles(File::isDirectory)).hasSize(killed ? 1 : 0);
  }
}
