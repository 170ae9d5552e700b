package dev.mellin.special.ball;

/** Principal roots and powers. */
public final class Powers {
  /** Up to this precision a real root is taken from a series. */
  private static final int SHORT = 600;

  /** (1 + e)^(-1/2), for |e| ≤ 2^-48; its coefficients are at most 1. */
  private static final Polynomial INVERSE_ROOT = inverseRootSeries();

  private Powers() {}

  private static Polynomial inverseRootSeries() {
    Ball[] c = new Ball[SHORT / 48 + 2];
    c[0] = Ball.ONE;
    for (int k = 1; k < c.length; k++) {
      c[k] = c[k - 1].multiply(1 - 2L * k, SHORT + 96).divide(2L * k, SHORT + 96);
    }
    return new Polynomial(c, (1 - 48.0 * c.length) * Ball.LN2, 48, SHORT + 8);
  }

  /** Returns √x. */
  public static Ball sqrt(Ball x, int prec) {
    if (x.isZero() || !x.isFinite()) {
      return x;
    }
    int sign = x.certainSign();
    int side = x.isReal() ? 1 : x.im().certainSign();
    if (x.accuracy() < 4 || (sign < 0 && side == 0)) {
      return Ball.error(x.logUpper() / 2, x.isReal() && sign > 0);
    }
    if (sign < 0) {
      return sqrt(x.negate(), prec).rotate(side);
    }
    if (x.isReal() && prec <= SHORT && x.accuracy() > 52 && (!x.isExact() || x.length() == 1)) {
      return shortRoot(x, prec);
    }
    long half = x.magnitude() / 2;
    Ball scaled = x.scale(-2 * half);
    int wp = prec + 8;

    Ball centre = scaled.mid();
    Ball inverse = inverseRoot(centre, wp / 2 + 4);
    Ball first = centre.multiply(inverse, wp / 2 + 4).mid();
    Ball rest = centre.subtract(first.square(wp), wp);
    Ball root = first.add(rest.multiply(inverse, wp / 2 + 4).scale(-1), wp).mid();
    // |√x - y| = |x - y²| / |√x + y| <= |x - y²| / |y|, as √x and y make an acute angle.
    Ball residual = scaled.subtract(root.square(wp), wp);
    Ball error =
        residual.isZero()
            ? residual
            : Ball.around(residual.magnitude() + 2 - root.magnitude(), x.isReal());
    return root.add(error, prec).scale(half);
  }

  /** For x &gt; 0 and any r &gt; 0, √x = x r (1 + e)^(-1/2) with e = x r² - 1. */
  private static Ball shortRoot(Ball x, int prec) {
    long whole = Math.round(Math.sqrt(x.size()));
    if (x.isExact() && whole * whole == x.realLimbs()[x.from()]) {
      return Ball.of(whole).scale(x.exponent() * (Limbs.BITS / 2));
    }
    // The top limb's unit B^top is the square of 2^(28 top), and r is a limb times 2^-twos.
    int lift = 53 + Math.getExponent(x.size()) / 2;
    long r = (long) (Math.scalb(1.0, lift) / Math.sqrt(x.size()));
    long twos = lift + (x.exponent() + x.length() - 1) * (Limbs.BITS / 2);
    int wp = Math.max(64, prec + 6);
    Ball first = x.multiply(Ball.of(r).scale(-twos), wp);
    Ball e = first.multiply(r, wp).scale(-twos).add(-1, wp);
    return first.multiply(INVERSE_ROOT.series(e, wp), prec + 2);
  }

  /** Returns an exact number near 1 / √x, by Newton's method. */
  private static Ball inverseRoot(Ball x, int prec) {
    if (prec <= 49) {
      Complex z = x.toComplex();
      double size = 1 / Math.sqrt(z.abs());
      return z.im() == 0 ? Ball.of(size) : Ball.of(Complex.polar(size, -z.arg() / 2));
    }
    Ball y = inverseRoot(x, prec / 2 + 2);
    Ball rest = Ball.ONE.subtract(x.multiply(y.square(prec), prec), prec);
    return y.add(y.multiply(rest, prec / 2 + 2).scale(-1), prec).mid();
  }

  /** Returns |x|. */
  public static Ball abs(Ball x, int prec) {
    if (x.mayBeZero()) {
      return Ball.error(x.logUpper(), true);
    }
    if (x.isReal()) {
      return x.certainSign() < 0 ? x.negate() : x;
    }
    return sqrt(x.multiply(x.conjugate(), prec + 4).re(), prec).re();
  }

  /** Returns x^y = e^(y log x). */
  public static Ball pow(Ball x, Ball y, int prec) {
    if (x.mayBeZero()) {
      return nearZero(x, y);
    }
    int logSize = 64 - Long.numberOfLeadingZeros(Math.abs(x.magnitude()) + 4);
    if (y.magnitude() > 64) {
      // An overflow or underflow shows at low precision, before any long computation.
      Ball rough = y.multiply(Logarithm.log(x, 64), 64);
      if (!rough.isFinite() || (rough.re().accuracy() > 8 && rough.re().magnitude() > 64)) {
        return Exponential.exp(rough, prec);
      }
    }
    int wp = Limits.precision(prec + 4.0 + Math.max(0, y.magnitude() + logSize));
    return Exponential.exp(y.multiply(Logarithm.log(x, wp), wp), prec);
  }

  /** |x^y| ≤ |x|^(Re y) e^(π |Im y|), which is small if |x| &lt; 1 and Re y &gt; 0. */
  private static Ball nearZero(Ball x, Ball y) {
    if (y.certainSign() <= 0 || !(x.logUpper() < 0)) {
      return Ball.UNKNOWN;
    }
    double log = x.logUpper() * Math.exp(y.re().logLower());
    return Ball.error(Ball.above(log) + 3.15 * Math.exp(y.im().logUpper()), false);
  }
}
