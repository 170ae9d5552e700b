package dev.mellin.cli;

import dev.mellin.cli.format.Format;
import java.util.Locale;
import java.util.Optional;

/**
 * Reads the usual forms of {@code mellin eval}, since building the option parser would take longer
 * than all the rest of a short run. Anything else, and any mistake, is left to {@link Parser}.
 */
final class PlainEval {
  private PlainEval() {}

  static Optional<EvalCommand> read(String... args) {
    if (args.length == 0 || !args[0].equals("eval")) {
      return Optional.empty();
    }
    EvalCommand command = new EvalCommand();
    int next = 1;
    while (next < args.length) {
      String argument = args[next++];
      int equals = argument.indexOf('=');
      boolean understood;
      if (!argument.startsWith("--")) {
        understood = command.expression == null && !mayBeOption(argument);
        command.expression = argument;
      } else if (equals >= 0) {
        understood = set(command, argument.substring(0, equals), argument.substring(equals + 1));
      } else {
        understood = next < args.length && set(command, argument, args[next++]);
      }
      if (!understood) {
        return Optional.empty();
      }
    }
    return Optional.of(command);
  }

  private static boolean mayBeOption(String argument) {
    return argument.startsWith("--") || argument.startsWith("-h") || argument.startsWith("-V");
  }

  private static boolean set(EvalCommand command, String option, String value) {
    try {
      switch (option) {
        case "--digits" -> command.options.digits = new Count().convert(value);
        case "--timeout" -> command.options.timeout = new Seconds().convert(value);
        case "--threads" -> command.options.threads = new Count.Threads().convert(value);
        case "--format" -> command.format = Format.valueOf(value.toUpperCase(Locale.ROOT));
        case "--file" -> command.file = value;
        default -> {
          return false;
        }
      }
      return !value.isEmpty() && !mayBeOption(value);
    } catch (IllegalArgumentException wrong) {
      return false;
    }
  }
}
