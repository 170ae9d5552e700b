package dev.mellin.distributions.inference;

import dev.mellin.distributions.likelihood.Search;
import dev.mellin.distributions.model.Nesting;
import dev.mellin.value.MellinException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * The test of a smaller model against a larger one that contains it. Immutable.
 *
 * @param smaller the name of the model under test
 * @param larger the name of the model that contains it
 * @param statistic twice the gain in log-likelihood
 * @param degreesOfFreedom the number of extra parameters
 * @param pValue NaN where the usual asymptotics fail
 * @param note the reference law, or the reason why there is none
 */
public record LikelihoodRatio(
    String smaller,
    String larger,
    double statistic,
    int degreesOfFreedom,
    double pValue,
    String note) {
  /**
   * Returns a test for each nested pair among the fits.
   *
   * @throws MellinException if they are not all fits to one sample
   */
  public static List<LikelihoodRatio> among(List<Fit> fits) {
    if (!fits.stream().allMatch(fit -> fit.sample().equals(fits.get(0).sample()))) {
      throw MellinException.undefined("a likelihood ratio needs fits to one and the same sample");
    }
    return fits.stream()
        .flatMap(larger -> fits.stream().flatMap(smaller -> of(smaller, larger).stream()))
        .toList();
  }

  private static Optional<LikelihoodRatio> of(Fit smaller, Fit larger) {
    return Nesting.of(smaller.model(), larger.model()).map(how -> test(smaller, larger, how));
  }

  private static LikelihoodRatio test(Fit smaller, Fit larger, Nesting how) {
    double gain = larger.logLikelihood() - smaller.logLikelihood();
    double statistic = Math.abs(gain) < Search.SAME ? 0 : 2 * gain;
    int df = larger.criteria().k() - smaller.criteria().k();
    double p = Double.NaN;
    String note;
    if (how == Nesting.IRREGULAR) {
      note = "no p-value: under the smaller model, the larger is not identified";
    } else if (smaller.position() != Fit.Position.INTERIOR) {
      note = "no p-value: the smaller fit is no interior maximum";
    } else if (larger.position() == Fit.Position.RIDGE || statistic < 0) {
      note = "no p-value: the larger model has no local maximum as high as the smaller";
    } else if (how == Nesting.BOUNDARY) {
      // Self and Liang (1987), cases 5 and 6.
      p = (tail(df - 1, statistic) + tail(df, statistic)) / 2;
      note =
          "equal mixture of chi-squared(%s) and chi-squared(%s), for a boundary"
              .formatted(df - 1, df);
    } else {
      p = tail(df, statistic);
      note = "chi-squared(%s)".formatted(df);
    }
    return new LikelihoodRatio(smaller.model(), larger.model(), statistic, df, p, note);
  }

  private static double tail(int df, double x) {
    return x == 0 ? 1 : df == 0 ? 0 : ChiSquaredDistribution.of(df).survivalProbability(x);
  }
}
