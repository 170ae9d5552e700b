package dev.mellin.expressions.calculus;

import dev.mellin.expressions.symbolic.Algebra;
import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.exact.Rational;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The length of the pattern that Mod, Floor and the like give to the terms of a series. */
final class Period {
  /** Longer stairs are left to the {@link Landmarks}. */
  private static final int LONGEST_STAIR = 256;

  private final Symbolic n;
  private final Set<Term> seen = new HashSet<>();
  private double longest = 1;

  private Period(Symbolic n) {
    this.n = n;
  }

  /** The longest that the form shows, or 1. Fewer terms than that say nothing of the rest. */
  static double of(Term term, Symbolic n) {
    Period period = new Period(n);
    period.visit(term);
    return period.longest;
  }

  private void visit(Term term) {
    if (term instanceof Term.Items list) {
      list.items().forEach(this::visit);
    }
    if (!(term instanceof Symbolic call)
        || call.isVariable()
        || !Algebra.depends(call, n)
        || !seen.add(call)) {
      return;
    }
    switch (call.head()) {
      case "Mod" -> factors(Algebra.over(call.argument(0), call.argument(1))).forEach(this::repeat);
      case "IntegerQ" -> factors(call.argument(0)).forEach(this::repeat);
      case "Floor", "Ceiling", "Round" -> factors(call.argument(0)).forEach(this::climb);
      default -> {}
    }
    call.arguments().forEach(this::visit);
  }

  /** The rational factors of the summands that hold the index. */
  private List<Rational> factors(Term argument) {
    return Algebra.summands(Algebra.expand(argument)).stream()
        .filter(summand -> Algebra.depends(summand, n))
        .flatMap(summand -> Stream.ofNullable(Algebra.rational(Algebra.factors(summand).get(0))))
        .toList();
  }

  /** The fractional part of p n^j / q comes back after q terms. */
  private void repeat(Rational factor) {
    longest = Math.max(longest, factor.denominator().doubleValue());
  }

  private void climb(Rational factor) {
    double stair = 1 / Math.abs(factor.toDouble());
    longest = Math.max(longest, stair <= LONGEST_STAIR ? stair : 1);
  }
}
