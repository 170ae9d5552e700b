package dev.mellin.special.functions;

import dev.mellin.special.exact.Scalar;
import dev.mellin.special.kernel.GammaFactor;
import dev.mellin.special.kernel.Kernel;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** pFq: its own series if that ends or is short, and otherwise its Mellin–Barnes integral. */
final class Hypergeometric {
  private Hypergeometric() {}

  static Scalar pfq(List<Scalar> a, List<Scalar> b, Scalar z) {
    Kernel.checkParameterCount(a.size() + b.size());
    if (z.isZero()) {
      return Scalar.ONE;
    }
    double degree = firstZero(a);
    if (firstZero(b) < degree) {
      throw MellinException.undefined(
          "a lower parameter of HypergeometricPFQ is 0 or a negative integer, and the series does"
              + " not end before it");
    }
    if (degree < Double.POSITIVE_INFINITY) {
      return DefiningSeries.polynomial(a, b, z, (long) degree);
    }
    if (b.isEmpty() && a.size() <= 1) {
      return a.isEmpty() ? z.exp() : Scalar.ONE.subtract(z).pow(a.get(0).negate());
    }
    if (a.size() == 2 && b.isEmpty()) {
      return BorelSeries.or(a.get(0), a.get(1), z, "BorelSumBelow", () -> integral(a, b, z));
    }
    Scalar transformed =
        a.size() == 2 && b.size() == 1 ? gauss(a.get(0), a.get(1), b.get(0), z) : null;
    if (transformed != null) {
      return transformed;
    }
    return DefiningSeries.suits(a, b, z)
        ? DefiningSeries.of(a, b, z, () -> integral(a, b, z))
        : integral(a, b, z);
  }

  private static Scalar integral(List<Scalar> a, List<Scalar> b, Scalar z) {
    Scalar integral = WrightIntegral.of(Kernel.of(factors(a, b), z), z, null);
    return b.size() == 1 && a.size() <= 1
        ? Confluent.orExpansion(integral, a, b.get(0), z)
        : integral;
  }

  /** Returns 2F1 in another argument, if z is near the unit circle and that one is not. */
  private static @Nullable Scalar gauss(Scalar a, Scalar b, Scalar c, Scalar z) {
    if (z.equals(Scalar.ONE)) {
      return null;
    }
    Scalar gap = Scalar.ONE.subtract(z);
    if (gap.rough().magnitude() < -5) {
      return gaussNearOne(a, b, c, z);
    }
    double modulus = z.toComplex().abs();
    double rate = Math.min(modulus, 1 / modulus);
    if (rate < 0.7 || modulus > 0.85 * rate * gap.toComplex().abs()) {
      return null;
    }
    // Pfaff's transformation (DLMF 15.8.1).
    List<Scalar> upper = List.of(a, c.subtract(b));
    Scalar w = z.divide(gap).negate();
    return DefiningSeries.suits(upper, List.of(c), w)
        ? gap.pow(a.negate()).multiply(pfq(upper, List.of(c), w))
        : null;
  }

  /** Barnes's integral for 2F1 in powers of 1 - z (DLMF 15.6.7), or Euler's polynomial (15.8.1). */
  private static Scalar gaussNearOne(Scalar a, Scalar b, Scalar c, Scalar z) {
    Scalar gap = Scalar.ONE.subtract(z);
    Scalar excess = c.subtract(a).subtract(b);
    List<Scalar> opposite = List.of(c.subtract(a), c.subtract(b));
    if (firstZero(opposite) < Double.POSITIVE_INFINITY) {
      return gap.pow(excess).multiply(pfq(opposite, List.of(c), z));
    }
    List<GammaFactor> factors = factors(List.of(a, b), List.of());
    factors.add(GammaFactor.of(excess, Scalar.ONE, 1));
    factors.add(GammaFactor.of(c, Scalar.ZERO, 1));
    opposite.forEach(x -> factors.add(GammaFactor.of(x, Scalar.ZERO, -1)));
    return Integrals.of(Kernel.of(factors, gap), false, null);
  }

  /** Returns the least n for which a parameter is -n; +∞ if there is none. */
  static double firstZero(List<Scalar> parameters) {
    double least = Double.POSITIVE_INFINITY;
    for (Scalar x : parameters) {
      if (x.isNonPositiveInteger()) {
        least = Math.min(least, Math.min(0x1p62, -x.toComplex().re()));
      }
    }
    return least;
  }

  /** Returns Γ(s) Π Γ(a - s) Π Γ(b) / (Π Γ(a) Π Γ(b - s)). */
  static List<GammaFactor> factors(List<Scalar> a, List<Scalar> b) {
    Scalar down = Scalar.of(-1);
    List<GammaFactor> factors =
        new ArrayList<>(List.of(GammaFactor.of(Scalar.ZERO, Scalar.ONE, 1)));
    for (Scalar x : a) {
      factors.add(GammaFactor.of(x, down, 1));
      factors.add(GammaFactor.of(x, Scalar.ZERO, -1));
    }
    for (Scalar x : b) {
      factors.add(GammaFactor.of(x, down, -1));
      factors.add(GammaFactor.of(x, Scalar.ZERO, 1));
    }
    return factors;
  }
}
