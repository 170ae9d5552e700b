package dev.mellin.special.ball;

/** The principal logarithm: a negative number has argument +π. */
public final class Logarithm {
  /** Below this precision, a double is a good enough start for the series. */
  private static final int FROM_DOUBLE = 600;

  private Logarithm() {}

  /** Returns log x, or the unknown ball if x may be 0 or straddles the cut. */
  public static Ball log(Ball x, int prec) {
    if (x.accuracy() < 4 || x.isZero()) {
      return Ball.UNKNOWN;
    }
    if (x.certainSign() < 0) {
      int side = x.isReal() ? 1 : x.im().certainSign();
      return side == 0
          ? Ball.UNKNOWN
          : log(x.negate(), prec + 2).add(Constants.pi(prec + 2).rotate(side), prec);
    }
    long twos = x.magnitude() - 1;
    if (Math.abs(twos) <= 60) {
      return moderate(x, prec);
    }
    int wp = prec + 8;
    return moderate(x.scale(-twos), wp).add(Constants.log2(wp).multiply(twos, wp), prec);
  }

  /** Returns log(1 + x), with full relative accuracy near 0. */
  public static Ball log1p(Ball x, int prec) {
    if (x.magnitude() < -prec / 8 - 2) {
      return series(x, prec, -x.magnitude() + prec);
    }
    return log(x.add(1, prec + prec / 8 + 8), prec);
  }

  /** Uses log x = y + log(x e^-y) with a rough value y; x is away from 0, ∞ and the cut. */
  private static Ball moderate(Ball x, int prec) {
    long small = 0;
    if (x.magnitude() == 0 || x.magnitude() == 1) {
      Ball offset = x.add(-1, Limits.MAX_PRECISION);
      small = Math.max(0, -offset.magnitude());
      if (small > Math.max(30, prec / 8)) {
        return series(offset, prec, small + prec);
      }
    }
    int wp = prec + (int) small + 4;
    if (wp <= ExponentialTable.MAX_LOG_PRECISION && x.accuracy() >= 24) {
      return ExponentialTable.log(x, wp);
    }
    Ball rough = prec <= FROM_DOUBLE ? rough(x.toComplex()) : moderate(x.mid(), prec / 6).mid();
    Ball rest = x.multiply(Exponential.exp(rough.negate(), wp), wp).add(-1, wp);
    return rough.add(series(rest, wp, wp), prec + 2);
  }

  private static Ball rough(Complex z) {
    Complex log = z.log();
    Ball re = Ball.of((long) (log.re() * 0x1p56));
    return (log.im() == 0 ? re : re.add(Ball.of((long) (log.im() * 0x1p56)).timesI(), 128))
        .scale(-56);
  }

  /** Returns log(1 + t) for |t| ≤ 1/2 to an absolute 2^-target; the tail is below 2 |t|^n. */
  private static Ball series(Ball t, int prec, long target) {
    long small = -t.magnitude();
    if (small < 1 || t.isZero()) {
      return t.isZero() ? t : Ball.UNKNOWN;
    }
    long terms = t.accuracy() < 2 ? 1 : Math.max(1, target / small);
    Ball sum = t;
    Ball power = t;
    Ball step = t.negate();
    for (long k = 2; k <= terms; k++) {
      int wp = (int) Math.max(32, prec + 4 - (k - 1) * small);
      power = power.multiply(step, wp);
      sum = sum.add(k == 2 ? power.scale(-1) : power.divide(k, wp), prec + 4);
    }
    return sum.add(
        Ball.around(1 - (terms + 1) * Math.min(small, Limits.MAX_EXPONENT), t.isReal()), prec);
  }
}
