package dev.mellin.special.functions;

import dev.mellin.special.exact.Scalar;
import dev.mellin.special.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;

/**
 * The Borel sum of 2F0, and the exact connection formulas that give 1F1 and 0F1 by it. They take
 * out the exponential, so that arguments of any size cost no more than moderate ones.
 */
final class Confluent {
  private Confluent() {}

  /** Returns 2F0(a, b; ; -1/z) = z^a U(a, a - b + 1, z), on the principal branch in z ≠ 0. */
  static Scalar borel(Scalar a, Scalar b, Scalar z) {
    List<Scalar> upper = List.of(a, b);
    if (Hypergeometric.firstZero(upper) < Double.POSITIVE_INFINITY) {
      return Hypergeometric.pfq(upper, List.of(), z.inverse().negate());
    }
    return BorelSeries.or(
        a,
        b,
        z.inverse().negate(),
        "BorelSumAbove",
        () -> {
          Kernel kernel = Kernel.of(Hypergeometric.factors(upper, List.of()), z);
          return Integrals.of(new Kernel(kernel.factors(), kernel.constants(), z, -1), false, null);
        });
  }

  /** Returns 1F1 or 0F1, by the connection formula where its series are short. */
  static Scalar orExpansion(Scalar integral, List<Scalar> a, Scalar b, Scalar z) {
    double size = a.isEmpty() ? 4 * Math.sqrt(z.toComplex().abs()) : z.toComplex().abs();
    double parameters = 1 + b.toComplex().abs() + (a.isEmpty() ? 0 : a.get(0).toComplex().abs());
    if (size < 200 + parameters * parameters) {
      return integral;
    }
    Scalar expansion = a.isEmpty() ? zeroFOne(b, z) : oneFOne(a.get(0), b, z);
    List<Scalar> all = new ArrayList<>(a);
    all.addAll(List.of(b, z));
    return Integrals.function(
        "Confluent",
        all,
        Integrals.areReal(all),
        prec -> (size > 2.0 * prec ? expansion : integral).enclose(prec));
  }

  /** DLMF 13.2.41. */
  private static Scalar oneFOne(Scalar a, Scalar b, Scalar z) {
    Scalar c = b.subtract(a);
    Scalar algebraic = z.negate().pow(a.negate()).multiply(borel(a, Scalar.ONE.subtract(c), z));
    Scalar exponential =
        z.pow(c.negate()).multiply(z.exp()).multiply(borel(c, Scalar.ONE.subtract(a), z.negate()));
    return algebraic
        .multiply(GammaFunctions.ratio(List.of(b), List.of(c)))
        .add(exponential.multiply(GammaFunctions.ratio(List.of(b), List.of(a))));
  }

  /** 0F1(; b; z) = e^(-t/2) 1F1(b - 1/2; 2b - 1; t) with t = 4√z (DLMF 13.6.9), connected. */
  private static Scalar zeroFOne(Scalar b, Scalar z) {
    Scalar a = b.subtract(Scalar.HALF);
    // The function is even in t, so the root is taken away from its cut.
    Scalar root = z.rough().certainSign() < 0 ? z.negate().sqrt().multiply(Scalar.I) : z.sqrt();
    Scalar sum = Scalar.ZERO;
    for (Scalar t : List.of(root.multiply(4), root.multiply(-4))) {
      Scalar series = borel(a, Scalar.ONE.subtract(a), t.negate());
      sum = sum.add(t.pow(a.negate()).multiply(t.divide(2).exp()).multiply(series));
    }
    return sum.multiply(GammaFunctions.gamma(b))
        .multiply(Scalar.of(4).pow(b.add(-1)))
        .divide(Scalar.PI.sqrt());
  }
}
