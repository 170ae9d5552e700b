package dev.mellin.special.series;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.exact.ComplexRational;
import java.math.BigInteger;

/**
 * The factor n + α + η, times an integer that clears a rational α.
 *
 * @param scale that integer, which is 1 unless α is a rational shorter than the precision
 * @param slope the same as a ball
 * @param zero the n at which the factor is η itself, or -1
 */
record Linear(BigInteger scale, Ball slope, Ball start, long zero) {
  static Linear of(Offset offset, int prec) {
    ComplexRational exact = offset.value.asComplexRational();
    if (exact != null && exact.bitLength() < prec) {
      BigInteger scale = exact.denominator();
      return new Linear(scale, Ball.of(scale), exact.numerator(), offset.zero);
    }
    return new Linear(BigInteger.ONE, Ball.ONE, offset.value.ball(prec + 8), offset.zero);
  }

  /** Returns its value at η = 0. */
  Ball at(long n, int prec) {
    long limb = slope.asLimb();
    boolean small = limb != 0 && limb < 1 << 30 && n < 1 << 30;
    return start.add(small ? Ball.of(limb * n) : slope.multiply(n, prec), prec);
  }
}
