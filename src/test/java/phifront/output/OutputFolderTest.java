package phifront.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import phifront.base.BadInputException;

class OutputFolderTest {
  @TempDir Path folder;

  private void run(List<Path> inputs, String... names) {
    try (OutputFolder out =
        new OutputFolder(folder, List.of(names)::contains, name -> true, inputs)) {
      for (String name : names) {
        out.write(name, "run of " + names.length);
      }
      out.commit();
    }
  }

  private String[] files() {
    return folder.toFile().list((parent, name) -> !name.equals(".phifront-files"));
  }

  @Test
  void aRerunRemovesItsOwnStaleFilesAndNoOthers() throws IOException {
    run(List.of(), "a.csv", "b.png", "c.png");
    Files.writeString(folder.resolve("c.png"), "touched up");
    Files.writeString(folder.resolve("notes.txt"), "mine");
    run(List.of(), "a.csv");
    assertThat(files()).containsExactlyInAnyOrder("a.csv", "c.png", "notes.txt");
    assertThat(folder.resolve("a.csv")).hasContent("run of 1");
  }

  @Test
  void aForeignFileOrTheInputIsNeverReplaced() throws IOException {
    run(List.of(), "own.csv", "other.csv");
    Files.writeString(folder.resolve("a.csv"), "mine");
    assertThatThrownBy(() -> run(List.of(), "a.csv"))
        .hasMessageContaining("not written by phifront");
    assertThatThrownBy(() -> run(List.of(folder.resolve("./own.csv")), "own.csv"))
        .hasMessageContaining("this run's input");
    run(List.of(folder.resolve("own.csv")), "new.csv");
    assertThat(files()).containsExactlyInAnyOrder("a.csv", "own.csv", "new.csv");
    assertThat(folder.resolve("a.csv")).hasContent("mine");
  }

  @Test
  void aFailedWriteLeavesTheEarlierResultWhole() {
    run(List.of(), "a.csv", "b.csv");
    try (OutputFolder out =
        new OutputFolder(folder, name -> !name.startsWith("."), name -> true, List.of())) {
      out.write("a.csv", "new");
      assertThatThrownBy(
              () ->
                  out.stream(
                      "b.csv",
                      writer -> {
                        writer.write("half".repeat(100_000));
                        throw new IOException("No space left on device");
                      }))
          .hasMessageContaining("No space left");
    }
    assertThat(files()).containsExactlyInAnyOrder("a.csv", "b.csv");
    assertThat(folder.resolve("a.csv")).hasContent("run of 2");
    assertThat(folder.resolve("b.csv")).hasContent("run of 2");
  }

  @Test
  void whatAKilledRunLeftIsCleared() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve(".phifront-staging-999999999-1")).resolve("a.csv"),
        "ha");
    run(List.of(), "a.csv");
    assertThat(files()).containsExactly("a.csv");
  }

  @Test
  void aFolderThatCannotBeMadeIsBadInput() throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("below");
    assertThatThrownBy(() -> new OutputFolder(blocked, name -> true, name -> true, List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--out");
  }
}
