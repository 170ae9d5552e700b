package dev.mellin.cli;

import dev.mellin.distributions.Lifetime;
import dev.mellin.distributions.Property;
import dev.mellin.expressions.Definitions;
import dev.mellin.expressions.Formula;
import dev.mellin.value.Guarantee;
import dev.mellin.value.MellinException;
import dev.mellin.value.Value;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mellin describe}: a summary of one distribution. */
@Command(
    name = "describe",
    description = "Summarise a distribution: moments, quantiles, modes and the hazard's shape.",
    footer = "  mellin describe 'TEW[1,1.1,1.5,-0.5]'")
final class DescribeCommand implements Subcommand {
  private int status = ExitStatus.DONE;

  @Parameters(
      paramLabel = "DISTRIBUTION",
      description = "In the Wolfram Language, or - for standard input.")
  String expression = "";

  @Option(
      names = "--digits",
      paramLabel = "D",
      converter = Count.class,
      description = "Significant digits (default: 15).")
  int digits = 15;

  @Override
  public int run(Streams streams) throws IOException {
    if (digits > 1000) {
      throw Failure.usage("--digits runs from 1 to 1000");
    }
    Lifetime d =
        Formula.parse(Input.expression(expression, streams)).run(Definitions.none()).distribution();
    print(streams, "distribution", d::toString);
    print(streams, "mean", () -> shown(d.mean()));
    print(streams, "variance", () -> shown(d.variance()));
    print(streams, "skewness", () -> shown(d.skewness()));
    print(streams, "kurtosis", () -> shown(d.kurtosis()));
    print(streams, "entropy", () -> shown(d.entropy()));
    for (String p : List.of("0.025", "0.25", "0.5", "0.75", "0.975")) {
      print(streams, "quantile " + p, () -> shown(d.quantile(p)));
    }
    print(streams, "Bowley skewness", () -> shown(d.bowleySkewness()));
    print(streams, "Moors kurtosis", () -> shown(d.moorsKurtosis()));
    print(streams, "modes", () -> shown(d.modes()));
    print(streams, "hazard", d::hazardShape);
    print(streams, "hazard turns at", () -> shown(d.hazardTurningPoints()));
    return status;
  }

  private String shown(Property property) {
    Value value = property.evaluate(digits);
    return value.guarantee() == Guarantee.PROVED
        ? value.toString()
        : value + " (" + value.guarantee().name().toLowerCase(Locale.ROOT) + ")";
  }

  private String shown(List<Property> points) {
    return points.isEmpty()
        ? "none"
        : points.stream().map(this::shown).collect(Collectors.joining(", "));
  }

  /** A line that fails stops nothing. */
  private void print(Streams streams, String label, Supplier<String> value) throws IOException {
    String text;
    try {
      text = value.get();
    } catch (MellinException refusal) {
      text = "error: " + refusal.getMessage();
      status = ExitStatus.NO_VALUE;
    }
    streams.print("%-16s %s\n".formatted(label, text));
  }
}
