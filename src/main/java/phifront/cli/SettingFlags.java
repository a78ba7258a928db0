package phifront.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import phifront.format.Setting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of a list of settings. */
final class SettingFlags {
  private final List<OptionSpec> options = new ArrayList<>();

  /** Adds the flags to a command, ahead of its own in the help. */
  void addTo(CommandSpec command, List<? extends Setting<?, ?>> settings) {
    for (Setting<?, ?> setting : settings) {
      if (!setting.flag().isEmpty()) {
        OptionSpec option =
            typed(OptionSpec.builder(setting.name()), setting.form())
                .paramLabel(setting.flag().substring(setting.flag().indexOf(' ') + 1))
                .description(setting.help())
                .order(options.size() - settings.size() - 1)
                .build();
        options.add(option);
        command.addOption(option);
      }
    }
  }

  private static OptionSpec.Builder typed(OptionSpec.Builder option, Setting.Form form) {
    return switch (form) {
      case SWITCH -> option.type(boolean.class);
      case WHOLE -> option.type(Long.class);
      case NUMBER -> option.type(Double.class);
      case TEXT, RANGE -> option.type(String.class);
      case WHOLES -> option.type(List.class).auxiliaryTypes(Long.class).splitRegex(",");
      case NUMBERS -> option.type(List.class).auxiliaryTypes(Double.class).splitRegex(",");
      case NAMES -> option.type(List.class).auxiliaryTypes(String.class).splitRegex(",");
      case TEXTS -> option.type(List.class).auxiliaryTypes(String.class);
    };
  }

  /** What was typed for each flag that was given, by its name. */
  Map<String, Object> given() {
    Map<String, Object> given = new HashMap<>();
    for (OptionSpec option : options) {
      Object value = option.getValue();
      if (value != null) {
        given.put(option.longestName(), value);
      }
    }
    return given;
  }
}
