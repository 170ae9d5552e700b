package dev.mellin.cli;

import dev.mellin.cli.batch.Script;
import dev.mellin.cli.batch.Single;
import dev.mellin.cli.format.Format;
import dev.mellin.cli.output.CsvLayout;
import dev.mellin.cli.output.JsonLayout;
import dev.mellin.cli.output.Layout;
import dev.mellin.cli.output.TextLayout;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mellin eval}: one expression, or a file of them. */
@Command(
    name = "eval",
    description = "Evaluate an expression, or each line of a file.",
    footer = {
      "  mellin eval 'FoxWrightPsi[{{3/2, 0.99}}, {}, -5]' --digits 100",
      "  mellin eval 'f[x_] := Gamma[x]^2; Table[f[n/2], {n, 1, 3}]'",
      "  mellin eval --file formulas.wl --timeout 10 --format json"
    })
final class EvalCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "EXPR",
      description = "In the Wolfram Language; - is short for --file -.")
  @Nullable String expression;

  @Option(
      names = "--file",
      paramLabel = "F",
      description = "A file with one expression a line, or - for standard input.")
  @Nullable String file;

  @Mixin BatchOptions options = new BatchOptions();

  @Option(names = "--format", paramLabel = "text|json|csv", description = "Default: text.")
  Format format = Format.TEXT;

  @Override
  public int run(Streams streams) throws IOException, InterruptedException {
    if (file != null && expression == null) {
      return evaluate(new Input(file), streams);
    }
    if (file != null || expression == null) {
      throw Failure.usage("give either an expression or --file; --file - reads standard input");
    }
    if (expression.equals(Input.STANDARD)) {
      return evaluate(new Input(expression), streams);
    }
    if (expression.endsWith(".wl") || expression.endsWith(".txt")) {
      throw Failure.usage("to evaluate a file, give --file " + expression);
    }
    Writer failures = format == Format.TEXT ? streams.err() : streams.out();
    return options.run(new Single(expression, options.digits), 1, layout(), streams, failures);
  }

  private int evaluate(Input input, Streams streams) throws IOException, InterruptedException {
    try (InputStream in = input.open(streams)) {
      Script script;
      long rows;
      try {
        script = new Script(in, options.digits);
        rows = streams.showProgress() && input.isPlainFile() ? countRows(input, streams) : 0;
      } catch (IOException unreadable) {
        throw Failure.unreadable(input.toString(), unreadable);
      }
      return options.run(script, rows, layout(), streams, streams.out());
    }
  }

  private static long countRows(Input input, Streams streams) throws IOException {
    try (InputStream in = input.open(streams)) {
      return Script.countRows(in);
    }
  }

  private Layout layout() {
    return switch (format) {
      case TEXT -> new TextLayout();
      case JSON -> new JsonLayout(List.of());
      case CSV -> new CsvLayout(List.of());
    };
  }
}
