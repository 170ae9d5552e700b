package dev.mellin.expressions.builtin;

import static dev.mellin.expressions.builtin.Builtin.binary;
import static dev.mellin.expressions.builtin.Builtin.unary;

import dev.mellin.expressions.term.Order;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.functions.ElementaryFunctions;
import dev.mellin.special.functions.GammaFunctions;
import dev.mellin.special.gamma.Bernoulli;
import dev.mellin.value.MellinException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Combinatorial numbers, and the functions whose values are 0 and 1. */
final class Discrete {
  private static final int MAX_INDEX = 4096;

  private Discrete() {}

  static List<Builtin> all() {
    return List.of(
        binary("StirlingS1[n, m]", (n, m) -> stirling(index(n), index(m), true)),
        binary("StirlingS2[n, m]", (n, m) -> stirling(index(n), index(m), false)),
        unary("BernoulliB[n]", n -> bernoulli(index(n))),
        unary("HarmonicNumber[n]", GammaFunctions::harmonicNumber),
        binary("HarmonicNumber[n, r]", Discrete::harmonic),
        unary("UnitStep[x]", x -> indicator(Order.compare(x, Scalar.ZERO) >= 0)),
        binary("KroneckerDelta[m, n]", (m, n) -> indicator(Order.equal(Term.of(m), Term.of(n)))),
        Builtin.of("IntegerQ[x]", in -> new Term.Truth(isWhole(in.number(0)))),
        Builtin.of("Boole[condition]", Discrete::boole));
  }

  private static Scalar indicator(boolean holds) {
    return holds ? Scalar.ONE : Scalar.ZERO;
  }

  /** The nearest integer is found in full, however long it is; a tie with it is an error. */
  private static boolean isWhole(Scalar x) {
    if (x.asComplexRational() != null) {
      return x.isInteger();
    }
    Ball rough = x.rough();
    if (!rough.im().mayBeZero()
        || rough.logRadius() < -2
            && !rough.subtract(Ball.of(rough.nearestInteger()), 128).mayBeZero()) {
      return false;
    }
    return Order.equal(Term.of(x), Term.of(ElementaryFunctions.round(ElementaryFunctions.re(x))));
  }

  private static Term boole(Arguments in) {
    if (in.terms().get(0) instanceof Term.Truth truth) {
      return Term.of(indicator(truth.holds()));
    }
    throw in.misshapen(0, "True or False", in.terms().get(0));
  }

  private static int index(Scalar n) {
    Rational exact = n.asRational();
    if (exact == null || !exact.isInteger() || exact.signum() < 0) {
      throw MellinException.undefined("expected 0, 1, 2, … as an index, but got " + n);
    }
    if (exact.compareTo(Rational.of(MAX_INDEX)) > 0) {
      throw MellinException.limit("the index " + n + " passes the limit of " + MAX_INDEX);
    }
    return exact.numerator().intValueExact();
  }

  /** By the recurrences DLMF 26.8.18 and 26.8.22. */
  private static Scalar stirling(int n, int m, boolean firstKind) {
    BigInteger[] row = new BigInteger[m + 1];
    Arrays.fill(row, BigInteger.ZERO);
    row[0] = BigInteger.ONE;
    for (int i = 1; i <= n; i++) {
      Limits.checkInterrupt();
      for (int k = Math.min(i, m); k > 0; k--) {
        row[k] = row[k - 1].add(row[k].multiply(BigInteger.valueOf(firstKind ? 1L - i : k)));
      }
      row[0] = BigInteger.ZERO;
    }
    return Scalar.of(Rational.of(row[m]));
  }

  private static Scalar bernoulli(int n) {
    if (n < 2) {
      return n == 0 ? Scalar.ONE : Scalar.HALF.negate();
    }
    return n % 2 == 1 ? Scalar.ZERO : Scalar.of(Bernoulli.exact(n / 2));
  }

  private static Scalar harmonic(Scalar n, Scalar r) {
    if (r.equals(Scalar.ONE)) {
      return GammaFunctions.harmonicNumber(n);
    }
    return GammaFunctions.zeta(r).subtract(GammaFunctions.hurwitzZeta(r, n.add(1)));
  }
}
