package dev.mellin.special.series;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.PowerSeries;
import dev.mellin.special.exact.ComplexRational;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A partial sum of any series, in ball arithmetic over a common denominator.
 *
 * @param sum the sum of the terms asked for
 * @param next the term after them
 */
record BallSum(PowerSeries sum, PowerSeries next) {
  static BallSum of(TermRatio ratio, long terms, int prec) {
    int length = ratio.length();
    int wp = prec + 2 * length;
    Side above = new Side(ratio.above, length, wp);
    Side below = new Side(ratio.below, length, wp);
    Scalar w = ratio.argument.multiply(Scalar.of(Rational.of(below.scale, above.scale)));
    ComplexRational exact = w.asComplexRational();
    boolean small = exact != null && exact.bitLength() < wp / 2;
    Ball top = small && exact != null ? exact.numerator() : w.ball(wp);
    Ball bottom = small && exact != null ? Ball.of(exact.denominator()) : Ball.ONE;
    PowerSeries numerator = PowerSeries.constant(Ball.ONE, length);
    PowerSeries denominator = numerator;
    PowerSeries sum = PowerSeries.constant(Ball.ZERO, length);
    int valuation = ratio.valuation;
    long zero = ratio.nextZero(0);
    for (long n = 0; n < terms; n++) {
      PowerSeries q = below.product(bottom, n);
      sum = sum.add(numerator.shift(valuation), wp).multiply(q, wp);
      numerator = numerator.multiply(above.product(top, n), wp);
      denominator = denominator.multiply(q, wp);
      if (n == zero) {
        valuation = ratio.valuationAfter(n);
        zero = ratio.nextZero(n + 1);
      }
    }
    PowerSeries inverse = PowerSeries.constant(Ball.ONE, length).divide(denominator, wp);
    return new BallSum(sum.multiply(inverse, wp), numerator.shift(valuation).multiply(inverse, wp));
  }

  /** The factors above or below the line. */
  private static final class Side {
    private final List<Linear> factors = new ArrayList<>();
    private final int length;
    private final int prec;

    /** The product of all slopes. */
    private final BigInteger scale;

    Side(List<Offset> offsets, int length, int prec) {
      this.length = length;
      this.prec = prec;
      offsets.forEach(offset -> factors.add(Linear.of(offset, prec)));
      scale = factors.stream().map(Linear::scale).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /** Returns first × Π (n + α + η), without the factors that are η itself. */
    PowerSeries product(Ball first, long n) {
      PowerSeries product = PowerSeries.constant(first, length);
      for (Linear factor : factors) {
        if (factor.zero() != n) {
          product = product.multiplyLinear(factor.at(n, prec + 8), factor.slope(), prec);
        }
      }
      return product;
    }
  }
}
