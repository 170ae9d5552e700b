package dev.mellin.special.lerch;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Cost;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.plan.Plan;
import dev.mellin.special.plan.Target;
import java.util.Arrays;
import java.util.function.LongToIntFunction;

/** The defining series of Φ*, for |z| &lt; 1. */
final class PhiSeries {
  /** So many terms share a precision. */
  private static final int RUN = 8;

  private PhiSeries() {}

  static double logFirstTerm(Phi phi) {
    Scalar base = phi.a().isZero() ? Scalar.ONE : phi.a();
    Ball rough = base.rough();
    double angle = rough.scale(-rough.magnitude()).toComplex().arg();
    return -phi.s().toComplex().multiply(new Complex(rough.logUpper(), angle)).re();
  }

  /** Estimates log |(n + a)^-s|. */
  static double logPower(Phi phi, long n) {
    return logPower(phi.s().toComplex(), phi.a().toComplex().add((double) n));
  }

  private static double logPower(Complex s, Complex base) {
    double twist = s.im() == 0 ? 0 : s.im() * base.arg();
    return base.abs() == 0 ? 0 : twist - s.re() * Math.log(base.abs());
  }

  /** Plans the sum, if it takes at most so many terms. */
  static Plan plan(Phi phi, Target target, long maxTerms) {
    double logZ = phi.z().rough().logUpper();
    Complex mu = phi.mu().toComplex();
    Complex s = phi.s().toComplex();
    Complex a = phi.a().toComplex();
    if (!(logRatio(logZ, mu, s, a, (double) maxTerms) < 0)) {
      return Plan.NONE;
    }
    double logCoefficient = 0;
    double[] peaks = new double[8];
    for (long n = 0; n <= maxTerms; n++) {
      Limits.checkInterrupt();
      double term = logCoefficient + logPower(s, a.add((double) n));
      int run = (int) (n / RUN);
      peaks = run < peaks.length ? peaks : Arrays.copyOf(peaks, 2 * run);
      peaks[run] = n % RUN == 0 ? term : Math.max(peaks[run], term);
      if (term < target.logTolerance()) {
        double logRatio = logRatio(logZ, mu, s, a, (double) n);
        double geometric = -Math.log(-Math.expm1(logRatio));
        if (logRatio < 0 && term + geometric < target.logTolerance()) {
          return plan(phi, n, geometric + 1e-6, Arrays.copyOf(peaks, run + 1), target);
        }
      }
      logCoefficient += logZ + Math.log(Math.max(1e-17, mu.add((double) n).abs()) / (n + 1.0));
    }
    return Plan.NONE;
  }

  /**
   * Bounds the logarithm of every term ratio from n on. From x = n + a to x + 1, log |x| grows by
   * at most 1 / |x|, and arg x changes by at most |Im a| / |x|², if Re x &gt; 0.
   */
  private static double logRatio(double logZ, Complex mu, Complex s, Complex a, double n) {
    double x = a.add(n).abs() - 0x1p-48 * a.abs();
    if (!(n + a.re() > 0.5 + 0x1p-48 * a.abs())) {
      return Double.POSITIVE_INFINITY;
    }
    double noise = 0x1p-48 * s.abs() / x;
    double power = Math.max(0, -s.re()) / x + Math.abs(s.im() * a.im()) / (x * x) + 2 * noise;
    return logZ + Math.log1p(Math.max(0, mu.abs() * (1 + 0x1p-48) - 1) / (n + 1)) + power + 1e-14;
  }

  /** Each run of terms gets the precision of the largest term from it on. */
  private static Plan plan(
      Phi phi, long terms, double logGeometric, double[] peaks, Target target) {
    double spread = 2 * Math.log(terms + 2.0);
    for (int run = peaks.length - 2; run >= 0; run--) {
      peaks[run] = Math.max(peaks[run], peaks[run + 1]);
    }
    double bits = target.bits(peaks[0] + spread);
    double mean = (bits + target.bits(peaks[peaks.length / 2] + spread)) / 2.5;
    return new Plan(
        "power series",
        ShiftedPowers.cost(phi, terms + 1, mean) + (terms + 1.0) * 4 * Cost.multiplication(mean),
        () -> {
          Ball[] sumAndNext =
              partialSum(
                  phi,
                  terms,
                  n ->
                      Limits.precision(
                          target.bits(peaks[(int) (Math.min(n, terms) / RUN)] + spread)));
          return sumAndNext[0].widen(
              sumAndNext[1].logUpper() + logGeometric, false, Limits.precision(bits));
        });
  }

  /**
   * Returns the sum of the first terms, and the next term, given precisions that do not rise. A
   * term with n + a = 0 counts as 0.
   */
  static Ball[] partialSum(Phi phi, long terms, LongToIntFunction precision) {
    int prec = precision.applyAsInt(0);
    ShiftedPowers powers = new ShiftedPowers(phi, terms + 1, precision);
    Multiplier factors = new Multiplier(phi, prec);
    Ball coefficient = powers.factor();
    Ball sum = Ball.ZERO;
    for (long n = 0; n < terms; n++) {
      int wp = precision.applyAsInt(n);
      sum = sum.add(coefficient.multiply(powers.get(n), wp), prec);
      coefficient = factors.step(coefficient, n, wp);
    }
    return new Ball[] {sum, coefficient.multiply(powers.get(terms), 32)};
  }
}
