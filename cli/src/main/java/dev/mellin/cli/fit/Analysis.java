package dev.mellin.cli.fit;

import dev.mellin.distributions.data.Sample;
import dev.mellin.distributions.inference.Criteria;
import dev.mellin.distributions.inference.Estimate;
import dev.mellin.distributions.inference.Fit;
import dev.mellin.distributions.inference.Goodness;
import dev.mellin.distributions.inference.LikelihoodRatio;
import dev.mellin.distributions.inference.Posterior;
import dev.mellin.value.MellinException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that one run of {@code mellin fit} found.
 *
 * @param source the name of the data, with its credit if it has one
 * @param outcomes in the order that was asked for
 */
public record Analysis(String source, Sample sample, double level, List<Outcome> outcomes) {
  /** What came of one model. */
  public sealed interface Outcome {}

  /** A model that could not be fitted. */
  public record Failed(String model, MellinException cause) implements Outcome {
    String kind() {
      return cause.kind().name().toLowerCase(Locale.ROOT);
    }
  }

  /** The survival function and the hazard at one time. */
  public record Reliability(double time, Estimate survival, Estimate hazard) {}

  /** A fit, with what else was asked of it. */
  public record Fitted(
      Fit fit,
      List<Estimate> estimates,
      List<Reliability> reliability,
      @Nullable Posterior posterior)
      implements Outcome {
    static final List<String> STATISTICS =
        List.of(
            "logLikelihood",
            "aic",
            "bic",
            "aicc",
            "caic",
            "hqic",
            "ks",
            "aStar",
            "wStar",
            "aStarCb",
            "wStarCb");

    /** The statistics by name, with NaN for those that are withheld. */
    Map<String, Double> statistics() {
      Criteria c = fit.criteria();
      Goodness g = goodness();
      double[] values = {
        fit.logLikelihood(),
        c.aic(),
        c.bic(),
        c.aicc(),
        c.caic(),
        c.hqic(),
        g.kolmogorovSmirnov(),
        g.direct().a(),
        g.direct().w(),
        g.normalised().a(),
        g.normalised().w()
      };
      Map<String, Double> byName = new LinkedHashMap<>();
      for (int i = 0; i < values.length; i++) {
        byName.put(STATISTICS.get(i), values[i]);
      }
      return byName;
    }

    Goodness goodness() {
      Goodness.Pair withheld = new Goodness.Pair(Double.NaN, Double.NaN);
      return fit.goodness().orElse(new Goodness(Double.NaN, withheld, withheld));
    }

    List<String> notes() {
      return Stream.concat(
              fit.notes().stream(),
              posterior == null ? Stream.empty() : posterior.warnings().stream())
          .toList();
    }
  }

  /** Returns the fits by rising AIC. Those that differ only by rounding keep their order. */
  List<Fitted> ranked() {
    return only(Fitted.class).stream()
        .sorted(Comparator.comparingDouble(one -> Math.rint(one.fit.criteria().aic() * 1e6)))
        .toList();
  }

  /** Returns the models that could not be fitted. */
  public List<Failed> failures() {
    return only(Failed.class);
  }

  List<LikelihoodRatio> tests() {
    return LikelihoodRatio.among(ranked().stream().map(Fitted::fit).toList());
  }

  String describeSample() {
    return "n = "
        + sample.size()
        + (sample.censoredCount() == 0 ? "" : ", of which " + sample.censoredCount() + " censored");
  }

  private <T> List<T> only(Class<T> kind) {
    return outcomes.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
