package dev.mellin.distributions.likelihood;

import dev.mellin.distributions.law.Point;
import dev.mellin.distributions.model.Member;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The distances of a complete sample from a law, formed from the logarithms of both tails.
 *
 * @param direct A* and W* of the values z = F(x)
 * @param normalised A* and W* after Chen and Balakrishnan (1995) have standardised Φ⁻¹(z)
 */
public record Distances(double kolmogorovSmirnov, Pair direct, Pair normalised) {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** The Anderson–Darling and Cramér–von Mises statistics, with Stephens's factors for small n. */
  public record Pair(double a, double w) {}

  /** Takes the failures in rising order. */
  public static Distances of(Member law, double[] sorted) {
    int n = sorted.length;
    double[] logLower = new double[n];
    double[] logUpper = new double[n];
    double[] scores = new double[n];
    double distance = 0;
    for (int j = 0; j < n; j++) {
      Point<Double> point = law.at(sorted[j]);
      logLower[j] = point.lower().log();
      logUpper[j] = point.upper().log();
      double z = Math.exp(logLower[j]);
      distance = Math.max(distance, Math.max(z - (double) j / n, (j + 1.0) / n - z));
      scores[j] = z < 0.5 ? score(logLower[j]) : -score(logUpper[j]);
    }
    Pair direct = pair(logLower, logUpper);
    double mean = Arrays.stream(scores).sum() / n;
    double deviation =
        Math.sqrt(Arrays.stream(scores).map(y -> (y - mean) * (y - mean)).sum() / (n - 1));
    for (int j = 0; j < n; j++) {
      logLower[j] = logNormalCdf((scores[j] - mean) / deviation);
      logUpper[j] = logNormalCdf((mean - scores[j]) / deviation);
    }
    return new Distances(distance, direct, pair(logLower, logUpper));
  }

  /** Returns the y with log Φ(y) as given. */
  private static double score(double log) {
    if (log > -700) {
      return NORMAL.inverseCumulativeProbability(Math.min(1, Math.exp(log)));
    }
    double y = -Math.sqrt(-2 * log);
    for (int step = 0; step < 8; step++) {
      y += (logNormalCdf(y) - log) / (y + 1 / y);
    }
    return y;
  }

  /** Below -37, where Φ underflows, this is DLMF 7.12.1. */
  private static double logNormalCdf(double y) {
    if (y > -37) {
      return Math.log(NORMAL.cumulativeProbability(y));
    }
    double u = 1 / (y * y);
    return NORMAL.logDensity(y)
        - Math.log(-y)
        + Math.log1p(-u * (1 - 3 * u * (1 - 5 * u * (1 - 7 * u))));
  }

  private static Pair pair(double[] logLower, double[] logUpper) {
    int n = logLower.length;
    double a = 0;
    double w = 1 / (12.0 * n);
    for (int j = 0; j < n; j++) {
      a -= 1 + (2.0 * j + 1) / n * (logLower[j] + logUpper[n - 1 - j]);
      w += Math.pow(Math.exp(logLower[j]) - (j + 0.5) / n, 2);
    }
    return new Pair(a * (1 + 0.75 / n + 2.25 / n / n), w * (1 + 0.5 / n));
  }
}
