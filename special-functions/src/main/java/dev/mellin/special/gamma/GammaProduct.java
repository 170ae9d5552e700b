package dev.mellin.special.gamma;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Constants;
import dev.mellin.special.ball.Exponential;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.ball.Powers;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import java.math.BigInteger;

/**
 * A product of integer powers of gamma values, kept as e^exponent × above / below, so that the
 * whole needs one exponential and one division. Mutable, and for one thread.
 */
public final class GammaProduct {
  /** From here on, a series is quicker for a rational argument than Stirling's with its table. */
  private static final int SERIES_PRECISION = 10_000;

  private final int prec;
  private Ball exponent = Ball.ZERO;
  private Ball above = Ball.ONE;
  private Ball below = Ball.ONE;

  /** Starts at 1, for a result of {@code prec} bits. */
  public GammaProduct(int prec) {
    this.prec = prec + 8;
  }

  /** Returns the precision that an argument of the given size needs. */
  public int precisionFor(long magnitude) {
    long size = Math.max(magnitude, 32 - Integer.numberOfLeadingZeros(prec));
    return Limits.precision((double) prec + size + 64 - Long.numberOfLeadingZeros(size));
  }

  /** Multiplies by x^power. */
  public GammaProduct times(Ball x, int power) {
    Ball factor = Math.abs(power) == 1 ? x : x.pow(Math.abs(power), prec);
    if (power > 0) {
      above = above.asLimb() == 1 ? factor : above.multiply(factor, prec);
    } else {
      below = below.asLimb() == 1 ? factor : below.multiply(factor, prec);
    }
    return this;
  }

  /** Multiplies by e^x. */
  public GammaProduct timesExp(Ball x) {
    long size = Math.max(0, Math.max(x.magnitude(), exponent.magnitude()));
    exponent = exponent.add(x, (int) Math.min(Limits.MAX_PRECISION, prec + size));
    return this;
  }

  /** Multiplies by Γ(z)^power. At a pole, a negative power gives 0. */
  public GammaProduct timesGamma(Scalar z, int power) {
    Rational x = z.asRational();
    if (x != null && Math.abs(x.toDouble()) < 2.0 * prec && x.bitLength() < 200 + prec) {
      return timesGamma(x, power);
    }
    Ball ball = z.ball(precisionFor(0));
    if (ball.isFinite() && precisionFor(ball.magnitude()) > precisionFor(0)) {
      checkRange(ball);
      ball = z.ball(precisionFor(ball.magnitude()));
    }
    return timesGamma(ball, power);
  }

  private GammaProduct timesGamma(Rational x, int power) {
    long whole = x.floor().longValueExact();
    if (x.isInteger()) {
      return whole > 0 ? times(Gamma.factorial(whole - 1, prec), power) : times(Ball.ZERO, -power);
    }
    GammaTaylor taylor = Math.abs(whole) < prec ? GammaTaylor.at(prec) : null;
    if (taylor != null) {
      // x = 1 + t + steps, with |t| <= 1/2.
      long steps = Math.round(x.toDouble()) - 1;
      Rational base = x.add(Rational.of(-steps));
      times(taylor.reciprocal(base.subtract(Rational.ONE).ball(prec + 8), 0, prec + 1), -power);
      return steps >= 0 ? timesRising(base, steps, power) : timesRising(x, -steps, -power);
    }
    boolean half = x.denominator().equals(BigInteger.TWO);
    if (half || (prec > SERIES_PRECISION && x.bitLength() < 64)) {
      Rational fraction = x.fraction();
      times(half ? Powers.sqrt(Constants.pi(prec), prec) : Gamma.ofFraction(fraction, prec), power);
      return whole >= 0 ? timesRising(fraction, whole, power) : timesRising(x, -whole, -power);
    }
    int wp = precisionFor(0);
    long shift = Stirling.shift(new Complex(x.toDouble(), 0), wp);
    Ball log = Stirling.logGamma(x.add(Rational.of(shift)).ball(wp), wp);
    return timesExp(log.multiply(power, wp)).timesRising(x, shift, -power);
  }

  private GammaProduct timesRising(Rational x, long n, int power) {
    return n == 0
        ? this
        : times(RisingFactorial.numerator(x, n, prec), power)
            .times(Ball.of(x.denominator()).pow(n, prec), -power);
  }

  /** Multiplies by Γ(z)^power. */
  public GammaProduct timesGamma(Ball z, int power) {
    if (z.radiusMagnitude() > -3) {
      return times(Ball.UNKNOWN, 1);
    }
    checkRange(z);
    int wp = precisionFor(z.magnitude());
    Complex rough = z.toComplex();
    GammaTaylor taylor =
        z.isReal() && rough.abs() < 8 + prec / 6.0 && z.radiusMagnitude() < -23
            ? GammaTaylor.at(prec)
            : null;
    if (taylor != null) {
      long steps = Math.round(rough.re()) - 1;
      Ball t = z.add(-steps - 1, wp);
      times(taylor.reciprocal(t, 0, prec + 1), -power);
      if (steps == 0) {
        return this;
      }
      return steps > 0
          ? times(RisingFactorial.of(t.add(1, wp), steps, prec), power)
          : times(RisingFactorial.of(z, -steps, prec), -power);
    }
    if (rough.re() < -4) {
      // Γ(z) Γ(1 - z) = π / sin πz.
      return times(Constants.pi(prec), power)
          .timesSine(z, -power, wp)
          .timesGamma(z.negate().add(1, wp), -power);
    }
    long shift = Stirling.shift(rough, wp);
    Ball log = Stirling.logGamma(z.add(shift, wp), wp);
    return timesExp(log.multiply(power, wp)).times(RisingFactorial.of(z, shift, wp), -power);
  }

  /**
   * Off the axis, sin πz = ±(i/2) e^(∓iπz) (1 - e^(±2πiz)), whose large factor joins the exponent.
   */
  private GammaProduct timesSine(Ball z, int power, int wp) {
    double y = z.toComplex().im();
    if (Math.abs(y) < 1) {
      return times(Exponential.sinPi(z, prec), power);
    }
    int side = y > 0 ? 1 : -1;
    Ball turn = z.multiply(Constants.pi(wp), wp).rotate(side);
    Ball small =
        Math.abs(y) > prec
            ? Ball.around(-2L * prec, false)
            : Exponential.exp(turn.scale(1), (int) Math.max(16, prec - 9 * Math.abs(y)));
    return timesExp(turn.multiply(-power, wp))
        .times(Ball.ONE.subtract(small, prec).scale(-1).rotate(side), power);
  }

  private static void checkRange(Ball z) {
    if (z.accuracy() > 0 && z.magnitude() > 4096) {
      throw Limits.exponentOutOfRange();
    }
  }

  public Ball value() {
    Ball top = exponent.isZero() ? above : above.multiply(Exponential.exp(exponent, prec), prec);
    return below.asLimb() == 1 ? top : top.divide(below, prec);
  }
}
