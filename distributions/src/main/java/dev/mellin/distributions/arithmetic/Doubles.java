package dev.mellin.distributions.arithmetic;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;

/** Double precision. */
public final class Doubles implements Arithmetic<Double> {
  public static final Doubles INSTANCE = new Doubles();

  private static final double RANGE = 706;
  private static final double LARGEST = Math.exp(RANGE);

  /** The continued fractions of Commons take about the root of this many steps, unstoppably. */
  private static final double LARGEST_SHAPE = 1e13;

  private Doubles() {}

  @Override
  public Double of(double x) {
    return x;
  }

  @Override
  public Double add(Double x, Double y) {
    return x + y;
  }

  @Override
  public Double negate(Double x) {
    return -x;
  }

  @Override
  public Double multiply(Double x, Double y) {
    return x * y;
  }

  @Override
  public Double divide(Double x, Double y) {
    return x / y;
  }

  @Override
  public Double exp(Double x) {
    return Math.exp(x);
  }

  @Override
  public Double expm1(Double x) {
    return Math.expm1(x);
  }

  @Override
  public Double log(Double x) {
    return Math.log(x);
  }

  @Override
  public Double log1p(Double x) {
    return Math.log1p(x);
  }

  @Override
  public Double logGamma(Double x) {
    return LogGamma.value(x);
  }

  @Override
  public double rough(Double x) {
    return x;
  }

  @Override
  public int bits() {
    return 53;
  }

  @Override
  public double range() {
    return RANGE;
  }

  @Override
  public boolean isInRange(Double x) {
    return Math.abs(x) <= LARGEST && Math.abs(x) >= 1 / LARGEST;
  }

  /** Through logarithms, a shape of 10^n or 10^-n would cost n digits. */
  @Override
  public @Nullable Tails<Double> directGamma(Double a, Double z) {
    return a < LARGEST_SHAPE && isInRange(z)
        ? inRange(
            RegularizedGamma.P.value(a, z),
            RegularizedGamma.Q.value(a, z),
            z * RegularizedGamma.P.derivative(a, z))
        : null;
  }

  @Override
  public @Nullable Tails<Double> directBeta(Double u, Double a, Double b) {
    return a + b < LARGEST_SHAPE && isInRange(u)
        ? inRange(
            RegularizedBeta.value(u, a, b),
            RegularizedBeta.complement(u, a, b),
            u * (1 - u) * RegularizedBeta.derivative(u, a, b))
        : null;
  }

  private @Nullable Tails<Double> inRange(double lower, double upper, double density) {
    return isInRange(lower) && isInRange(upper) && isInRange(density)
        ? new Tails<>(lower, upper, density)
        : null;
  }

  @Override
  public @Nullable Double directPower(Double x, Double y) {
    double power = Math.pow(x, y);
    return power > 1e-306 && power < 1e306 ? power : null;
  }
}
