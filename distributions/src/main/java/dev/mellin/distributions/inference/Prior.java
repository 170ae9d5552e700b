package dev.mellin.distributions.inference;

import dev.mellin.distributions.model.Domain;
import dev.mellin.value.MellinException;

/**
 * Independent priors: the gamma law with density ∝ v^(shape - 1) e^(-rate v) for each positive
 * parameter v, the uniform law for one with two ends, and a normal law with mean 0 and standard
 * deviation 100 for one of either sign. Immutable.
 *
 * @param shape that of the gamma law
 * @param rate that of the gamma law
 */
public record Prior(double shape, double rate) {
  /** The KwEW paper's choice, with mean 1 and variance 100. */
  public static final Prior VAGUE = new Prior(0.01, 0.01);

  private static final double REAL_DEVIATION = 100;

  /**
   * Checks that the law is proper.
   *
   * @throws MellinException unless both numbers are positive and finite
   */
  public Prior {
    if (!(shape > 0 && rate > 0 && Double.isFinite(shape + rate))) {
      throw MellinException.undefined("the shape and the rate of a gamma prior must be positive");
    }
  }

  /** Returns the log-density of a parameter's link, up to a constant. */
  double logDensity(Domain domain, double link) {
    return switch (domain) {
      case POSITIVE -> shape * link - rate * Math.exp(link);
      case UNIT, PROBABILITY -> domain.logSlope(link);
      case REAL -> -Math.pow(link / REAL_DEVIATION, 2) / 2;
    };
  }
}
