package dev.mellin.cli;

import dev.mellin.expressions.Definitions;
import dev.mellin.expressions.Formula;
import java.io.IOException;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mellin sample}: seeded variates, one a line. */
@Command(
    name = "sample",
    description = "Draw variates in double precision, one a line.",
    footer = "  mellin sample 'MOEW[0.5,2.1,2,0.5]' -n 1000 --seed 7")
final class SampleCommand implements Subcommand {

  @Parameters(
      paramLabel = "DISTRIBUTION",
      description = "In the Wolfram Language, or - for standard input.")
  String expression = "";

  @Option(
      names = {"-n", "--count"},
      paramLabel = "N",
      description = "How many (default: 10).")
  long count = 10;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same variates (default: 1).")
  long seed = 1;

  @Override
  public int run(Streams streams) throws IOException {
    if (count < 0) {
      throw Failure.usage("--count cannot be negative");
    }
    ContinuousDistribution.Sampler sampler =
        Formula.parse(Input.expression(expression, streams))
            .run(Definitions.none())
            .distribution()
            .inDoubles()
            .createSampler(RandomSource.XO_SHI_RO_256_PP.create(seed));
    for (long i = 0; i < count; i++) {
      streams.out().write(Double.toString(sampler.sample()).replace('E', 'e') + "\n");
    }
    streams.out().flush();
    return ExitStatus.DONE;
  }
}
