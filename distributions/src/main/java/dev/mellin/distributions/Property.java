package dev.mellin.distributions;

import dev.mellin.distributions.property.Represented;
import dev.mellin.distributions.representation.Query;
import dev.mellin.special.decimal.Evaluation;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import dev.mellin.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number that belongs to a distribution, not yet computed. Immutable; it keeps its most precise
 * value so far, so fewer digits cost nothing afterwards.
 */
public final class Property {
  private final Scalar value;
  private final @Nullable Query query;

  Property(Scalar value) {
    this(value, null);
  }

  Property(Query query) {
    this(Represented.value(query, null), query);
  }

  private Property(Scalar value, @Nullable Query query) {
    this.value = value;
    this.query = query;
  }

  /**
   * Returns the number to the given significant digits, with its guarantee and method.
   *
   * @throws MellinException if it cannot be given
   */
  public Value evaluate(int digits) {
    return Evaluation.evaluate(value, digits);
  }

  /** Returns the representations that hold here; none if there is no choice. */
  public List<Representation> representations() {
    return query == null ? List.of() : Representation.of(Represented.routes(query));
  }

  /**
   * Returns the same number by the named representation, in place of the cheapest.
   *
   * @throws MellinException with the domain, if that representation does not hold here
   */
  public Property by(String representation) {
    if (query == null) {
      throw MellinException.unsupported(
          "only moments, generating functions, incomplete moments and quantiles have a choice of method");
    }
    return new Property(Represented.value(query, representation), query);
  }
}
