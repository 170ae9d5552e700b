package dev.mellin.special.lerch;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Constants;
import dev.mellin.special.ball.Cost;
import dev.mellin.special.ball.Exponential;
import dev.mellin.special.ball.Powers;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The powers (a + n)^-s, which count as 0 where a + n is. For a short a = p / q &gt; 0 they are q^s
 * (p + qn)^-s, and only those of primes need an exponential. For one thread.
 */
final class ShiftedPowers {
  /** The table of powers holds at most this many bits. */
  private static final double TABLE_BITS = 2e8;

  private static final int MAX_DENOMINATOR = 24;

  private final Scalar a;
  private final Ball exponent;
  private final LongToIntFunction precision;
  private final int guard;
  private final int p;
  private final int q;
  private final @Nullable Ball[] table;

  /** Takes the number of powers, and the precision of the nth, which must not rise with n. */
  ShiftedPowers(Phi phi, long count, LongToIntFunction precision) {
    this.a = phi.a();
    this.precision = precision;
    this.guard = 12 + (int) Math.max(0, phi.s().rough().magnitude());
    int most = precision.applyAsInt(0) + guard;
    this.exponent = phi.s().ball(most + 8).negate();
    Rational start = tabulated(a, count, most);
    this.p = start == null ? 0 : start.numerator().intValue();
    this.q = start == null ? 0 : start.denominator().intValue();
    this.table = new Ball[start == null ? 0 : (int) (p + q * (count + 1))];
  }

  private static @Nullable Rational tabulated(Scalar a, long count, double bits) {
    Rational start = a.asRational();
    boolean small = start != null && start.signum() > 0 && start.bitLength() < 10;
    return small
            && start != null
            && start.denominator().intValue() <= MAX_DENOMINATOR
            && 2.0 * (double) count * (bits + 1000) < TABLE_BITS
        ? start
        : null;
  }

  /** Returns the nominal cost of so many powers. */
  static double cost(Phi phi, long count, double bits) {
    Rational start = tabulated(phi.a(), count, bits);
    double share = start == null ? 1 : Math.sqrt(start.denominator().doubleValue()) / 6;
    return (double) count * (2 * share * Cost.exponential(bits) + Cost.multiplication(bits));
  }

  /** Returns the factor that {@link #get} leaves out. */
  Ball factor() {
    int prec = precision.applyAsInt(0) + guard;
    return q <= 1 ? Ball.ONE : Powers.pow(Ball.of(q), exponent.negate(), prec);
  }

  /** Returns (a + n)^-s over the {@link #factor}. */
  Ball get(long n) {
    if (q > 0) {
      return ofInteger(p + q * (int) n);
    }
    int prec = precision.applyAsInt(n) + guard;
    Scalar base = a.add(n);
    return base.isZero() ? Ball.ZERO : Powers.pow(base.ball(prec), exponent, prec);
  }

  private Ball ofInteger(int m) {
    Ball known = m == 1 ? Ball.ONE : table[m];
    if (known == null) {
      int prec = precision.applyAsInt(Math.max(0, (m - p) / q)) + guard;
      int factor = 2;
      while (factor * factor <= m && m % factor != 0) {
        factor++;
      }
      known =
          factor * factor <= m
              ? ofInteger(factor).multiply(ofInteger(m / factor), prec)
              : Exponential.exp(exponent.multiply(Constants.log(m, prec), prec), prec - guard + 6);
      table[m] = known;
    }
    return known;
  }
}
