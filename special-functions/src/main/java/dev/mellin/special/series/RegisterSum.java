package dev.mellin.special.series;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.ball.PowerSeries;
import dev.mellin.special.ball.Register;
import dev.mellin.special.exact.ComplexRational;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * Sums a series with the ratio p(n) / q(n) in place: S ← 1 + S p / q from the last term back, with
 * S kept as a fraction U / V so that nothing is divided.
 *
 * <p>Cutting U and V to a relative ε changes S by a few ε (1 + |S p / q|), times ‖V‖ ‖1 / V‖ if
 * there is an η, and that reaches the sum times term n. Each S times its term is a tail of the
 * series. So one bound serves the loop, and a step needs only the precision of its tail.
 */
final class RegisterSum {
  private RegisterSum() {}

  static boolean fits(TermRatio ratio, Truncation cut) {
    return cut.terms() > 0
        && cut.terms() < Factors.MAX_STEPS
        && cut.logCondition() < 100
        && (ratio.length() == 1
            || Factors.countLong(ratio.above) + Factors.countLong(ratio.below) == 0);
  }

  /** Returns the sum, or null if cancellation leaves too few bits of a factor. */
  static @Nullable PowerSeries of(TermRatio ratio, Truncation cut, int prec) {
    long terms = cut.terms();
    int length = ratio.length();
    // A step cuts each register for the constant and for each factor, and those may be inexact.
    double roundings = 4.0 * (ratio.degree() + 4) * (double) terms * (double) terms;
    int normBits = length == 1 ? 0 : length * Math.getExponent(2 / ratio.normRadius());
    int condition = normBits + (int) Math.ceil(cut.logCondition() / Ball.LN2);
    int lost = Math.getExponent(roundings) + 1 + condition;
    int wp = Math.max(prec + Math.getExponent(4.0 * (ratio.degree() + 4)) + condition, lost + 4);

    Factors above = new Factors(ratio.above, length, wp + 24);
    Factors below = new Factors(ratio.below, length, wp + 24);
    Scalar w = ratio.argument.multiply(Scalar.of(Rational.of(below.scale(), above.scale())));
    ComplexRational exact = w.asComplexRational();
    boolean whole = exact != null && exact.bitLength() < Math.max(55, wp / 8);
    Ball top = whole && exact != null ? exact.numerator() : w.ball(wp + 16);
    Ball bottom = whole && exact != null ? Ball.of(exact.denominator()) : Ball.ONE;
    if (top.accuracy() < wp) {
      return null;
    }

    above.setConstant(top);
    below.setConstant(bottom);
    boolean real = !above.isComplex() && !below.isComplex();
    Register u = new Register(length, !real, wp);
    Register v = new Register(length, below.isComplex(), wp);
    Envelope envelope = cut.envelope();
    boolean shifts = ratio.nextZero(0) < terms - 1;
    int valuation = ratio.valuationAfter(terms - 2);
    u.shift(valuation);
    long n = terms - 2;
    for (int run = envelope.runs() - 1; n >= 0; run--) {
      Limits.checkInterrupt();
      int bits = (int) Math.max(lost + 4, Math.ceil(wp + envelope.bound(run) - envelope.highest()));
      u.raisePrecision(bits);
      v.raisePrecision(bits);
      for (long first = envelope.start(run); n >= first; n--) {
        if (!above.multiply(u, n, wp) || !below.multiply(v, n, wp)) {
          return null;
        }
        u.add(v, shifts ? ratio.valuationAfter(n - 1) : valuation);
        if ((n & 63) == 0) {
          Limits.checkInterrupt();
        }
      }
    }

    PowerSeries sum = PowerSeries.of(length, u::get).divide(PowerSeries.of(length, v::get), wp);
    long error = (long) Math.ceil(envelope.highest()) + lost - wp;
    int step = length == 1 ? 0 : Math.getExponent(2 / ratio.normRadius());

    return PowerSeries.of(
        length, k -> sum.get(k).add(Ball.around(error + (long) k * step, real), wp));
  }
}
