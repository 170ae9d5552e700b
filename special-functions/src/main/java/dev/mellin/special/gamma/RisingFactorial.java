package dev.mellin.special.gamma;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.BinarySplitting;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Rational;
import java.math.BigInteger;

/** The product z (z + 1) … (z + n - 1). */
public final class RisingFactorial {
  private RisingFactorial() {}

  /** Returns (z)_n, for n ≥ 0. */
  public static Ball of(Ball z, long n, int prec) {
    // Factors near 0 are taken alone, since pairing them would cancel.
    long alone = (long) Math.min((double) n, Math.max(0, Math.ceil(1 - z.toComplex().re())));
    alone += (n - alone) % 2;
    int wp = prec + 64 - Long.numberOfLeadingZeros(n);
    Ball product = Ball.ONE;
    for (long k = 0; k < alone; k++) {
      product = product.multiply(z.add(k, z.magnitude() < 0 ? wp : Limits.MAX_PRECISION), wp);
    }
    // (x + k) (x + m - 1 - k) = x (x + m - 1) + k (m - 1 - k).
    long m = n - alone;
    Ball base = m == 0 ? z : z.add(alone, wp).multiply(z.add(n - 1, wp), wp);
    for (long k = 0; k < m / 2; k++) {
      product = product.multiply(base.add(k * (m - 1 - k), wp), wp);
    }
    return product;
  }

  /** Returns the sum of (z + j h)^-k for 0 ≤ j &lt; n, with one division. */
  static Ball reciprocalPowers(Ball z, Ball h, int k, long n, int prec) {
    if (n == 0) {
      return Ball.ZERO;
    }
    int wp = prec + 64 - Long.numberOfLeadingZeros(n);
    Ball base = z;
    Ball above = Ball.ONE;
    Ball below = z.pow(k, wp);
    for (long j = 1; j < n; j++) {
      base = base.add(h, Limits.MAX_PRECISION);
      Ball power = base.pow(k, wp);
      above = above.multiply(power, wp).add(below, wp);
      below = below.multiply(power, wp);
    }
    return above.divide(below, prec);
  }

  /** Returns q^n (x)_n for x = p / q, which is an integer. */
  static Ball numerator(Rational x, long n, int prec) {
    BigInteger p = x.numerator();
    BigInteger q = x.denominator();
    int width = Math.max(p.bitLength(), q.bitLength() + 64 - Long.numberOfLeadingZeros(n)) + 1;
    int wp = prec + 64 - Long.numberOfLeadingZeros(n);
    if (width > 62) {
      return BinarySplitting.product(
          k -> Ball.of(q.multiply(BigInteger.valueOf(k)).add(p)), 0, n, wp);
    }
    int group = 62 / width;
    return BinarySplitting.product(
        g -> {
          long product = 1;
          for (long k = g * group; k < Math.min(n, (g + 1) * group); k++) {
            product *= p.longValue() + k * q.longValue();
          }
          return Ball.of(product);
        },
        0,
        (n + group - 1) / group,
        wp);
  }
}
