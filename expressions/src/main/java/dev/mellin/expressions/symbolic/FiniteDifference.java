package dev.mellin.expressions.symbolic;

import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A derivative from central differences at a raised precision. Its error is estimated from two step
 * sizes, and one-sided differences reveal a kink or a jump.
 */
public final class FiniteDifference implements Symbolic.Procedure {
  private static final int MAX_ORDER = 200;

  /** Numbers of up to this many bits are within reach of the usual steps. */
  private static final int ORDINARY = 16;

  private final Term function;
  private final List<Symbolic> variables;
  private final Symbolic x;
  private final int order;

  private FiniteDifference(Term function, Symbolic x, int order) {
    this.function = function;
    this.variables = List.copyOf(Symbolic.variablesOf(function));
    this.x = x;
    this.order = order;
  }

  /** The derivative of a term that depends on x. */
  public static Term of(Term function, Symbolic x, int order) {
    if (order > MAX_ORDER) {
      throw MellinException.limit(
          "a derivative with no symbolic rule is past the limit of order " + MAX_ORDER);
    }
    FiniteDifference difference =
        function instanceof Symbolic call
                && call.procedure() instanceof FiniteDifference inner
                && inner.x.equals(x)
                && inner.variables.equals(call.arguments())
            ? new FiniteDifference(inner.function, x, inner.order + order)
            : new FiniteDifference(function, x, order);
    return Symbolic.opaque(difference, difference.variables);
  }

  @Override
  public Term apply(List<Term> values) {
    Scalar point = Substitution.number(values.get(variables.indexOf(x)));
    return Term.of(Estimates.of("D", prec -> estimate(values, point, prec)));
  }

  /**
   * What looks like a kink is looked at again, from closer than any number in the term can tell.
   */
  private Enclosure estimate(List<Term> values, Scalar point, int prec) {
    List<Term> parts = new ArrayList<>(values);
    parts.add(function);
    Extent extent = new Extent(parts);
    int closer = extent.size() > ORDINARY ? extent.size() : 0;
    Ball slope = quotient(values, point, prec, closer);
    if (slope == null && extent.length() > Math.max(closer, ORDINARY)) {
      slope = quotient(values, point, prec, extent.length());
    }
    if (slope == null) {
      throw MellinException.undefined("the derivative does not exist at " + point);
    }
    return new Enclosure(slope, "finite differences", false);
  }

  /** The derivative from steps that are {@code closer} bits finer than usual, or null at a kink. */
  private @Nullable Ball quotient(List<Term> values, Scalar point, int prec, int closer) {
    int fineness = prec / 2 + 8 + closer;
    long size = point.isZero() ? 0 : Math.min(0, point.rough().magnitude());
    long shift = size - fineness;
    int wp = Limits.precision(prec + 16.0 + order * (fineness + 2.0));
    Scalar h = Scalar.of(2).pow(shift);
    Map<Integer, Ball> samples = new HashMap<>();
    IntFunction<Ball> f =
        j -> samples.computeIfAbsent(j, k -> value(values, point.add(h.multiply(k))).ball(wp));
    Ball fine = difference(f, -order, 2, wp).scale(-order * shift);
    Ball coarse = difference(f, -2 * order, 4, wp).scale(-order * shift);
    Ball gap = difference(f, 0, 2, wp).subtract(difference(f, -2 * order, 2, wp), wp);
    gap = gap.scale(-order * shift);
    // The one-sided differences of a smooth function are O(h) apart.
    double logScale = Math.max(fine.logUpper(), f.apply(0).logUpper() - order * size * Ball.LN2);
    if (gap.logLower() > logScale - fineness * Ball.LN2 / 2 && isKink(f, gap, shift, wp)) {
      return null;
    }
    double logError = fine.subtract(coarse, wp).logUpper();
    return fine.widen(logError, fine.isReal(), prec);
  }

  /** Whether the gap between the sides is as wide at half the step. */
  private boolean isKink(IntFunction<Ball> f, Ball gap, long shift, int wp) {
    Ball narrower = difference(f, 0, 1, wp).subtract(difference(f, -order, 1, wp), wp);
    return narrower.scale(-order * shift).logLower() > gap.logUpper() - 1e-3;
  }

  /** The forward difference quotient over the samples first, first + step, …, for h = 1. */
  private Ball difference(IntFunction<Ball> f, int first, int step, int wp) {
    List<Ball> row = new ArrayList<>();
    for (int i = 0; i <= order; i++) {
      row.add(f.apply(first + i * step));
    }
    for (int length = order; length > 0; length--) {
      for (int i = 0; i < length; i++) {
        row.set(i, row.get(i + 1).subtract(row.get(i), wp).divide(step, wp));
      }
    }
    return row.get(0);
  }

  private Scalar value(List<Term> values, Scalar at) {
    Map<Symbolic, Term> bound = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      bound.put(variables.get(i), values.get(i));
    }
    bound.put(x, Term.of(at));
    return Substitution.number(new Substitution(bound).apply(function));
  }
}
