package phifront.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Parts a command's flags by their purpose in its help. */
final class HelpGroups {
  private static final String OWN = "Options";

  /** With fewer flags, a plain list is easier to read. */
  private static final int FEWEST = 13;

  private record Group(String heading, String flags) {
    boolean has(OptionSpec option) {
      return List.of(flags.split(" ", -1)).contains(option.longestName().substring(2));
    }
  }

  /** In the order of the help, after the flags that are in none. */
  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "The scheme",
              "family box weight degree bandwidth stage scheme point mask first-index ends loss"),
          new Group(
              "The application",
              "objectives derivative stopband rate leakage taps cutoff notch at"),
          new Group("The noise", "sigma correlation noise-from counts reference keep-outliers"),
          new Group("The fit", "smoothing shape adaptive one-scheme max-gap"),
          new Group(
              "Further bounds",
              "convergent smoothness overshoot max-bias max-noise max-difference-norm monotone scheme-bandwidth"),
          new Group("Choosing from the front", "choose noise-budget bias-budget"),
          new Group("The search", "seed seeds population evaluations points"),
          new Group(
              "Output",
              "out json no-files no-plots verbose levels export plot verbatim debug help version"),
          new Group("Figures", "pdf width font-size no-title no-choices label grey gray xlim ylim"),
          new Group(
              "Reading the file",
              "x y by errors missing period log transpose closed open delimiter decimal dates date-format comment keep-rows clock blank-rows header skip sheet"));

  private HelpGroups() {}

  static void apply(CommandSpec command) {
    if (command.options().size() >= FEWEST) {
      command
          .usageMessage()
          .sectionMap()
          .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpGroups::render);
    }
  }

  private static String render(CommandLine.Help help) {
    List<OptionSpec> left = new ArrayList<>(help.commandSpec().options());
    left.sort(Comparator.comparingInt(OptionSpec::order));
    StringBuilder text = new StringBuilder();
    for (Group group : GROUPS) {
      text.append(section(help, group.heading, left.stream().filter(group::has).toList()));
      left.removeIf(group::has);
    }
    return section(help, OWN, left) + text;
  }

  private static String section(CommandLine.Help help, String heading, List<OptionSpec> options) {
    return options.isEmpty()
        ? ""
        : System.lineSeparator()
            + heading
            + ":"
            + System.lineSeparator()
            + help.optionListExcludingGroups(options);
  }
}
