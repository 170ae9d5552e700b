package dev.mellin.special.functions;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.gamma.DoubleGamma;
import dev.mellin.special.plan.Aim;
import dev.mellin.special.series.SeriesSum;
import dev.mellin.special.series.TermRatio;
import dev.mellin.special.series.Truncation;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * 2F0(a, b; ; w) for small w by its divergent series, with a remainder that needs no contour.
 *
 * <p>The function is Γ(a)^-1 ∫ e^-t t^(a-1) (1 - wt)^-b dt (DLMF 13.4.4). Let Re a + N and Re b + N
 * be positive, and T be term N times Γ(Re a + N) / |Γ(a + N)|. If Re w ≤ 0, then |1 - wt| ≥ 1, and
 * Taylor's remainder is at most |T| e^(π |Im b| / 2). Otherwise a ray at an angle of π/4 has |1 -
 * wt| ≥ 1/√2, and gives |T| 2^(N + Re(a + b) / 2) e^(π (|Im a| + 3 |Im b|) / 4), on both sides of
 * the cut.
 */
final class BorelSeries {
  /** Past this |w| the series gives too few digits to try. */
  private static final double MAX_ARGUMENT = 1.0 / 40;

  private static final double MAX_PARAMETER = 1e6;

  private BorelSeries() {}

  /**
   * Returns the sum of a series that does not end, or the integral where that is too rough. The
   * name tells the integral's side of the cut.
   */
  static Scalar or(Scalar a, Scalar b, Scalar w, String name, Supplier<Scalar> integral) {
    double first = a.toComplex().abs() + 1;
    double second = b.toComplex().abs() + 1;
    double size = Math.exp(w.rough().logUpper());
    if (!(size < MAX_ARGUMENT && first * second * size < 4 && first + second < MAX_PARAMETER)) {
      return integral.get();
    }
    return Scalar.function(
        name,
        List.of(a, b, w),
        prec -> {
          Ball sum = sum(a, b, w, Aim.target(-4, prec).logTolerance());
          return sum != null && sum.accuracy() >= prec - 12
              ? Enclosure.proved(sum, "asymptotic series")
              : integral.get().enclose(prec);
        });
  }

  private static @Nullable Ball sum(Scalar a, Scalar b, Scalar w, double logTolerance) {
    Complex x = a.toComplex();
    Complex y = b.toComplex();
    Ball re = w.rough().re();
    boolean left = re.isZero() || re.certainSign() < 0;
    double logStep = w.rough().logUpper() + (left ? 0 : Ball.LN2);
    double log =
        left
            ? Math.PI / 2 * Math.abs(y.im())
            : Ball.LN2 * (x.re() + y.re()) / 2
                + Math.PI / 4 * (Math.abs(x.im()) + 3 * Math.abs(y.im()));
    double least = 1 + Math.max(0, -Math.min(x.re(), y.re()));
    for (int n = 0; n < 8 * (least - logTolerance); n++) {
      if (n >= least && log < logTolerance) {
        // 0.01 covers the errors of the doubles.
        double logRest =
            log + DoubleGamma.logAbs(x.re() + n, 0) - DoubleGamma.logAbs(x.re() + n, x.im()) + 0.01;
        if (logRest < logTolerance) {
          return firstTerms(a, b, w, n, logTolerance, logRest, left);
        }
      }
      double rise = modulus(x, n) * modulus(y, n) / (n + 1);
      double step = logStep + Math.log(rise);
      if (step > 0 && n > least + 16) {
        return null;
      }
      log = Ball.above(log + step);
    }
    return null;
  }

  /** Bounds |x + n|, for an x that is known to a relative 2^-50. */
  private static double modulus(Complex x, int n) {
    return x.add(n).abs() + 0x1p-48 * (x.abs() + n) + Double.MIN_NORMAL;
  }

  private static @Nullable Ball firstTerms(
      Scalar a, Scalar b, Scalar w, int terms, double logTolerance, double logRest, boolean left) {
    TermRatio ratio = TermRatio.polynomial(w, List.of(a, b), List.of(Scalar.ONE), terms - 1L);
    Truncation cut = Truncation.of(ratio, terms, logTolerance, terms);
    if (cut == null) {
      return null;
    }
    double bits = cut.bits(logTolerance);
    Ball sum = SeriesSum.of(ratio, cut, bits).get(0);
    boolean real = left && a.isReal() && b.isReal() && w.isReal();
    return sum.widen(logRest, real, (int) bits + 8);
  }
}
