package dev.mellin.special.ball;

import static dev.mellin.special.ball.Limbs.BITS;

/** The quotient of two balls: by long division if they are short, else from a rough inverse. */
final class Division {
  /** Up to this precision long division is the quicker. */
  private static final int SHORT = 1500;

  /** The divisor's top limb is made at least this, so that two limbs settle each digit. */
  private static final double LEAST_TOP = 0x1p16;

  private Division() {}

  /** Returns x / y, for a finite x and a y that does not hold 0. */
  static Ball of(Ball x, Ball y, int prec) {
    if (x.isZero()) {
      return x;
    }
    if (prec > SHORT || x.length() == 0 || y.accuracy() < 24) {
      return byInverse(x, y, prec);
    }
    if (y.isReal()) {
      return byReal(x, y, prec);
    }
    Ball conjugate = y.conjugate();
    Ball above = x.asLimb() == 1 ? conjugate : x.multiply(conjugate, prec + 3);
    Ball norm = y.multiply(conjugate, prec + 3).re();
    return above.length() == 0 ? byInverse(x, y, prec) : byReal(above, norm, prec + 2);
  }

  /** |x / y - a / b| ≤ (r + s |a / b|) / (|b| - s), for x within r of a and y within s of b. */
  private static Ball byReal(Ball x, Ball y, int prec) {
    if (y.size() < LEAST_TOP) {
      return byReal(x.scale(32), y.scale(32), prec);
    }
    // These are in units of the quotient's top limb, but for the powers of B that follow.
    double size = x.size() / y.size();
    double least = y.leastModulus();
    double first = x.radius() / least;
    double second = size * y.radius() / least;
    int lower = -Ball.limbsIn(Math.getExponent(size) - prec - 3);
    if (first != 0) {
      lower = Math.min(lower, x.length() - 1 - Ball.limbsIn(Math.getExponent(first) - 8));
    }
    if (second != 0) {
      lower = Math.min(lower, y.length() - 1 - Ball.limbsIn(Math.getExponent(second) - 8));
    }
    lower = Math.max(0, lower);
    double error =
        1.5
            + (first == 0 ? 0 : first * Ball.power(lower - x.length() + 1L))
            + (second == 0 ? 0 : second * Ball.power(lower - y.length() + 1L));
    long[] re = x.limbs(false);
    long[] im = x.limbs(true);
    return Ball.make(
        re == null ? null : digits(re, x, y, lower + 1),
        im == null ? null : digits(im, x, y, lower + 1),
        0,
        lower + 2,
        x.exponent() + x.length() - y.exponent() - y.length() - lower,
        error,
        x.parts());
  }

  /**
   * Returns the top n limbs of a part of x over y, to within 0.6, and one more for the carry. Each
   * digit is the nearest but for 2^-13, so the rest stays near half of y and its top fits a long.
   */
  private static long[] digits(long[] part, Ball x, Ball y, int n) {
    long[] divisor = y.realLimbs();
    int top = y.from() + y.length() - 1;
    long lead = divisor[top];
    long next = y.length() > 1 ? divisor[top - 1] : 0;
    double inverse = 1 / ((double) lead + (double) next / Limbs.BASE);
    // Digits take the place of the rest as that shrinks.
    long[] rest = new long[n + 1];
    int copied = Math.min(n, x.length());
    System.arraycopy(part, x.from() + x.length() - copied, rest, n - copied, copied);
    long above = 0;
    for (int j = n - 1; j >= 0; j--) {
      long whole = (above << BITS) + rest[j];
      long digit = (long) (((double) above * Limbs.BASE + (double) rest[j]) * inverse);
      digit +=
          (long) Math.rint((double) (whole - digit * lead - Limbs.high(digit, next)) * inverse);
      int i = Math.max(0, j - y.length() + 1);
      int offset = top - j;
      long carry = i + offset > y.from() ? -Limbs.high(digit, divisor[i + offset - 1]) : 0;
      for (; i < j; i++) {
        long high = Limbs.high(digit, divisor[i + offset]);
        long t = rest[i] - digit * divisor[i + offset] + (high << BITS) + carry;
        rest[i] = Limbs.low(t);
        carry = Limbs.carry(t) - high;
      }
      above = whole - digit * lead + carry;
      rest[j] = digit;
    }
    Limbs.balance(rest, n + 1);
    return rest;
  }

  /** For any r, x / y = x r / (1 - e) with e = 1 - y r; and |1 / (1 - e) - 1 - e - e²| ≤ 2 |e|³. */
  private static Ball byInverse(Ball x, Ball y, int prec) {
    int wp = prec + 4;
    Ball r = Ball.ONE.divide(y.mid().round(wp / 3 + 40), wp / 3 + 28).mid();
    Ball e = Ball.ONE.subtract(y.multiply(r, wp), wp);
    long small = e.magnitude();
    if (small >= 0) {
      return Ball.error(x.logUpper() - y.logLower(), x.isReal() && y.isReal());
    }
    Ball first = x.multiply(r, wp);
    int rest = (int) Math.max(24, wp + small);
    Ball series = e.add(e.square((int) Math.max(24, wp + 2 * small)), rest);
    if (!e.isZero()) {
      series = series.add(Ball.around(3 * small + 1, e.isReal()), rest);
    }
    return first.add(first.multiply(series, rest), prec + 2);
  }
}
