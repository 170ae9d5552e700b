package dev.mellin.special.gamma;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.CachedConstant;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Constants;
import dev.mellin.special.ball.Cost;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.ball.Logarithm;
import dev.mellin.special.ball.Polynomial;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Stirling's series for log Γ and ψ in the right half-plane. The remainder is at most the first
 * term left out, times sec^2n(arg z / 2) for log Γ and sec^(2n+1)(arg z / 2) for ψ (DLMF 5.11(ii)).
 */
final class Stirling {
  private static final CachedConstant HALF_LOG_TWO_PI =
      new CachedConstant(prec -> Logarithm.log(Constants.pi(prec).scale(1), prec).scale(-1));

  private static final int TABLE_PRECISION = 4200;

  private static final int MAX_SCALE = 40;

  /** The series for log Γ and for ψ at each size 2^-scale of 1 / z², as far as has been needed. */
  private static final AtomicReferenceArray<@Nullable Polynomial> TABLES =
      new AtomicReferenceArray<>(2 * MAX_SCALE + 2);

  private Stirling() {}

  /** Returns the n for which the series reaches {@code prec} bits at z + n. */
  static long shift(Complex z, int prec) {
    double reach = 3 + (prec < 1000 ? 0.125 : prec < 8000 ? 0.18 : 0.6) * prec;
    if (prec > 20_000) {
      // The table of Bernoulli numbers is finite, so a longer shift must do the rest.
      double terms = Bernoulli.MAX_INDEX - 8;
      reach = Math.max(reach, terms / (Math.PI * Math.E) * Math.pow(2, prec / (2 * terms)));
    }
    double x = Math.sqrt(Math.max(1, reach * reach - z.im() * z.im() / 2));
    double shift = Math.max(0, Math.ceil(x - z.re()));
    Limits.checkWork(shift * Cost.multiplication(prec), "the gamma function");
    return (long) shift;
  }

  /** Returns log Γ(z), to about 2^-prec times the size of z log z. */
  static Ball logGamma(Ball z, int prec) {
    Ball main = z.subtract(Ball.ONE.scale(-1), prec).multiply(Logarithm.log(z, prec), prec);
    return main.subtract(z, prec)
        .add(HALF_LOG_TWO_PI.get(prec), prec)
        .add(series(z, false, prec), prec);
  }

  /** Returns ψ(z) for any z off the poles, by a shift. */
  static Ball digammaOf(Ball z, int prec) {
    long shift = shift(z.toComplex(), prec);
    return digamma(z.add(shift, prec), prec)
        .subtract(RisingFactorial.reciprocalPowers(z, Ball.ONE, 1, shift, prec), prec);
  }

  /** Returns ψ(z). */
  static Ball digamma(Ball z, int prec) {
    Ball correction = series(z, true, prec).add(Ball.ONE.scale(-1), prec).divide(z, prec);
    return Logarithm.log(z, prec).subtract(correction, prec);
  }

  /** Returns Σ B(2k) / (2k (2k - 1) z^(2k-1)), with each term times 2k - 1 for the derivative. */
  private static Ball series(Ball z, boolean derivative, int prec) {
    if (z.certainSign() <= 0 || z.accuracy() < 8) {
      return Ball.UNKNOWN;
    }
    // |z|² cos²(arg z / 2) = |z| (|z| + Re z) / 2.
    double low = z.logLower();
    double high = z.logUpper();
    double reach = 2 * low;
    if (!z.isReal()) {
      reach += Math.log((1 + Math.exp(z.re().logLower() - high)) / 2) - 1e-12;
    }
    int terms = 0;
    double error;
    do {
      terms++;
      // The divisor 2k, or 2k (2k - 1), is at least 2, which covers one more secant.
      error = Bernoulli.logBound(terms) + high - terms * reach;
    } while (error > high - prec * Ball.LN2
        && terms <= Bernoulli.MAX_INDEX
        && Bernoulli.logBound(terms + 1) - Bernoulli.logBound(terms) < reach);
    Ball inverse = z.inverse(prec);
    Ball sum = terms == 1 ? Ball.ZERO : sum(inverse.square(prec), terms - 1, derivative, prec - 6);
    return sum.multiply(inverse, prec).widen(error, z.isReal(), prec);
  }

  /** Returns the first terms of Σ c_k x^k, to an absolute 2^-prec. */
  private static Ball sum(Ball x, int terms, boolean derivative, int prec) {
    int scale = (int) Math.min(MAX_SCALE, -x.magnitude());
    if (prec > TABLE_PRECISION || scale < 2) {
      Ball sum = Ball.ZERO;
      for (int k = terms - 1; k >= 0; k--) {
        double size = Bernoulli.logBound(k + 1) / Ball.LN2 - k * x.smallness();
        int wp = (int) Math.max(32, prec + 24 + size);
        sum = sum.multiply(x, wp).add(coefficient(k, derivative, wp), wp);
      }
      return sum;
    }
    int index = 2 * scale + (derivative ? 1 : 0);
    Polynomial table = TABLES.get(index);
    if (table == null || table.length() < terms || table.precision() < prec) {
      Ball[] c = new Ball[Math.max(terms + terms / 8, table == null ? 0 : table.length())];
      int wp = Math.max(Math.min(TABLE_PRECISION, 2 * prec), table == null ? 0 : table.precision());
      for (int k = 0; k < c.length; k++) {
        int size = (int) Math.max(0, Bernoulli.logBound(k + 1) / Ball.LN2 - k * scale);
        c[k] = coefficient(k, derivative, wp + 96 + size);
      }
      table = new Polynomial(c, Double.POSITIVE_INFINITY, scale, wp);
      TABLES.set(index, table);
    }
    return table.evaluate(x, terms, -2L * prec - 64, prec);
  }

  /** Returns B(2k + 2) / (2k + 2), over 2k + 1 unless it is for the derivative. */
  private static Ball coefficient(int k, boolean derivative, int prec) {
    return Bernoulli.over(k + 1, (2L * k + 2) * (derivative ? 1 : 2 * k + 1), prec);
  }
}
