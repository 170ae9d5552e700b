package dev.mellin.cli;

import dev.mellin.cli.plot.Curve;
import dev.mellin.cli.plot.Figure;
import dev.mellin.expressions.grid.Axis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mellin plot}: functions of distributions, or any expressions, as SVG or PNG. */
@Command(
    name = "plot",
    description = "Draw distributions or expressions to an SVG or PNG file.",
    footer = {
      "  mellin plot 'TEW[1,1.1,1.5,-0.5]' 'BrXEW[2,1,1.5]' --show hazard -o hazard.svg",
      "  mellin plot 'BesselJ[0, x]' --for 'x=0..20' -o bessel.png"
    })
final class PlotCommand implements Subcommand {

  @Parameters(
      paramLabel = "EXPR",
      arity = "1..*",
      description = "Up to eight distributions, or expressions in the variable of --for.")
  List<String> expressions = new ArrayList<>();

  @Option(
      names = "--show",
      paramLabel = "density|cdf|survival|hazard",
      description = "What to draw of a distribution (default: density).")
  Curve.Kind kind = Curve.Kind.DENSITY;

  @Option(
      names = "--for",
      paramLabel = "NAME=FIRST..LAST",
      description = "The range (default: the bulk of the distributions).")
  @Nullable String range;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Ends in .svg or .png.")
  String output = "";

  @Override
  public int run(Streams streams) throws IOException {
    if (expressions.size() > Figure.MOST_LINES) {
      throw Failure.usage("a plot has at most " + Figure.MOST_LINES + " curves");
    }
    String name = output.toLowerCase(Locale.ROOT);
    if (!name.endsWith(".svg") && !name.endsWith(".png")) {
      throw Failure.usage("--output must end in .svg or .png");
    }
    OutputFile file = OutputFile.of(output);
    Axis axis = range == null ? null : axis(range);
    List<Curve> curves = Curve.of(expressions.stream().distinct().toList(), kind, axis);
    for (Curve curve : curves) {
      if (curve.gaps() > 0) {
        streams.tell(
            "%s has no real value at %s of %s points"
                .formatted(curve.label(), curve.gaps(), curve.size()));
      }
    }
    Figure figure = new Figure(curves, axis == null ? "x" : axis.name());
    file.write(name.endsWith(".svg") ? figure.svg() : figure.png());
    return ExitStatus.DONE;
  }

  private static Axis axis(String text) {
    String[] parts = text.split("=|\\.\\.", -1);
    if (parts.length != 3 || !text.contains("..")) {
      throw Failure.usage("--for '" + text + "': expected NAME=FIRST..LAST");
    }
    String stepped =
        text.contains(":")
            ? text
            : "%s:((%s)-(%s))/%s".formatted(text, parts[2], parts[1], Curve.STEPS);
    return Failure.asUsage("--for '" + text + "': ", () -> Axis.parse(stepped));
  }
}
