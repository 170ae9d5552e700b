package dev.mellin.special.residue;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Cost;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.ball.PowerSeries;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.gamma.DoubleGamma;
import dev.mellin.special.gamma.GammaProduct;
import dev.mellin.special.gamma.Polygamma;
import dev.mellin.special.kernel.GammaFactor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The kth point of a pole family, and the Laurent series of the integrand there.
 *
 * @param arguments the exact argument of each of the kernel's factors at this point
 */
record Pole(PoleFamily family, long k, List<Scalar> arguments) {
  private List<GammaFactor> factors() {
    return family.kernel.factors();
  }

  /** Returns the order, which is not positive if zeros cancel the pole. */
  int order() {
    int order = 0;
    for (int j = 0; j < arguments.size(); j++) {
      order += arguments.get(j).isNonPositiveInteger() ? factors().get(j).power() : 0;
    }
    return order;
  }

  /** Returns whether no earlier family has this point too. */
  boolean isOwn() {
    for (int j = 0; j < family.index; j++) {
      if (factors().get(j).hasLeftPoles() && arguments.get(j).isNonPositiveInteger()) {
        return false;
      }
    }
    return true;
  }

  /** Returns -s. */
  Scalar exponent() {
    return family.factor.offset().add(k).divide(family.factor.scale());
  }

  /** Estimates the logarithm of the leading coefficient, without the kernel's constant. */
  double logSize(Complex logArgument) {
    GammaFactor own = family.factor;
    double log = own.roughOffset().add((double) k).multiply(logArgument).re() / own.roughScale();
    for (int j = 0; j < arguments.size(); j++) {
      GammaFactor factor = factors().get(j);
      double size = DoubleGamma.logAbs(arguments.get(j));
      if (arguments.get(j).isNonPositiveInteger()) {
        size -= Math.log(Math.abs(factor.roughScale()));
      }
      log += factor.power() * size;
    }
    return log;
  }

  /** Returns the nominal cost of {@link #laurent}. */
  double cost(int length, double bits) {
    return cost(arguments.size(), length, bits);
  }

  static double cost(int factors, int length, double bits) {
    return (factors - (length == 1 ? 0.7 : 0))
        * length
        * ((length == 1 ? 1 : 3) * Cost.gamma(bits) + length * Cost.multiplication(bits));
  }

  /** Returns ε^order times the integrand at s + ε, with or without the kernel's constant. */
  PowerSeries laurent(int length, boolean withConstant, IntFunction<Ball> logArgument, int prec) {
    Ball lead = lead(withConstant, logArgument, prec);
    if (length == 1) {
      return PowerSeries.constant(lead, 1);
    }
    int wp = prec + 8 + length;
    PowerSeries log = PowerSeries.linear(Ball.ZERO, logArgument.apply(wp).negate(), length);
    for (int j = 0; j < arguments.size(); j++) {
      Scalar w = arguments.get(j);
      GammaFactor factor = factors().get(j);
      PowerSeries own = PowerSeries.of(length, n -> logCoefficient(n, w, wp));
      log =
          log.add(
              own.rescale(factor.scale().ball(wp), wp).multiply(Ball.of(factor.power()), wp), wp);
    }
    return log.exp(wp).multiply(lead, wp);
  }

  /** At the pole -m, δ Γ(δ - m) = (-1)^m Γ(1 + δ) Γ(1 - δ) / Γ(1 + m - δ). */
  private static Ball logCoefficient(int n, Scalar w, int prec) {
    if (n == 0) {
      return Ball.ZERO;
    }
    if (!w.isNonPositiveInteger()) {
      return Polygamma.coefficient(n, w, prec);
    }
    Ball mirrored = Polygamma.coefficient(n, Scalar.ONE.subtract(w), prec);
    return n % 2 == 1
        ? mirrored
        : Polygamma.coefficient(n, Scalar.ONE, prec).scale(1).subtract(mirrored, prec);
  }

  private Ball lead(boolean withConstant, IntFunction<Ball> logArgument, int prec) {
    GammaProduct product = new GammaProduct(prec);
    List<GammaFactor> constants =
        new ArrayList<>(withConstant ? family.kernel.constants() : List.of());
    for (int j = 0; j < arguments.size(); j++) {
      Scalar w = arguments.get(j);
      GammaFactor factor = factors().get(j);
      int power = factor.power();
      if (w.isNonPositiveInteger()) {
        Ball slope = factor.scale().ball(prec + 8);
        product.timesGamma(Scalar.ONE.subtract(w), -power);
        product.times(w.divide(2).isInteger() ? slope : slope.negate(), -power);
      } else if (!constants.removeIf(c -> c.power() == -power && c.offset().equals(w))) {
        product.timesGamma(w, power);
      }
    }
    constants.forEach(constant -> product.timesGamma(constant.offset(), constant.power()));
    return timesPower(product, exponent(), logArgument, prec).value();
  }

  /** Multiplies a product by e^(exponent L). */
  GammaProduct timesPower(
      GammaProduct product, Scalar exponent, IntFunction<Ball> logArgument, int prec) {
    Rational whole = exponent.asRational();
    if (whole != null && whole.isInteger() && whole.bitLength() < 30) {
      Ball z = family.kernel.z().ball(prec + 8 + whole.bitLength());
      long n = whole.numerator().longValue() * family.kernel.orientation();
      return product.times(z.pow(Math.abs(n), prec + 8), n < 0 ? -1 : 1);
    }
    long size = exponent.rough().magnitude() + logArgument.apply(prec).magnitude();
    int wp = Limits.precision(prec + 8.0 + Math.max(0, Math.min(size, 512)));
    return product.timesExp(exponent.ball(wp).multiply(logArgument.apply(wp), wp));
  }
}
