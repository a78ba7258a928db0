package phifront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One command, run in this process. */
record Run(int code, String out, String err) {
  static Run of(Object... args) {
    return piped("", args);
  }

  static Run piped(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    int code = Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Standard output, of a run that must have succeeded. */
  String ok() {
    assertThat(code).as(err).isZero();
    return out;
  }

  JsonObject json() {
    return JsonParser.parseString(ok()).getAsJsonObject();
  }
}
