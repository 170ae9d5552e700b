package dev.mellin.expressions;

import dev.mellin.distributions.Lifetime;
import dev.mellin.distributions.law.Law;
import dev.mellin.expressions.term.Exhaustion;
import dev.mellin.expressions.term.Infinite;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.decimal.Evaluation;
import dev.mellin.value.MellinException;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What running a formula left: its definitions, and either its exact value or its failure.
 * Immutable.
 */
public final class Outcome {
  private static final int MAX_ELEMENTS = 200_000;
  private static final int MAX_TOTAL_DIGITS = 20_000_000;

  private final Definitions definitions;
  private final Term term;
  private final OptionalInt requestedDigits;
  private final @Nullable MellinException failure;

  private Outcome(
      Definitions definitions,
      Term term,
      OptionalInt requestedDigits,
      @Nullable MellinException failure) {
    this.definitions = definitions;
    this.term = term;
    this.requestedDigits = requestedDigits;
    this.failure = failure;
  }

  static Outcome of(Definitions definitions, Term term, OptionalInt requestedDigits) {
    return new Outcome(definitions, term, requestedDigits, null);
  }

  static Outcome failed(Definitions definitions, MellinException failure) {
    return new Outcome(definitions, new Term.Nothing(), OptionalInt.empty(), failure);
  }

  /**
   * The definitions for the next formula. After a failure those of the finished statements hold,
   * and the names that the others would have defined have no value.
   */
  public Definitions definitions() {
    return definitions;
  }

  /** Why the run stopped early, if it did. */
  public Optional<MellinException> failure() {
    return Optional.ofNullable(failure);
  }

  /**
   * Computes the digits, raising the working precision of the whole formula as far as they need.
   *
   * @param digits the significant digits wanted, unless the formula asked for others with N
   * @throws MellinException if the run failed, or no value can be given
   */
  public Result evaluate(int digits) {
    int wanted = requestedDigits.orElse(digits);
    if (term() instanceof Term.Items list
        && (list.size() > MAX_ELEMENTS || list.size() * wanted > MAX_TOTAL_DIGITS)) {
      throw MellinException.limit(
          "the result is longer than the limit of %s elements or %s digits in all"
              .formatted(MAX_ELEMENTS, MAX_TOTAL_DIGITS));
    }
    return Exhaustion.guard(() -> approximate(term, wanted));
  }

  /**
   * The distribution that the formula gives.
   *
   * @throws MellinException if the run failed, or gave something else
   */
  public Lifetime distribution() {
    if (!(term() instanceof Term.Distribution distribution)) {
      throw MellinException.syntax(
          "expected a distribution such as TEW[1, 1.1, 1.5, -0.5], but got " + term.kind());
    }
    Law law = distribution.law();
    Lifetime lifetime =
        Lifetime.of(law.composition().baseline().signature().title(), law.baseValues().toArray());
    for (Law.Layer layer : law.layers()) {
      lifetime = lifetime.under(layer.generator().signature().title(), layer.values().toArray());
    }
    return lifetime;
  }

  /** Whether the formula ran, and gave a distribution. */
  public boolean isDistribution() {
    return term instanceof Term.Distribution;
  }

  private Term term() {
    if (failure != null) {
      throw failure;
    }
    return term;
  }

  private static Result approximate(Term term, int digits) {
    Limits.checkInterrupt();
    if (term instanceof Term.Numeric number) {
      return new Result.Numeric(Evaluation.evaluate(number.scalar(), digits));
    }
    if (term instanceof Infinite) {
      throw Infinite.asValue();
    }
    if (term instanceof Term.Truth truth) {
      return new Result.Truth(truth.holds());
    }
    if (term instanceof Term.Text text) {
      return new Result.Text(text.text());
    }
    if (term instanceof Term.Distribution
        || term instanceof Term.Bivariate
        || term instanceof Term.Method) {
      throw MellinException.undefined(
          term.kind() + " has no digits; ask for a property, as in Mean[d] or CDF[d, x]");
    }
    if (term instanceof Term.Items list) {
      return new Result.Items(list.items().stream().map(t -> approximate(t, digits)).toList());
    }
    throw MellinException.undefined(
        "there is no value: the formula only defines, or no branch of an If or a Which applies");
  }
}
