package dev.mellin.cli.fit;

import dev.mellin.cli.fit.Analysis.Failed;
import dev.mellin.cli.fit.Analysis.Fitted;
import dev.mellin.cli.format.Json;
import dev.mellin.distributions.inference.Estimate;
import dev.mellin.distributions.inference.Fit;
import dev.mellin.distributions.inference.LikelihoodRatio;
import dev.mellin.distributions.inference.Marginal;
import dev.mellin.distributions.inference.Posterior;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An analysis as one JSON object a model. */
public final class FitJson {
  private final Analysis analysis;
  private final List<Fitted> ranked;
  private final List<LikelihoodRatio> tests;

  private FitJson(Analysis analysis) {
    this.analysis = analysis;
    this.ranked = analysis.ranked();
    this.tests = analysis.tests();
  }

  /** Returns the whole output. */
  public static String of(Analysis analysis) {
    FitJson layout = new FitJson(analysis);
    return analysis.outcomes().stream()
        .map(outcome -> layout.json(outcome).line())
        .collect(Collectors.joining());
  }

  private Json json(Analysis.Outcome outcome) {
    if (outcome instanceof Failed failed) {
      Json error =
          new Json().with("kind", failed.kind()).with("message", failed.cause().getMessage());
      return new Json()
          .with("model", failed.model())
          .with("n", analysis.sample().size())
          .with("error", error);
    }
    Fitted fitted = (Fitted) outcome;
    Fit fit = fitted.fit();
    Json json =
        new Json()
            .with("model", fit.model())
            .with("n", analysis.sample().size())
            .with("censored", analysis.sample().censoredCount())
            .with("estimates", Json.of(fitted.estimates(), Estimate::name, Estimate::value))
            .with(
                "standardErrors",
                Json.of(fitted.estimates(), Estimate::name, FitJson::standardError))
            .with("level", analysis.level())
            .with("intervals", Json.of(fitted.estimates(), Estimate::name, FitJson::interval));
    fitted.statistics().forEach(json::with);
    json.with("k", fit.criteria().k())
        .with("rank", ranked.indexOf(fitted) + 1)
        .with("position", FitTables.position(fit))
        .with(
            "tests",
            tests.stream()
                .filter(test -> test.larger().equals(fit.model()))
                .map(FitJson::json)
                .toList());
    if (!fitted.reliability().isEmpty()) {
      json.with(
          "at",
          fitted.reliability().stream()
              .map(
                  at ->
                      new Json()
                          .with("time", at.time())
                          .with("survival", json(at.survival()))
                          .with("hazard", json(at.hazard())))
              .toList());
    }
    Posterior posterior = fitted.posterior();
    if (posterior != null) {
      json.with(
          "posterior",
          new Json()
              .with("chains", posterior.settings().chains())
              .with("draws", posterior.settings().draws())
              .with("mixed", posterior.warnings().isEmpty())
              .with("parameters", Json.of(posterior.marginals(), Marginal::name, FitJson::json)));
    }
    return json.with("notes", fitted.notes());
  }

  private static Json json(LikelihoodRatio test) {
    return new Json()
        .with("against", test.smaller())
        .with("statistic", test.statistic())
        .with("df", test.degreesOfFreedom())
        .with("p", test.pValue())
        .with("note", test.note());
  }

  private static Json json(Estimate estimate) {
    return new Json()
        .with("estimate", estimate.value())
        .with("standardError", standardError(estimate))
        .with("interval", interval(estimate));
  }

  private static Json json(Marginal m) {
    return new Json()
        .with("mean", m.mean())
        .with("sd", m.standardDeviation())
        .with("median", m.median())
        .with("hpd", List.of(m.lower(), m.upper()))
        .with("rHat", m.rHat())
        .with("ess", m.effectiveSize());
  }

  private static @Nullable BigDecimal standardError(Estimate estimate) {
    Estimate.Uncertainty u = estimate.uncertainty();
    return u == null ? null : u.standardError();
  }

  private static @Nullable List<BigDecimal> interval(Estimate estimate) {
    Estimate.Uncertainty u = estimate.uncertainty();
    return u == null ? null : List.of(u.lower(), u.upper());
  }
}
