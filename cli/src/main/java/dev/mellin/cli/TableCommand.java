package dev.mellin.cli;

import dev.mellin.cli.batch.Grid;
import dev.mellin.cli.output.CsvLayout;
import dev.mellin.cli.output.JsonLayout;
import dev.mellin.cli.output.Layout;
import dev.mellin.expressions.grid.Axis;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mellin table}: one expression over a grid. */
@Command(
    name = "table",
    description = "Tabulate an expression over a grid of exact values.",
    footer = {
      "  mellin table 'BesselJ[0, z]' --for 'z=0..10:0.5'",
      "  mellin table 'Gamma[a, z]' --for 'a=1/3,Pi' --for 'z=1..5' --format json"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the spec
final class TableCommand implements Callable<Integer> {
  /** The layouts of the output. */
  enum Format {
    CSV,
    JSON
  }

  private final Streams streams;

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "EXPR", description = "In the Wolfram Language.")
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

  TableCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws InterruptedException {
    List<Axis> axes = axisTexts.stream().map(this::axis).toList();
    List<String> variables = axes.stream().map(Axis::name).toList();
    if (variables.stream().distinct().count() < variables.size()) {
      throw new ParameterException(spec.commandLine(), "each --for needs a variable of its own");
    }
    Grid grid;
    try {
      grid = new Grid(expression, axes, options.digits);
    } catch (MellinException unreadable) {
      streams.err().println("mellin: " + unreadable.getMessage());
      return ExitStatus.NO_VALUE;
    }
    Layout layout = format == Format.CSV ? new CsvLayout(variables) : new JsonLayout(variables);
    return options.run(grid, grid.countRows(), layout, streams, streams.out());
  }

  private Axis axis(String text) {
    try {
      return Axis.parse(text);
    } catch (MellinException e) {
      throw new ParameterException(spec.commandLine(), "--for '" + text + "': " + e.getMessage());
    }
  }
}
