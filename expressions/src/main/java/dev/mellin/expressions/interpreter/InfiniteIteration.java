package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.calculus.Series;
import dev.mellin.expressions.symbolic.Algebra;
import dev.mellin.expressions.symbolic.Estimates;
import dev.mellin.expressions.symbolic.Substitution;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.term.Infinite;
import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A Sum or a Product with an infinite range. A product is the exponential of a sum of logarithms.
 */
record InfiniteIteration(
    Interpreter interpreter, Node body, String index, Locals locals, boolean product) {
  private static final int FACTORS_SEARCHED_FOR_ZERO = 256;

  /** The bounds are those of an iterator, and one of the first two is infinite. */
  Scalar over(List<Term> bounds) {
    Term first = bounds.size() > 1 ? bounds.get(0) : Algebra.ONE;
    Term last = bounds.get(bounds.size() > 1 ? 1 : 0);
    Scalar step = bounds.size() > 2 ? Substitution.number(bounds.get(2)) : Scalar.ONE;
    int sign = step.signum();
    if (sign == 0) {
      throw MellinException.undefined("the step of a range cannot be 0");
    }
    if ((last instanceof Infinite end && end.direction().signum() != sign)
        || (first instanceof Infinite start && start.direction().signum() == sign)) {
      return product ? Scalar.ONE : Scalar.ZERO;
    }
    if (!(first instanceof Infinite)) {
      return from(Substitution.number(first), step);
    }
    if (!(last instanceof Infinite)) {
      return from(Substitution.number(last), step.negate());
    }
    Scalar up = from(Scalar.ZERO, step);
    Scalar down = from(step.negate(), step.negate());
    return product ? up.multiply(down) : up.add(down);
  }

  private Scalar from(Scalar first, Scalar step) {
    Interpreter snapshot = interpreter.fork();
    IntFunction<Scalar> term =
        n -> {
          Map<String, Term> at = Map.of(index, Term.of(first.add(step.multiply(n))));
          return Substitution.number(snapshot.runTerm(at, body, locals));
        };
    Symbolic n = Symbolic.variable(index);
    Series before = interpreter.shared().latestSeries();
    Term general = general(n, Algebra.plus(Term.of(first), Algebra.times(Term.of(step), n)));
    boolean nested = !Objects.equals(before, interpreter.shared().latestSeries());
    if (interpreter.isOpen() && general == null) {
      throw new Postponed.NeedsValue();
    }
    // The first term shows an unknown name at once.
    Scalar head = term.apply(0);
    IntFunction<Scalar> terms = i -> i == 0 ? head : term.apply(i);
    if (!product && nested) {
      // Analysing this term would sum the series inside it, which a divergence elsewhere may spare.
      return Estimates.later("Sum", () -> Series.of(terms, general, n).sum());
    }
    if (!product) {
      Series series = Series.of(terms, general, n);
      interpreter.shared().observe(series);
      return series.sum();
    }
    // Each is built, because a factor 0 does not make up for a pole.
    if (IntStream.range(0, FACTORS_SEARCHED_FOR_ZERO)
        .mapToObj(terms)
        .toList()
        .contains(Scalar.ZERO)) {
      interpreter.shared().decideByEstimate();
      return Scalar.ZERO;
    }
    Term log = general == null ? null : Symbolic.call("Log", general);
    return Series.of(i -> logarithm(term.apply(i)), log, n).sum().exp();
  }

  private static Scalar logarithm(Scalar factor) {
    if (factor.isZero()) {
      throw MellinException.unsupported("an infinite Product has a factor 0 far out");
    }
    return factor.log();
  }

  private @Nullable Term general(Symbolic n, Term value) {
    try {
      Term general = Postponed.unlessOnlyIn(n, interpreter.openBody(body, n, value, locals));
      return general instanceof Symbolic || general instanceof Term.Numeric ? general : null;
    } catch (MellinException noForm) {
      Limits.checkInterrupt();
      return null;
    }
  }
}
