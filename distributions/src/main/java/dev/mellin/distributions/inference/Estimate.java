package dev.mellin.distributions.inference;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An estimated quantity. The numbers are decimals because a coefficient can lie beyond the range of
 * doubles; they are no more accurate than doubles. Immutable.
 *
 * @param name the parameter as its paper prints it, or "survival" or "hazard"
 * @param value the estimate
 * @param uncertainty null where the observed information gives none that is valid
 */
public record Estimate(String name, BigDecimal value, @Nullable Uncertainty uncertainty) {
  /**
   * What the observed information says of an estimate, by the delta method. Immutable.
   *
   * @param standardError that of the estimate
   * @param lower the start of a Wald interval that was formed on a scale without ends
   * @param upper its end
   */
  public record Uncertainty(BigDecimal standardError, BigDecimal lower, BigDecimal upper) {}
}
