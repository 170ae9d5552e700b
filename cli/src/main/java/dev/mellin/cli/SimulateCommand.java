package dev.mellin.cli;

import dev.mellin.cli.fit.StudyLayout;
import dev.mellin.cli.output.Progress;
import dev.mellin.distributions.inference.Fit;
import dev.mellin.distributions.inference.Simulation;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mellin simulate}: how well maximum likelihood recovers known parameters. */
@Command(
    name = "simulate",
    description = "Measure the bias and RMSE of maximum likelihood, by sample size.",
    footer =
        "  mellin simulate --model TEW --parameters 0.5,1,3,0.5 --sizes 50,100 --replications 10")
final class SimulateCommand implements Subcommand {

  @Option(
      names = "--model",
      required = true,
      paramLabel = "NAME",
      description = "As for mellin fit.")
  String model = "";

  @Option(
      names = "--parameters",
      required = true,
      split = ",",
      paramLabel = "VALUE",
      description = "The true values, in the order that mellin fit prints.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = {"-n", "--sizes"},
      split = ",",
      paramLabel = "N",
      defaultValue = "50,100,200",
      converter = Count.class,
      description = "Default: 50,100,200.")
  List<Integer> sizes = new ArrayList<>();

  @Option(
      names = "--replications",
      paramLabel = "N",
      converter = Count.class,
      description = "Samples of each size (default: 200).")
  int replications = 200;

  @Option(names = "--local", description = "Climb from the true values, in place of a full search.")
  boolean local;

  @Mixin SearchOptions search = new SearchOptions();

  @Override
  public int run(Streams streams) throws IOException {
    Simulation study = Failure.asUsage("", this::study);
    StudyLayout layout = new StudyLayout(Fit.modelNamed(model), search.format);
    boolean complete = true;
    streams.print(layout.header());
    for (int n : sizes) {
      Simulation.Result result;
      try (Progress progress = streams.progress(replications)) {
        result =
            SearchOptions.onThreads(
                search.threads, () -> study.run(n, replications, search.seed, progress::step));
      }
      streams.print(layout.lines(result));
      complete &= result.failed() < replications;
    }
    return complete ? ExitStatus.DONE : ExitStatus.NO_VALUE;
  }

  private Simulation study() {
    Simulation study =
        Simulation.of(
            model,
            parameters.stream().map(SimulateCommand::decimal).toList(),
            local ? Simulation.Estimator.LOCAL : Simulation.Estimator.SEARCH);
    sizes.forEach(n -> study.check(n, replications));
    return study;
  }

  private static BigDecimal decimal(String text) {
    try {
      return new BigDecimal(text.strip().replace('−', '-'));
    } catch (NumberFormatException wrong) {
      throw Failure.usage("'" + text + "' in --parameters is not a decimal number");
    }
  }
}
