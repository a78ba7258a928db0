package phifront.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import picocli.CommandLine.Model.CommandSpec;

/** One command, with its flags in its fields. */
interface Job {
  /** Adds the flags that no annotation declares. */
  default void addFlags(CommandSpec command) {}

  /** Does the work and returns the exit code. */
  int run(Terminal terminal) throws IOException;

  /** Reads a flag's value, and names the flag in any error. */
  static <T> T flag(String name, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException e) {
      throw e.at(name);
    }
  }

  /** The same for a flag that may be absent. */
  static <S, T> Optional<T> flag(String name, @Nullable S value, Function<S, T> reader) {
    return Optional.ofNullable(value).map(given -> flag(name, () -> reader.apply(given)));
  }

  /** The settings as a flag changes them, or unchanged if it is absent. */
  static <S, T> T with(T settings, String name, @Nullable S value, BiFunction<T, S, T> change) {
    return value == null ? settings : flag(name, () -> change.apply(settings, value));
  }
}
