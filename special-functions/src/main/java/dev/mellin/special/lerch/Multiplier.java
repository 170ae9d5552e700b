package dev.mellin.special.lerch;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;

/**
 * The factors z, μ + n and 2μ + n of the series for Φ*, which are machine integers over a common
 * denominator where z and μ are short rationals.
 */
final class Multiplier {
  private static final int SHORT_BITS = 24;

  private final Scalar mu;
  private final int prec;

  /** z is {@code z} times zTop / zBottom. */
  private final Ball z;

  private final long zTop;
  private final long zBottom;

  /** μ is muTop / muBottom, unless muBottom is 0. */
  private final long muTop;

  private final long muBottom;
  private final Ball muBall;

  Multiplier(Phi phi, int prec) {
    this.mu = phi.mu();
    this.prec = prec;
    Rational x = phi.z().asRational();
    boolean shortZ = x != null && x.bitLength() <= SHORT_BITS;
    this.z = shortZ ? Ball.ONE : phi.z().ball(prec + 24);
    this.zTop = shortZ && x != null ? x.numerator().longValue() : 1;
    this.zBottom = shortZ && x != null ? x.denominator().longValue() : 1;
    Rational order = mu.asRational();
    boolean shortMu = order != null && order.bitLength() <= SHORT_BITS;
    this.muTop = shortMu && order != null ? order.numerator().longValue() : 0;
    this.muBottom = shortMu && order != null ? order.denominator().longValue() : 0;
    this.muBall = shortMu ? Ball.UNKNOWN : mu.ball(prec + 24);
  }

  /** Returns x z (μ + n) / (n + 1), the step from coefficient n to the next. */
  Ball step(Ball x, long n, int wp) {
    if (muTop == muBottom && muBottom != 0) {
      return ratio(timesZ(x, wp), zTop, 1, zBottom, 1, wp);
    }
    return muBottom == 0
        ? ratio(timesZ(x, wp).multiply(shifted(1, n), wp), zTop, 1, zBottom, n + 1, wp)
        : ratio(timesZ(x, wp), zTop, muTop + muBottom * n, zBottom * muBottom, n + 1, wp);
  }

  /** Returns x z (2μ + i)(2μ + i + 1) / (d (2μ + j)). */
  Ball doubleStep(Ball x, long i, long j, long d, int wp) {
    if (muBottom == 0) {
      Ball rise = shifted(2, i).multiply(shifted(2, i + 1), wp).divide(shifted(2, j), wp);
      return ratio(timesZ(x, wp).multiply(rise, wp), zTop, 1, zBottom, d, wp);
    }
    long first = 2 * muTop + muBottom * i;
    long below = 2 * muTop + muBottom * j;
    if (fits(zTop, first) && fits(zBottom * muBottom, below)) {
      return ratio(
          timesZ(x, wp), zTop * first, first + muBottom, zBottom * muBottom * below, d, wp);
    }
    Ball half = ratio(timesZ(x, wp), zTop, first, zBottom * muBottom, below, wp);
    return ratio(half, first + muBottom, 1, d, 1, wp);
  }

  private Ball timesZ(Ball x, int wp) {
    return z.asLimb() == 1 ? x : x.multiply(z, wp);
  }

  /** Returns times × μ + n, from the exact number where the balls cancel. */
  private Ball shifted(int times, long n) {
    Ball sum = muBall.scale(times - 1L).add(n, prec + 24);
    return sum.accuracy() >= prec ? sum : mu.multiply(times).add(n).ball(prec);
  }

  /** Returns x a b / (c d). */
  private static Ball ratio(Ball x, long a, long b, long c, long d, int wp) {
    Ball top = fits(a, b) ? x.multiply(a * b, wp) : x.multiply(a, wp).multiply(b, wp);
    if (!fits(c, d)) {
      return top.divide(c, wp).divide(d, wp);
    }
    return c * d == 1 ? top : top.divide(c * d, wp);
  }

  private static boolean fits(long a, long b) {
    return Math.abs((double) a * (double) b) < 0x1p54;
  }
}
