package dev.mellin.special.lerch;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Cost;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.gamma.DoubleGamma;
import dev.mellin.special.plan.Aim;
import dev.mellin.special.plan.Plan;
import dev.mellin.special.plan.Target;
import dev.mellin.value.MellinException;
import java.util.List;

/**
 * Φ*_μ(z, s, a) = Σ (μ)_n z^n / (n! (n + a)^s), continued to all z, from below on its cut z &gt; 1.
 *
 * <p>The caller sees to it that z is not 0, s is not one of 0, -1, -2, …, no term is infinite, and
 * Re(s - μ) &gt; 0 if z is 1.
 */
public record Phi(Scalar mu, Scalar z, Scalar s, Scalar a) implements Aim.Problem {
  /** A series with more terms than this per bit is sized only after the other methods. */
  private static final double SHORT_SERIES = 3;

  /** Returns a proved ball, with about {@code prec} right bits unless the value is near 0. */
  public Enclosure evaluate(int prec) {
    for (Scalar parameter : List.of(mu, s, a)) {
      if (!(parameter.toComplex().abs() < 1e100)) {
        throw MellinException.limit("a parameter passes the limit of 10^100 in modulus");
      }
    }
    return Aim.reach(this, Math.max(PhiSeries.logFirstTerm(this), logSingularPart()), prec);
  }

  /**
   * Near z = 1 the value grows like Γ(μ - s) (-log z)^(s - μ) / Γ(μ); this errs on the low side.
   */
  private double logSingularPart() {
    Complex order = mu.toComplex().subtract(s.toComplex());
    double logDistance = Scalar.ONE.subtract(z).rough().logUpper();
    if (order.re() < 1 || !(logDistance + Math.log(1 + a.toComplex().abs()) < 0)) {
      return Double.NEGATIVE_INFINITY;
    }
    return DoubleGamma.logAbs(order.re(), order.im())
        - DoubleGamma.logAbs(mu)
        - order.re() * logDistance
        - Math.PI * Math.abs(order.im());
  }

  @Override
  public Plan plan(Target target) {
    double bits = (PhiSeries.logFirstTerm(this) - target.logTolerance()) / Ball.LN2;
    bits = Math.min(1e6, Math.max(64, bits));
    Plan best = PhiSeries.plan(this, target, (long) (SHORT_SERIES * bits));
    if (!best.isPossible() || z.rough().logUpper() > Math.log(0.6)) {
      best = best.or(PolyLogInversion.plan(this, target));
      // Each term of the mapped series takes about ten products.
      double worthwhile = best.cost() / (10 * Cost.multiplication(bits));
      best =
          best.or(
              PhiMapped.plan(this, target, (long) Math.min(worthwhile, 4 * SHORT_SERIES * bits)));
    }
    if (best.cost() > 8 * bits * Cost.exponential(bits) * (1 + bits / 1000)) {
      best = best.or(PhiIntegral.plan(this, target));
      best = best.or(PhiSeries.plan(this, target, (long) Math.min(2e7, best.cost() / 4)));
    }
    Limits.checkWork(best.cost(), "every method for this Goyal-Laddha function");
    return best;
  }
}
