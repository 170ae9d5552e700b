package dev.mellin.distributions.inference;

/**
 * Information criteria; lower is better. Immutable.
 *
 * @param logLikelihood ℓ at the estimates
 * @param k the number of identified parameters
 * @param n the number of units, censored or not
 */
public record Criteria(double logLikelihood, int k, int n) {
  /** Returns Akaike's -2ℓ + 2k. */
  public double aic() {
    return 2 * (k - logLikelihood);
  }

  /** Returns AIC + 2k(k + 1)/(n - k - 1), or NaN unless n > k + 1. */
  public double aicc() {
    return n > k + 1 ? aic() + 2.0 * k * (k + 1) / (n - k - 1) : Double.NaN;
  }

  /** Returns Schwarz's -2ℓ + k log n. */
  public double bic() {
    return k * Math.log(n) - 2 * logLikelihood;
  }

  /** Returns Bozdogan's consistent AIC, -2ℓ + k (1 + log n). */
  public double caic() {
    return bic() + k;
  }

  /** Returns Hannan and Quinn's -2ℓ + 2k log log n. */
  public double hqic() {
    return 2 * (k * Math.log(Math.log(n)) - logLikelihood);
  }
}
