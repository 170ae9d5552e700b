package dev.mellin.special.gamma;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.CachedConstant;
import dev.mellin.special.ball.Constants;
import dev.mellin.special.ball.Cost;
import dev.mellin.special.ball.Exponential;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.ball.PowerSeries;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Taylor coefficients of log Γ: c(1) = ψ(z), and c(k) = (-1)^k ζ(k, z) / k for k ≥ 2. The
 * polygamma function of order n is (n + 1)! c(n + 1).
 */
public final class Polygamma {
  private static final List<CachedConstant> AT_ONE =
      IntStream.rangeClosed(1, 24)
          .mapToObj(k -> new CachedConstant(prec -> coefficient(k, Ball.ONE, prec)))
          .toList();

  private Polygamma() {}

  /** Returns c(k) at z, for k ≥ 1. */
  public static Ball coefficient(int k, Scalar z, int prec) {
    Rational x = z.asRational();
    Ball tabulated = x == null || x.isInteger() ? null : byTaylor(k, z.ball(prec + 64), prec);
    if (tabulated != null) {
      return tabulated;
    }
    if (x != null && k == 1 && !x.isInteger() && x.bitLength() < 40 && x.toDouble() > -4) {
      // The shift runs on the integers p + jq.
      int wp = prec + 12;
      long shift = Stirling.shift(z.toComplex(), wp);
      Ball q = Ball.of(x.denominator());
      Ball steps =
          RisingFactorial.reciprocalPowers(Ball.of(x.numerator()), q, 1, shift, wp).multiply(q, wp);
      return Stirling.digamma(z.add(shift).ball(wp), wp).subtract(steps, prec);
    }
    if (x == null || !x.isInteger() || x.signum() <= 0 || x.toDouble() > 16 + prec / 8.0) {
      return coefficient(k, z.ball(prec + 8), prec);
    }
    // c(k) grows by (-1)^(k-1) / (k z^k) from z to z + 1; for k > 1 the sum cancels.
    int n = x.numerator().intValueExact();
    int wp = Limits.precision(prec + 8.0 + (k - 1.0) * (x.bitLength() - 1));
    Ball first = k <= AT_ONE.size() ? AT_ONE.get(k - 1).get(wp) : coefficient(k, Ball.ONE, wp);
    Ball steps =
        RisingFactorial.reciprocalPowers(Ball.ONE, Ball.ONE, k, n - 1L, wp)
            .divide(k % 2 == 1 ? k : -k, wp);
    return first.add(steps, prec);
  }

  /** Returns c(k) at z, for k ≥ 1. */
  public static Ball coefficient(int k, Ball z, int prec) {
    if (z.accuracy() < 4) {
      return Ball.UNKNOWN;
    }
    Ball tabulated = byTaylor(k, z, prec);
    if (tabulated != null) {
      return tabulated;
    }
    int wp = prec + 12;
    if (z.toComplex().re() < -4.0 * k) {
      // The coefficients of log Γ(z) + log Γ(1 - z) are those of -∫ π cot πz.
      Ball mirrored = coefficient(k, z.negate().add(1, wp), wp).rotate(2 * k);
      return cotangent(k - 1, z, wp).divide(k, wp).add(mirrored, prec).negate();
    }
    if (k > 1) {
      return HurwitzZeta.zeta(Ball.of(k), z, wp).divide(k % 2 == 0 ? k : -k, prec);
    }
    return Stirling.digammaOf(z, wp);
  }

  /** For a small real z, from the series R of 1 / Γ, as ψ = -R' / R; null if there is no table. */
  private static @Nullable Ball byTaylor(int k, Ball z, int prec) {
    double x = z.toComplex().re();
    int wp = prec + 8 + 6 * k;
    boolean small = k <= GammaTaylor.MAX_ORDER && z.isReal() && Math.abs(x) < 16;
    GammaTaylor taylor = small && z.radiusMagnitude() < -23 ? GammaTaylor.at(wp) : null;
    if (taylor == null) {
      return null;
    }
    long steps = Math.round(x) - 1;
    Ball t = z.add(-steps - 1, wp + 8);
    PowerSeries r = PowerSeries.of(k + 1, j -> taylor.reciprocal(t, j, wp));
    PowerSeries slope = PowerSeries.of(k, j -> r.get(j + 1).multiply(-1L - j, wp));
    Ball first = steps > 0 ? t.add(1, wp + 8) : z;
    Ball shift = RisingFactorial.reciprocalPowers(first, Ball.ONE, k, Math.abs(steps), wp);
    Ball sum = slope.divide(r, wp).get(k - 1).add(shift.rotate(steps > 0 ? 2 * k + 2 : 2 * k), wp);
    return k == 1 ? sum : sum.divide(k, prec + 4);
  }

  /** Returns the nth Taylor coefficient of y = π cot πz, from y' = -π² - y². */
  private static Ball cotangent(int n, Ball z, int prec) {
    Limits.checkWork((double) n * n * Cost.multiplication(prec), "the polygamma function");
    Ball pi = Constants.pi(prec);
    Ball[] y = new Ball[n + 1];
    y[0] = Exponential.cotPi(z, prec).multiply(pi, prec);
    for (int m = 0; m < n; m++) {
      Ball sum = m == 0 ? pi.square(prec) : Ball.ZERO;
      for (int j = 0; j <= m; j++) {
        sum = sum.add(y[j].multiply(y[m - j], prec), prec);
      }
      y[m + 1] = sum.divide(-1L - m, prec);
    }
    return y[n];
  }
}
