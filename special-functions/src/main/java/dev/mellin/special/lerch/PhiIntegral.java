package dev.mellin.special.lerch;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Cost;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Refinement;
import dev.mellin.special.gamma.DoubleGamma;
import dev.mellin.special.gamma.GammaProduct;
import dev.mellin.special.plan.Plan;
import dev.mellin.special.plan.Target;
import dev.mellin.special.quadrature.PanelRule;
import java.util.ArrayList;
import java.util.List;

/**
 * Φ* as Γ(s)^-1 ∫ t^(s-1) e^(-at) (1 - z e^-t)^-μ dt, for any z. If Re a is not positive, the first
 * terms of the series are summed, and taken out of the integrand.
 */
final class PhiIntegral {
  private static final int MAX_SKIPPED = 100_000;

  private PhiIntegral() {}

  static Plan plan(Phi phi, Target target) {
    Complex a = phi.a().toComplex();
    boolean decays = a.re() > 0.02 * Math.min(25, Math.abs(a.im())) && a.re() > 1e-6;
    double skipped = decays ? 0 : Math.ceil(0.5 - a.re());
    if (skipped > MAX_SKIPPED) {
      return Plan.NONE;
    }
    PhiIntegrand f = new PhiIntegrand(phi, (int) skipped, side(phi));
    double logGamma = DoubleGamma.logAbs(phi.s());
    double tolerance = target.logTolerance() + logGamma;
    PhiNearZero start = new PhiNearZero(phi, f.skipped, target.bits(PhiSeries.logFirstTerm(phi)));
    List<Complex> path = path(f, start.end(), tolerance);
    PanelRule rule = path.isEmpty() ? null : PanelRule.plan(f, path, tolerance);
    if (rule == null) {
      return Plan.NONE;
    }
    double bits = target.bits(f.height(path.get(0)) + Math.log(start.end()) - logGamma) + 8;
    double cost =
        start.cost(bits)
            + rule.cost(b -> 10 * Cost.exponential(b) + 8 * skipped * Cost.multiplication(b));
    return new Plan(
        "Mellin integral, Gauss-Legendre panels",
        cost,
        () -> {
          Ball integral =
              rule.integrate()
                  .add(start.integral(Limits.precision(bits)), Limits.MAX_PRECISION)
                  .widen(f.logRest(path.get(path.size() - 1)), false, Limits.MAX_PRECISION);
          int prec = Limits.precision(Math.max(32, integral.accuracy() + 8.0));
          Ball value = new GammaProduct(prec).times(integral, 1).timesGamma(phi.s(), -1).value();
          if (f.skipped == 0) {
            return value;
          }
          int wp =
              Limits.precision(
                  target.bits(Math.max(value.logUpper(), PhiSeries.logFirstTerm(phi))) + 16);
          return value.add(PhiSeries.partialSum(phi, f.skipped, n -> wp + 8)[0], wp);
        });
  }

  /** The real axis lies below log z if Im z &gt; 0; on the cut, it counts as above. */
  private static int side(Phi phi) {
    Ball z = phi.z().rough();
    if (z.isReal()) {
      return z.certainSign() > 0 ? 1 : -1;
    }
    Ball close =
        Refinement.until(
            phi.z()::ball, ball -> !ball.im().mayBeZero() || ball.add(-1, 64).certainSign() < 0);
    if (close.im().mayBeZero() && close.add(-1, 64).certainSign() >= 0) {
      throw Refinement.singular();
    }
    return close.im().certainSign() > 0 ? -1 : 1;
  }

  /** Follows the real axis, or runs beside it if log z is near; empty if no end is found. */
  private static List<Complex> path(PhiIntegrand f, double start, double logTolerance) {
    if (!(start > 1e-280)) {
      return List.of();
    }
    List<Complex> path = new ArrayList<>(List.of(new Complex(start, 0)));
    double slope = f.logZ.re() > 0 && Math.abs(f.logZ.im()) < 1 ? f.side : 0;
    for (double x = 4 * start; x < 1e100; x *= 4) {
      Complex next = new Complex(x, slope * Math.min(x, 1));
      path.add(next);
      if (f.logRest(next) < logTolerance - 2) {
        return path;
      }
    }
    return List.of();
  }
}
