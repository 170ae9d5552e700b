package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.symbolic.Estimates;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Enclosure;
import java.util.List;
import java.util.Set;

/**
 * Keeps an estimate from turning into a proof. The floor of an integral is an exact integer, and a
 * comparison with one picks an exact branch, but neither is more certain than the integral.
 */
public final class Decisions {
  /** The functions whose result need not show the numbers that decided it. */
  private static final Set<String> DECIDING =
      Set.of(
          "Equal",
          "Unequal",
          "Less",
          "LessEqual",
          "Greater",
          "GreaterEqual",
          "Min",
          "Max",
          "Floor",
          "Ceiling",
          "Round",
          "Sign",
          "Arg",
          "UnitStep",
          "KroneckerDelta",
          "IntegerQ",
          "Range");

  /** The functions that give a list whose very length is estimated. */
  private static final Set<String> SEARCHING =
      Set.of("Modes", "HazardTurningPoints", "HazardShape");

  private static final int ROUGH = 32;

  private Decisions() {}

  /** Whether a call that has succeeded took a decision by an estimate. */
  static boolean isEstimated(String name, List<Term> arguments) {
    return DECIDING.contains(name)
        ? arguments.stream().anyMatch(Decisions::isEstimated)
        : SEARCHING.contains(name);
  }

  static boolean isEstimated(Term term) {
    if (term instanceof Term.Items list) {
      return list.items().stream().anyMatch(Decisions::isEstimated);
    }
    return term instanceof Term.Numeric number
        && number.scalar().asComplexRational() == null
        && !number.scalar().enclose(ROUGH).proved();
  }

  /** The same term, with no number in it proved. */
  public static Term asEstimate(Term term) {
    if (term instanceof Term.Items list) {
      return Term.Items.of(list.items().stream().map(Decisions::asEstimate).toList());
    }
    if (!(term instanceof Term.Numeric number)) {
      return term;
    }
    return Term.of(
        Estimates.of(
            "Decided",
            prec -> {
              Enclosure value = number.scalar().enclose(prec);
              return value.proved()
                  ? new Enclosure(value.ball(), "decided by an estimate", false)
                  : value;
            }));
  }
}
