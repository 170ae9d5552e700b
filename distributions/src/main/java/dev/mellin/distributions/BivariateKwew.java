package dev.mellin.distributions;

import static dev.mellin.special.input.Inputs.scalar;
import static dev.mellin.special.input.Inputs.scalars;

import dev.mellin.distributions.property.CommonShock;
import dev.mellin.value.MellinException;
import java.util.List;

/**
 * The law of X1 = max(U1, U3) and X2 = max(U2, U3), for independent U_i that are KwEW(λ, β, k, α,
 * γ_i). It has a density off the diagonal, and a singular part on it. Immutable.
 */
public final class BivariateKwew {
  private final CommonShock law;

  private BivariateKwew(CommonShock law) {
    this.law = law;
  }

  /**
   * Returns the law with these exact numbers, as {@link Lifetime} takes them.
   *
   * @throws MellinException unless they are positive; one of λ and β may be 0
   */
  public static BivariateKwew of(
      Object λ, Object β, Object k, Object α, Object γ1, Object γ2, Object γ3) {
    return new BivariateKwew(CommonShock.of(scalars(List.of(λ, β, k, α, γ1, γ2, γ3))));
  }

  /** Returns P(X1 ≤ x1, X2 ≤ x2). */
  public Property cdf(Object x1, Object x2) {
    return new Property(law.cdf(scalar(x1), scalar(x2)));
  }

  /**
   * Returns the density of the absolutely continuous part.
   *
   * @throws MellinException if x1 = x2
   */
  public Property density(Object x1, Object x2) {
    return new Property(law.density(scalar(x1), scalar(x2)));
  }

  /** Returns the density along the diagonal of the event X1 = X2 = x. */
  public Property singularDensity(Object x) {
    return new Property(law.singularDensity(scalar(x)));
  }

  /** Returns P(X1 &lt; X2), P(X1 = X2) and P(X1 &gt; X2). */
  public List<Property> orderProbabilities() {
    return law.masses().stream().map(Property::new).toList();
  }
}
