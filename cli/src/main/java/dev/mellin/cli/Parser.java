package dev.mellin.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Finds the subcommand that the arguments name, and gives it its options. */
@Command(
    name = "mellin",
    description = "Meijer G, Fox H, Fox-Wright and Goyal-Laddha functions to any number of digits.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:a value could not be given, a claim does not hold, or the output could not be written",
      "2:wrong usage or unreadable input"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  mellin eval 'MeijerG[{{},{}},{{0,0,1/2},{}},3]' --digits 50",
      "  mellin verify 'Gamma[x + 1] == x Gamma[x]' --for 'x=0.1..5'",
      "  mellin fit --help"
    })
final class Parser {
  private static final Map<String, Supplier<Subcommand>> SUBCOMMANDS = new LinkedHashMap<>();

  static {
    SUBCOMMANDS.put("eval", EvalCommand::new);
    SUBCOMMANDS.put("table", TableCommand::new);
    SUBCOMMANDS.put("verify", VerifyCommand::new);
    SUBCOMMANDS.put("reduce", ReduceCommand::new);
    SUBCOMMANDS.put("describe", DescribeCommand::new);
    SUBCOMMANDS.put("sample", SampleCommand::new);
    SUBCOMMANDS.put("plot", PlotCommand::new);
    SUBCOMMANDS.put("fit", FitCommand::new);
    SUBCOMMANDS.put("simulate", SimulateCommand::new);
    SUBCOMMANDS.put("completion", CompletionCommand::new);
  }

  private Parser() {}

  /** Throws a {@link Failure} if the arguments are wrong. */
  static Subcommand read(String... args) throws IOException {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length == 1 ? read("--help") : read(args[1], "--help");
    }
    boolean named = args.length > 0 && SUBCOMMANDS.containsKey(args[0]);
    // Reading the options of the other subcommands would only slow the start.
    CommandLine all = commandLine(named ? List.of(args[0]) : List.copyOf(SUBCOMMANDS.keySet()));
    ParseResult parsed;
    try {
      parsed = all.parseArgs(args);
    } catch (ParameterException wrong) {
      throw Failure.usage(Mistakes.explain(wrong, List.of(args)));
    }
    for (CommandLine command : parsed.asCommandLineList()) {
      if (command.isUsageHelpRequested()) {
        return printing(command.getUsageMessage(Ansi.OFF));
      }
      if (command.isVersionHelpRequested()) {
        return printing("mellin " + version() + "\n");
      }
    }
    if (!parsed.hasSubcommand()) {
      throw Failure.usage(Mistakes.noCommand(all, List.of()));
    }
    Mistakes.requireKnownOptions(parsed.subcommand());
    return (Subcommand) parsed.subcommand().commandSpec().userObject();
  }

  /** Returns the command with all its subcommands. */
  static CommandLine commandLine() {
    return commandLine(List.copyOf(SUBCOMMANDS.keySet()));
  }

  private static CommandLine commandLine(List<String> names) {
    CommandLine all = new CommandLine(new Parser());
    names.forEach(name -> all.addSubcommand(Objects.requireNonNull(SUBCOMMANDS.get(name)).get()));
    // A setting reaches only the subcommands that are already there.
    return all.setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        // These three let an expression begin with any character, above all a minus sign.
        .setExpandAtFiles(false)
        .setPosixClusteredShortOptionsAllowed(false)
        .setUnmatchedOptionsArePositionalParams(true);
  }

  /** Returns the command that explains these arguments. */
  static String helpFor(String... args) {
    boolean named = args.length > 0 && SUBCOMMANDS.containsKey(args[0]);
    return "mellin " + (named ? args[0] + " " : "") + "--help";
  }

  private static Subcommand printing(String text) {
    return streams -> {
      streams.print(text);
      return ExitStatus.DONE;
    };
  }

  private static String version() throws IOException {
    Properties build = new Properties();
    try (InputStream in = Parser.class.getResourceAsStream("version.properties")) {
      build.load(Objects.requireNonNull(in));
    }
    return build.getProperty("version");
  }
}
