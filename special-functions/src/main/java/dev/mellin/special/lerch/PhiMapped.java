package dev.mellin.special.lerch;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Cost;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.ball.Powers;
import dev.mellin.special.gamma.DoubleGamma;
import dev.mellin.special.plan.Plan;
import dev.mellin.special.plan.Target;

/**
 * Φ* as a series in t, where z = 4t / (1 + t)² maps the unit disc onto the cut plane. It needs Re s
 * &gt; 0 and Re a &gt; 0, so that (k + a)^-s is the kth moment of a measure on [0, 1].
 *
 * <p>There (1 - zx)^-μ = (1 + t)^2μ Σ C_n(2x - 1) t^n, and these Gegenbauer polynomials are at most
 * (2|μ|)_n / n!. The first N terms are those of the series in z, each with a weight W_k that is (1
 * + t)^(2μ+2k) times the first N - k terms of the binomial series of its inverse.
 */
final class PhiMapped {
  private static final int MAX_TERMS = 1_000_000;

  private PhiMapped() {}

  /** Plans the sum, if it takes at most so many terms. */
  static Plan plan(Phi phi, Target target, long maxTerms) {
    Complex s = phi.s().toComplex();
    Complex a = phi.a().toComplex();
    double order = 2 * phi.mu().toComplex().abs() * (1 + 0x1p-40);
    Ball root = root(phi, 80);
    if (!(s.re() > 1e-6 * s.abs() && a.re() > 1e-6 * a.abs() && s.abs() < 1e6 && order < 1e4)
        || root.accuracy() < 40
        || root.certainSign() <= 0) {
      return Plan.NONE;
    }
    // 1 + t = 2 / (1 + √(1 - z)), and t = z (1 + t)² / 4.
    Ball onePlus = Ball.of(2).divide(root.add(1, 80), 80);
    double logT = phi.z().rough().multiply(onePlus.square(80), 80).scale(-2).logUpper();
    double logFront = Powers.pow(onePlus, phi.mu().rough().scale(1), 40).logUpper();
    // The measure's variation is Γ(Re s) / |Γ(s)| (Re a)^-Re s; 0.01 covers the doubles' errors.
    double log =
        logFront
            + DoubleGamma.logAbs(s.re(), 0)
            - DoubleGamma.logAbs(s.re(), s.im())
            - s.re() * Math.log(a.re())
            + 0.01;
    long most = Math.min(maxTerms, MAX_TERMS);
    if (!(log + (double) most * logT < target.logTolerance())) {
      return Plan.NONE;
    }
    for (int n = 0; n <= most; n++) {
      double growth = Math.log((order + n) / (n + 1));
      double logRatio = logT + Math.max(0, growth) + 1e-12;
      if (n > order + 2 && log < target.logTolerance() && logRatio < 0) {
        double logTail = log - Math.log(-Math.expm1(logRatio)) + 0.01;
        if (logTail < target.logTolerance()) {
          double peak = logFront + logPeak(phi, n, onePlus.toComplex().abs());
          return plan(phi, n, logTail, target.bits(peak + 2 * Math.log(n + 2.0)));
        }
      }
      log += logT + growth;
    }
    return Plan.NONE;
  }

  private static Ball root(Phi phi, int prec) {
    return Powers.sqrt(phi.z().negate().add(1).ball(prec), prec);
  }

  /** Estimates the largest number that {@link #sum} adds up, without (1 + t)^2μ. */
  private static double logPeak(Phi phi, int terms, double onePlus) {
    Complex mu = phi.mu().toComplex();
    double logZ = phi.z().rough().logUpper();
    double modulus = mu.abs();
    double weight = 0;
    double step = logZ - Math.log(4);
    double horner = Double.NEGATIVE_INFINITY;
    for (int k = terms - 1; k >= 0; k--) {
      int m = terms - 1 - k;
      double nu = 2 * (modulus + k);
      if (m > 0) {
        weight = Math.max(weight, step);
        step += logZ + Math.log(nu * (nu + 1) / (4.0 * (m + 1) * (nu + m)));
      }
      horner += logZ + Math.log((modulus + k) / (k + 1));
      horner = Math.max(horner, weight + PhiSeries.logPower(phi, k));
    }
    return horner + Math.log(4.0 * terms) + (2.0 * terms - 2) * Math.log(onePlus);
  }

  private static Plan plan(Phi phi, int terms, double logTail, double bits) {
    double products = phi.z().isReal() ? 4 : 14;
    double cost =
        ShiftedPowers.cost(phi, terms, bits)
            + terms * (products * Cost.multiplication(bits) + 8 * Cost.linear(bits));
    return new Plan(
        "conformally mapped series",
        cost,
        () -> {
          int prec = Limits.precision(bits);
          return sum(phi, terms, prec).widen(logTail, false, prec);
        });
  }

  /**
   * With m = N - 1 - k and ν = 2μ + 2k, W_k - W_(k+1) is a constant times g_k (ν + 1 + (1 + t) m),
   * where g_k = (-z/4)^m (ν + 2)_(m-1) / m!.
   */
  private static Ball sum(Phi phi, int terms, int prec) {
    int wp = prec + 40 - Integer.numberOfLeadingZeros(terms);
    Ball onePlus = Ball.of(2).divide(root(phi, wp).add(1, wp), wp);
    Ball twoMu = phi.mu().ball(wp).scale(1);
    ShiftedPowers powers = new ShiftedPowers(phi, terms, n -> prec);
    Multiplier factors = new Multiplier(phi, wp);
    Ball g = phi.z().ball(wp).scale(-2).negate();
    Ball linear = twoMu.add(2L * terms - 1, wp);
    Ball change = onePlus.add(-2, wp);
    Ball weight = Ball.ONE;
    Ball sum = powers.get(terms - 1L);
    for (int k = terms - 2, m = 1; k >= 0; k--, m++) {
      linear = linear.add(change, wp);
      weight = weight.add(g.multiply(linear, wp), wp);
      sum = factors.step(sum, k, wp).add(weight.multiply(powers.get(k), wp), wp);
      g = factors.doubleStep(g, 2L * k, 2L * k + m, -4L * (m + 1), wp);
    }
    Ball front = Powers.pow(onePlus, twoMu.add(2L * terms - 2, wp), wp);
    return sum.multiply(front, wp).multiply(powers.factor(), wp);
  }
}
