package dev.mellin.cli;

import dev.mellin.cli.output.WholeFile;
import dev.mellin.cli.plot.Curve;
import dev.mellin.cli.plot.Figure;
import dev.mellin.expressions.grid.Axis;
import dev.mellin.value.MellinException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mellin plot}: functions of distributions, or any expressions, as SVG or PNG. */
@Command(
    name = "plot",
    description = "Draw distributions or expressions to an SVG or PNG file.",
    footer = {
      "  mellin plot 'TEW[1,1.1,1.5,-0.5]' 'BrXEW[2,1,1.5]' --show hazard -o hazard.svg",
      "  mellin plot 'BesselJ[0, x]' --for 'x=0..20' -o bessel.png"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the spec
final class PlotCommand implements Callable<Integer> {
  private final Streams streams;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "EXPR",
      arity = "1..8",
      description = "Distributions, or expressions in the variable of --for.")
  List<String> expressions = new ArrayList<>();

  @Option(
      names = "--show",
      paramLabel = "density|cdf|survival|hazard",
      description = "What to draw of a distribution. Default: density.")
  Curve.Kind kind = Curve.Kind.DENSITY;

  @Option(
      names = "--for",
      paramLabel = "NAME=FIRST..LAST",
      description = "The range. Default: the bulk of the distributions.")
  @Nullable String range;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Ends in .svg or .png.")
  Path output;

  PlotCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    String name = output.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".svg") && !name.endsWith(".png")) {
      throw new ParameterException(spec.commandLine(), "--output must end in .svg or .png");
    }
    Axis axis = range == null ? null : axis(range);
    List<Curve> curves = Curve.of(expressions.stream().distinct().toList(), kind, axis);
    for (Curve curve : curves) {
      if (curve.gaps() > 0) {
        streams
            .err()
            .println(
                "mellin: %s has no real value at %s of %s points"
                    .formatted(curve.label(), curve.gaps(), curve.size()));
      }
    }
    try {
      Figure figure = new Figure(curves, axis == null ? "x" : axis.name());
      WholeFile.write(output, name.endsWith(".svg") ? figure.svg() : figure.png());
    } catch (IOException e) {
      streams.err().println("mellin: cannot write " + output + ": " + e.getMessage());
      return ExitStatus.WRONG_USAGE;
    }
    return ExitStatus.DONE;
  }

  private Axis axis(String text) {
    String[] parts = text.split("=|\\.\\.", -1);
    if (parts.length != 3 || !text.contains("..")) {
      throw new ParameterException(
          spec.commandLine(), "--for '" + text + "': expected NAME=FIRST..LAST");
    }
    try {
      return Axis.parse(
          text.contains(":")
              ? text
              : "%s:((%s)-(%s))/%s".formatted(text, parts[2], parts[1], Curve.STEPS));
    } catch (MellinException e) {
      throw new ParameterException(spec.commandLine(), "--for '" + text + "': " + e.getMessage());
    }
  }
}
