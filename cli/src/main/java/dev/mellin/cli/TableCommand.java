package dev.mellin.cli;

import dev.mellin.cli.batch.Grid;
import dev.mellin.cli.output.CsvLayout;
import dev.mellin.cli.output.JsonLayout;
import dev.mellin.cli.output.Layout;
import dev.mellin.expressions.grid.Axis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mellin table}: one expression over a grid. */
@Command(
    name = "table",
    description = "Tabulate an expression over a grid of exact values.",
    footer = {
      "  mellin table 'BesselJ[0, z]' --for 'z=0..10:0.5'",
      "  mellin table 'Gamma[a, z]' --for 'a=1/3,Pi' --for 'z=1..5' --format json"
    })
final class TableCommand implements Subcommand {
  /** The layouts of the output. */
  enum Format {
    CSV,
    JSON
  }

  @Parameters(
      paramLabel = "EXPR",
      description = "In the Wolfram Language, or - for standard input.")
  String expression = "";

  @Option(
      names = "--for",
      required = true,
      paramLabel = "AXIS",
      description =
          "NAME=FIRST..LAST[:STEP] or NAME=VALUE,VALUE,... Several make a grid, in which the last"
              + " varies fastest.")
  List<String> axisTexts = new ArrayList<>();

  @Mixin BatchOptions options = new BatchOptions();

  @Option(names = "--format", paramLabel = "csv|json", description = "Default: csv.")
  Format format = Format.CSV;

  @Override
  public int run(Streams streams) throws IOException, InterruptedException {
    List<Axis> axes = axisTexts.stream().map(TableCommand::axis).toList();
    List<String> variables = axes.stream().map(Axis::name).toList();
    if (variables.stream().distinct().count() < variables.size()) {
      throw Failure.usage("each --for needs a variable of its own");
    }
    Grid grid = new Grid(Input.expression(expression, streams), axes, options.digits);
    Layout layout = format == Format.CSV ? new CsvLayout(variables) : new JsonLayout(variables);
    return options.run(grid, grid.countRows(), layout, streams, streams.out());
  }

  private static Axis axis(String text) {
    return Failure.asUsage("--for '" + text + "': ", () -> Axis.parse(text));
  }
}
