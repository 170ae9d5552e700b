package dev.mellin.special.gamma;

import dev.mellin.special.ball.Complex;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;

/**
 * log |Γ| and ψ in doubles, for plans and bounds. Both use Stirling's series at |w| ≥ 8 in the
 * right half-plane, where what is left out is below 10^-8 (8 / |w|)^9.
 */
public final class DoubleGamma {
  private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);
  private static final double LOG_PI = Math.log(Math.PI);

  private DoubleGamma() {}

  /** Returns log |Γ(x + iy)|. */
  public static double logAbs(double x, double y) {
    if (x < 0) {
      return LOG_PI - logAbsSinPi(x, y) - logAbs(1 - x, y);
    }
    if (y == 0 && x > 0) {
      return logOfPositive(x);
    }
    double shifted = x;
    double logProduct = 0;
    if (x * x + y * y < 64) {
      double product = 1;
      for (shifted++; shifted * shifted + y * y < 64; shifted++) {
        product *= shifted * shifted + y * y;
      }
      logProduct = Math.log(Math.sqrt(product) * Complex.abs(x, y));
    }
    Complex w = new Complex(shifted, y);
    Complex v = w.inverse();
    Complex u = v.multiply(v);
    Complex series = u.multiply(-1.0 / 1680).add(1.0 / 1260).multiply(u).add(-1.0 / 360);
    series = series.multiply(u).add(1.0 / 12).multiply(v);
    double main = (shifted - 0.5) * Math.log(w.abs()) - y * w.arg() - shifted;
    return main + HALF_LOG_TWO_PI + series.re() - logProduct;
  }

  private static double logOfPositive(double x) {
    double w = x;
    double product = 1;
    for (; w < 8; w++) {
      product *= w;
    }
    double u = 1 / (w * w);
    double series = (((-u / 1680 + 1.0 / 1260) * u - 1.0 / 360) * u + 1.0 / 12) / w;
    double log = (w - 0.5) * Math.log(w) - w + HALF_LOG_TWO_PI + series;
    return product == 1 ? log : log - Math.log(product);
  }

  /** Returns log |Γ(w)|, also very near a pole; at the pole -n, that of the residue 1 / n!. */
  public static double logAbs(Scalar w) {
    Complex rough = w.toComplex();
    double nearest = Math.rint(rough.re());
    if (nearest > 0 || Complex.abs(rough.re() - nearest, rough.im()) > 1e-6) {
      return logAbs(rough.re(), rough.im());
    }
    Scalar offset = w.subtract(Scalar.of(Rational.of((long) nearest)));
    return -logAbs(1 - nearest, 0) - (offset.isZero() ? 0 : offset.rough().logUpper());
  }

  /** Returns log |sin π(x + iy)|, from |sin|² = sin² πx + sinh² πy. */
  public static double logAbsSinPi(double x, double y) {
    if (Math.abs(y) > 8) {
      return Math.PI * Math.abs(y) - Math.log(2);
    }
    return Math.log(Complex.abs(Math.sin(Math.PI * (x - Math.rint(x))), Math.sinh(Math.PI * y)));
  }

  /** Returns ψ(w). */
  public static Complex digamma(Complex w) {
    if (w.re() < 0) {
      return digamma(new Complex(1 - w.re(), -w.im())).subtract(cotPi(w).multiply(Math.PI));
    }
    Complex z = w;
    Complex sum = Complex.ZERO;
    while (z.re() * z.re() + z.im() * z.im() < 64) {
      sum = sum.add(z.inverse());
      z = z.add(1);
    }
    Complex v = z.inverse();
    Complex u = v.multiply(v);
    Complex series = u.multiply(-1.0 / 240).add(1.0 / 252).multiply(u).add(-1.0 / 120);
    series = series.multiply(u).add(1.0 / 12).multiply(u).add(v.multiply(0.5));
    return z.log().subtract(series).subtract(sum);
  }

  private static Complex cotPi(Complex w) {
    if (Math.abs(w.im()) > 8) {
      return new Complex(0, -Math.signum(w.im()));
    }
    double x = Math.PI * (w.re() - Math.rint(w.re()));
    double sin = Math.sin(x);
    double sinh = Math.sinh(Math.PI * w.im());
    double norm = sin * sin + sinh * sinh;
    return new Complex(sin * Math.cos(x) / norm, -sinh * Math.sqrt(1 + sinh * sinh) / norm);
  }
}
