package phifront.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.format.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code phifront} command. Exit codes: 0 done, 2 bad input, 1 anything else. */
@Command(
    name = "phifront",
    description =
        "Designs weight functions for subdivision schemes that smooth and refine noisy data.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  phifront front             search the trade-off and choose weights",
      "  phifront tune data.csv     find the best scheme for your data",
      "  phifront smooth next.csv --scheme output/data/scheme.json",
      "                             apply that scheme to the next file",
      "  phifront COMMAND --help    flags and examples of one command"
    })
public final class Main {
  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  boolean debug;

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] args) {
    // For the libraries' sake: phifront's own text never depends on the locale.
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    // MOEA would read moeaframework.properties from the working folder, where a bad value stops
    // it and a command can be named. No file exists below a name like this one.
    System.setProperty("org.moeaframework.configuration", "/dev/null/none");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    if (args.length > 0 && args[0].equals("front")) {
      Rehearsal.start();
    }
    Terminal terminal = Terminal.system();
    terminal.watchForWait();
    System.exit(run(terminal, args));
  }

  static int run(Terminal terminal, String... args) {
    Main main = new Main();
    try {
      int code = execute(commandLine(main, args).parseArgs(args), terminal);
      terminal.flush();
      return code;
    } catch (CommandLine.ParameterException e) {
      terminal.error(Usage.explain(e));
      return 2;
    } catch (Exception | OutOfMemoryError | StackOverflowError | LinkageError e) {
      return fail(e, terminal, main.debug);
    }
  }

  /** Reading a command's annotations takes time, so only the one that is named is set up. */
  private static CommandLine commandLine(Main main, String... args) {
    Map<String, Supplier<Job>> jobs = new LinkedHashMap<>();
    jobs.put("front", FrontCommand::new);
    jobs.put("plot", PlotCommand::new);
    jobs.put("weight", WeightCommand::new);
    jobs.put("scheme", SchemeCommand::new);
    jobs.put("refine", RefineCommand::new);
    jobs.put("tune", TuneCommand::new);
    jobs.put("smooth", SmoothCommand::new);
    jobs.put("reproduce", ReproduceCommand::new);
    jobs.put("completion", CompletionCommand::new);
    if (args.length > 0 && jobs.containsKey(args[0]) && !args[0].equals("completion")) {
      jobs.keySet().retainAll(Set.of(args[0]));
    }
    CommandLine line = new CommandLine(main);
    jobs.forEach(
        (name, maker) -> {
          Job job = maker.get();
          CommandLine command = new CommandLine(job);
          job.addFlags(command.getCommandSpec());
          line.addSubcommand(name, command);
        });
    return line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true).setUsageHelpWidth(100);
  }

  private static int execute(CommandLine.ParseResult parsed, Terminal terminal) throws IOException {
    CommandLine.ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      terminal.println("phifront " + Version.current());
      return 0;
    }
    if (last.commandSpec().userObject() instanceof Job job
        && !last.isUsageHelpRequested()
        && !parsed.isUsageHelpRequested()) {
      last.matchedOptions().stream()
          .filter(
              option ->
                  !option.isMultiValue() && option.stringValues().stream().distinct().count() > 1)
          .distinct()
          .forEach(
              option ->
                  terminal.warn(
                      option.longestName()
                          + " is given more than once, and only its last value counts: "
                          + Names.quote(
                              option.stringValues().get(option.stringValues().size() - 1))));
      return job.run(terminal);
    }
    HelpGroups.apply(last.commandSpec());
    String usage =
        last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      terminal.println(usage);
      return 0;
    }
    terminal.say(usage);
    return 2;
  }

  private static int fail(Throwable failure, Terminal terminal, boolean debug) {
    if (terminal.readerIsGone()) {
      return 0;
    }
    if (debug) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      terminal.say(trace.toString());
    }
    // A failure on another thread comes wrapped in a copy of itself.
    Throwable cause = failure;
    while (cause.getCause() != null
        && (cause.getMessage() == null || cause.getMessage().equals(cause.getCause().toString()))) {
      cause = cause.getCause();
    }
    if (cause instanceof OutOfMemoryError) {
      terminal.error("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g");
    } else if (cause instanceof BadInputException
        || cause instanceof UncheckedIOException
        || cause instanceof IOException) {
      terminal.error(String.valueOf(cause.getMessage()));
    } else {
      terminal.error("internal failure: " + cause + "; --debug shows where");
    }
    return cause instanceof BadInputException ? 2 : 1;
  }
}
