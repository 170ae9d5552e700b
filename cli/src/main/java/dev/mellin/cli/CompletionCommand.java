package dev.mellin.cli;

import dev.mellin.distributions.data.DataSet;
import dev.mellin.distributions.inference.Fit;
import dev.mellin.validation.Ledger;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** {@code mellin completion}: a script that completes commands, options and their values. */
@Command(
    name = "completion",
    description = "Print a script that makes Tab complete mellin's arguments in bash and zsh.",
    footer = {"  mellin completion > mellin.bash", "  source mellin.bash"})
final class CompletionCommand implements Subcommand {
  /** The shells that the script is for. */
  enum Shell {
    BASH,
    ZSH
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "bash|zsh",
      description = "The script is the same for both.")
  Shell shell = Shell.BASH;

  @Override
  public int run(Streams streams) throws IOException {
    CommandLine all = Parser.commandLine();
    for (CommandLine command : all.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      for (OptionSpec option : List.copyOf(spec.options())) {
        List<String> values = values(option);
        if (!values.isEmpty()) {
          // The script names each list after the label, which must therefore be unique.
          OptionSpec.Builder completing =
              option.toBuilder().paramLabel(option.longestName()).completionCandidates(values);
          spec.remove(option).addOption(completing.build());
        }
      }
    }
    // Where the script has nothing to offer, the shell is to offer files.
    streams.print(
        AutoComplete.bash("mellin", all).replace("compopt +o default", "compopt -o default"));
    return ExitStatus.DONE;
  }

  /** Left to itself, picocli would offer the names of Java's constants. */
  private static List<String> values(OptionSpec option) {
    return switch (option.longestName()) {
      case "--paper" -> Stream.concat(Ledger.PAPERS.stream(), Stream.of("all")).toList();
      case "--model" -> Fit.models();
      case "--data" -> DataSet.all().stream().map(DataSet::name).toList();
      default -> option.type().isEnum() ? List.of(option.paramLabel().split("\\|")) : List.of();
    };
  }
}
