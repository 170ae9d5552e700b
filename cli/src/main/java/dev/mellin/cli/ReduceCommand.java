package dev.mellin.cli;

import dev.mellin.cli.format.Json;
import dev.mellin.expressions.Reduction;
import dev.mellin.expressions.Reduction.Written;
import java.io.IOException;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mellin reduce}: exact rewriting with free symbols. */
@Command(
    name = "reduce",
    description = "Rewrite special functions exactly, and state the conditions.",
    footer = {
      "  mellin reduce 'MeijerG[{{}, {}}, {{a, b}, {}}, z]'",
      "  mellin reduce 'Integrate[x^(s - 1) Exp[-a x - b x^(3/2)], {x, 0, Infinity}]' --format latex",
      "  mellin reduce 'FoxWrightPsi[{{a, 1/2}}, {}, z]' --to pFq"
    })
final class ReduceCommand implements Subcommand {
  /** The notations of the output. */
  enum Format {
    TEXT,
    LATEX,
    JSON
  }

  @Parameters(
      paramLabel = "EXPR",
      description = "In the Wolfram Language, with free symbols, or - for standard input.")
  String expression = "";

  @Option(
      names = "--to",
      paramLabel = "H|G|pFq|named",
      description = "How far to go (default: named).")
  Reduction.Goal goal = Reduction.Goal.NAMED;

  @Option(names = "--format", paramLabel = "text|latex|json", description = "Default: text.")
  Format format = Format.TEXT;

  @Override
  public int run(Streams streams) throws IOException {
    String input = Input.expression(expression, streams);
    Reduction reduction = Reduction.of(input, goal);
    streams.print(
        switch (format) {
          case TEXT -> text(reduction) + "\n";
          case LATEX -> latex(reduction) + "\n";
          case JSON -> json(input, reduction);
        });
    return ExitStatus.DONE;
  }

  /** The remarks are comments, so that the whole can be given to another command. */
  private static String text(Reduction reduction) {
    String conditions =
        reduction.conditions().stream().map(Written::wolfram).collect(Collectors.joining(" && "));
    return reduction.result().wolfram()
        + (conditions.isEmpty() ? "" : "\n(* if " + conditions + " *)")
        + (reduction.steps().isEmpty()
            ? "\n(* no rule applies *)"
            : "\n(* by: " + String.join(", ", reduction.steps()) + " *)");
  }

  private static String latex(Reduction reduction) {
    return reduction.result().latex()
        + reduction.conditions().stream()
            .map(condition -> ", \\quad " + condition.latex())
            .collect(Collectors.joining());
  }

  private static String json(String input, Reduction reduction) {
    return new Json()
        .with("input", input)
        .with("result", reduction.result().wolfram())
        .with("latex", reduction.result().latex())
        .with("conditions", reduction.conditions().stream().map(Written::wolfram).toList())
        .with("steps", reduction.steps())
        .line();
  }
}
