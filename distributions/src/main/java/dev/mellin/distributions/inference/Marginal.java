package dev.mellin.distributions.inference;

import dev.mellin.distributions.markov.Mixing;
import dev.mellin.distributions.model.Domain;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * The posterior of one parameter, as far as the draws show it. Immutable.
 *
 * @param name the parameter as its paper prints it
 * @param mean that of the draws
 * @param standardDeviation that of the draws
 * @param median that of the draws
 * @param lower the start of the shortest interval that holds the chosen share of the draws
 * @param upper its end
 * @param rHat the rank-normalised split R-hat of Vehtari and others (2021)
 * @param effectiveSize their bulk effective sample size
 */
public record Marginal(
    String name,
    BigDecimal mean,
    BigDecimal standardDeviation,
    BigDecimal median,
    BigDecimal lower,
    BigDecimal upper,
    double rHat,
    double effectiveSize) {
  /** Takes the chains of the parameter's link. */
  static Marginal of(String name, Domain domain, double[][] chains, double level) {
    double[] links = Mixing.pooled(chains);
    int n = links.length;
    // Positive values are taken relative to the largest, which may be beyond doubles.
    double logUnit = domain == Domain.POSITIVE ? links[n - 1] : 0;
    double[] values =
        Arrays.stream(links)
            .map(
                link ->
                    domain == Domain.POSITIVE
                        ? Math.exp(link - logUnit)
                        : domain.value(link).doubleValue())
            .toArray();
    double mean = Arrays.stream(values).sum() / n;
    double variance = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / (n - 1);
    int span = Math.min(n - 1, (int) Math.ceil(level * n));
    int start = 0;
    for (int i = 1; i + span < n; i++) {
      if (values[i + span] - values[i] < values[start + span] - values[start]) {
        start = i;
      }
    }
    BigDecimal unit = Domain.exp(logUnit);
    Mixing mixing = Mixing.of(chains);
    return new Marginal(
        name,
        unit.multiply(BigDecimal.valueOf(mean), MathContext.DECIMAL64),
        unit.multiply(BigDecimal.valueOf(Math.sqrt(variance)), MathContext.DECIMAL64),
        domain.value(links[n / 2]),
        domain.value(links[start]),
        domain.value(links[start + span]),
        mixing.rHat(),
        mixing.effectiveSize());
  }

  /** Returns whether R-hat is at most 1.01, with at least 400 effective draws. */
  public boolean hasMixed() {
    return rHat <= 1.01 && effectiveSize >= 400;
  }
}
