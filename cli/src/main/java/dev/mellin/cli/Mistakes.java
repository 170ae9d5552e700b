package dev.mellin.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with some arguments, in the user's terms rather than Java's. */
final class Mistakes {
  private Mistakes() {}

  static String explain(ParameterException wrong, List<String> args) {
    CommandLine command = wrong.getCommandLine();
    if (command.getParent() == null) {
      return noCommand(command, args);
    }
    Optional<String> unknown = unknownOption(command.getCommandSpec(), args);
    if (unknown.isPresent()) {
      return unknown.get();
    }
    if (wrong instanceof UnmatchedArgumentException extra && !extra.getUnmatched().isEmpty()) {
      return "unexpected argument '%s'; put an expression in quotes, and part a list by commas"
          .formatted(extra.getUnmatched().get(0));
    }
    if (wrong.getArgSpec() instanceof OptionSpec option && wrong.getValue() != null) {
      return "%s takes %s, not '%s'"
          .formatted(option.longestName(), expected(option), wrong.getValue());
    }
    if (wrong.getArgSpec() != null && wrong.getValue() != null) {
      return "expected %s, not '%s'".formatted(wrong.getArgSpec().paramLabel(), wrong.getValue());
    }
    return String.valueOf(wrong.getMessage());
  }

  static String noCommand(CommandLine all, List<String> args) {
    return (args.isEmpty() ? "give a command" : "'" + args.get(0) + "' is no command")
        + "; the commands are "
        + String.join(", ", all.getSubcommands().keySet());
  }

  private static String expected(OptionSpec option) {
    Class<?> type = option.auxiliaryTypes()[0];
    if (type.isEnum()) {
      return "one of " + option.paramLabel().replace("|", ", ");
    }
    if (option.converters().length > 0) {
      return option.converters()[0] instanceof Seconds
          ? "a positive number of seconds"
          : "a positive whole number";
    }
    return type == long.class
        ? "a whole number"
        : type == boolean.class ? "no value" : "a number such as 0.5";
  }

  /** Any argument can be an expression, but one like {@code --digit} is a misspelt option. */
  static void requireKnownOptions(ParseResult parsed) {
    List<String> taken =
        parsed.matchedPositionals().stream().flatMap(one -> one.stringValues().stream()).toList();
    Optional<String> unknown = unknownOption(parsed.commandSpec(), taken);
    if (unknown.isPresent()) {
      throw Failure.usage(unknown.get());
    }
  }

  private static Optional<String> unknownOption(CommandSpec command, List<String> args) {
    return args.stream()
        .map(argument -> argument.split("=", 2)[0])
        .filter(name -> name.matches("--[a-z][-a-z]+") && command.findOption(name) == null)
        .findFirst()
        .map(name -> "unknown option " + name + suggestion(command, name));
  }

  private static String suggestion(CommandSpec command, String name) {
    return command.optionsMap().keySet().stream()
        .filter(known -> known.length() > 2 && (known.startsWith(name) || name.startsWith(known)))
        .max((a, b) -> a.length() - b.length())
        .map(known -> "; did you mean " + known + "?")
        .orElse("");
  }
}
