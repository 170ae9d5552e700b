package dev.mellin.distributions.inference;

import dev.mellin.distributions.likelihood.Distances;

/**
 * Distances between a fitted law and a complete sample; lower is better. One that doubles cannot
 * hold is not finite. Immutable.
 *
 * @param kolmogorovSmirnov the largest gap between the fitted and the empirical cdf
 * @param direct A* and W* of the values z = F(x)
 * @param normalised A* and W* after Chen and Balakrishnan (1995) have standardised Φ⁻¹(z)
 */
public record Goodness(double kolmogorovSmirnov, Pair direct, Pair normalised) {
  /**
   * Two statistics with Stephens's factors for small n. Immutable.
   *
   * @param a Anderson and Darling's A² times 1 + 0.75/n + 2.25/n²
   * @param w Cramér and von Mises's W² times 1 + 0.5/n
   */
  public record Pair(double a, double w) {}

  static Goodness of(Distances distances) {
    return new Goodness(
        distances.kolmogorovSmirnov(),
        new Pair(distances.direct().a(), distances.direct().w()),
        new Pair(distances.normalised().a(), distances.normalised().w()));
  }
}
