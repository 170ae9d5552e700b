package dev.mellin.cli;

import dev.mellin.cli.fit.Analysis;
import dev.mellin.cli.fit.FitCsv;
import dev.mellin.cli.fit.FitJson;
import dev.mellin.cli.fit.FitReport;
import dev.mellin.cli.fit.FitText;
import dev.mellin.cli.output.Progress;
import dev.mellin.distributions.data.Sample;
import dev.mellin.distributions.inference.Fit;
import dev.mellin.distributions.inference.Posterior;
import dev.mellin.distributions.inference.Prior;
import dev.mellin.value.MellinException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mellin fit}: models fitted to lifetimes, and compared. */
@Command(
    name = "fit",
    description = "Fit lifetime models by maximum likelihood, and compare them.",
    footer = {
      "  mellin fit --data carbon-fibres --model TEW,EW,Weibull --report fit.html",
      "  mellin fit --data aarset --model TAW,AW --format json",
      "  mellin fit trial.csv --column days --status died --model Gamma --at 30,90"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the spec
final class FitCommand implements Subcommand {
  private static final String HEADLINE = "TEW,MOEW,KwEW,TAW,BrXEW,EW,AW,Weibull,Gamma";

  @Spec CommandSpec spec;

  @Mixin DataOptions data = new DataOptions();

  @Option(
      names = "--model",
      split = ",",
      paramLabel = "NAME",
      defaultValue = HEADLINE,
      description = {"Names, or all. The default is", HEADLINE + "."})
  List<String> models = new ArrayList<>();

  @Option(
      names = "--at",
      split = ",",
      paramLabel = "TIME",
      description = "Also estimate survival and hazard at these times.")
  List<Double> times = new ArrayList<>();

  @Option(names = "--level", paramLabel = "P", description = "Of the intervals (default: 0.95).")
  double level = 0.95;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      description = "Also write one self-contained page with plots.")
  @Nullable String report;

  @Option(names = "--bayes", description = "Also sample each posterior by Metropolis-Hastings.")
  boolean bayes;

  @Option(
      names = "--prior",
      split = ",",
      paramLabel = "SHAPE,RATE",
      hideParamSyntax = true,
      description = "The gamma prior of each positive parameter (default: 0.01,0.01).")
  List<Double> prior = new ArrayList<>();

  @Option(
      names = "--chains",
      paramLabel = "N",
      converter = Count.class,
      description = "Default: 4.")
  int chains = 4;

  @Option(
      names = "--draws",
      paramLabel = "N",
      converter = Count.class,
      description = "Kept from each chain, after half as many of warm-up (default: 20000).")
  int draws = 20_000;

  @Mixin SearchOptions search = new SearchOptions();

  @Override
  public int run(Streams streams) throws IOException {
    checkOptions();
    List<String> names = Failure.asUsage("", this::modelNames);
    Posterior.Settings settings = samplerSettings();
    OutputFile page = report == null ? null : OutputFile.of(report, data.file);
    Sample sample = data.read(streams);
    List<Analysis.Outcome> outcomes = new ArrayList<>();
    try (Progress progress = streams.progress(names.size())) {
      for (String name : names) {
        outcomes.add(SearchOptions.onThreads(search.threads, () -> fit(name, sample, settings)));
        progress.step();
      }
    }
    Analysis analysis = new Analysis(data.source(), sample, level, outcomes);
    analysis.failures().forEach(one -> streams.tell(one.model() + ": " + one.cause().getMessage()));
    // Neither output is lost because the other cannot be written.
    try {
      streams.print(
          switch (search.format) {
            case TEXT -> FitText.of(analysis);
            case JSON -> FitJson.of(analysis);
            case CSV -> FitCsv.of(analysis);
          });
    } finally {
      if (page != null) {
        page.write(FitReport.of(analysis));
      }
    }
    return analysis.failures().isEmpty() ? ExitStatus.DONE : ExitStatus.NO_VALUE;
  }

  private void checkOptions() {
    if (!(level > 0 && level < 1)) {
      throw Failure.usage("--level must lie between 0 and 1, as 0.95 does");
    }
    if (!times.stream().allMatch(time -> time > 0 && Double.isFinite(time))) {
      throw Failure.usage("the times of --at must be positive");
    }
  }

  private List<String> modelNames() {
    List<String> names =
        models.stream()
            .map(String::strip)
            .flatMap(
                name ->
                    name.equalsIgnoreCase("all")
                        ? Fit.models().stream()
                        : Stream.of(Fit.modelNamed(name)))
            .distinct()
            .toList();
    if (names.isEmpty()) {
      throw Failure.usage("--model needs a name");
    }
    return names;
  }

  private Posterior.@Nullable Settings samplerSettings() {
    if (!bayes) {
      if (Stream.of("--prior", "--chains", "--draws")
          .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
        throw Failure.usage("--prior, --chains and --draws need --bayes");
      }
      return null;
    }
    if (!prior.isEmpty() && prior.size() != 2) {
      throw Failure.usage("--prior takes a shape and a rate, as in 0.01,0.01");
    }
    return Failure.asUsage(
        "",
        () ->
            new Posterior.Settings(
                prior.isEmpty() ? Prior.VAGUE : new Prior(prior.get(0), prior.get(1)),
                chains,
                draws,
                search.seed));
  }

  private Analysis.Outcome fit(String name, Sample sample, Posterior.@Nullable Settings settings) {
    try {
      Fit fit = Fit.of(name, sample, search.seed);
      return new Analysis.Fitted(
          fit,
          fit.estimates(level),
          times.stream()
              .map(t -> new Analysis.Reliability(t, fit.survival(t, level), fit.hazard(t, level)))
              .toList(),
          settings == null ? null : Posterior.of(fit, settings, level));
    } catch (MellinException refused) {
      return new Analysis.Failed(name, refused);
    }
  }
}
