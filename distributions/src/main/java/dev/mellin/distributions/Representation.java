package dev.mellin.distributions;

import dev.mellin.distributions.representation.Route;
import dev.mellin.distributions.representation.Routes;
import java.util.List;

/**
 * A named way to compute a quantity. Immutable.
 *
 * @param quantity Moment, MomentGeneratingFunction, IncompleteMoment or Quantile
 * @param name what {@link Property#by} and {@code Method -> "name"} take
 * @param domain where it holds, in words; {@link Property#representations} decides it exactly
 */
public record Representation(String quantity, String name, String domain) {
  /** Returns every representation in the library. */
  public static List<Representation> all() {
    return of(Routes.all());
  }

  static List<Representation> of(List<Route> routes) {
    return routes.stream()
        .map(route -> new Representation(route.quantity().title(), route.name(), route.domain()))
        .toList();
  }
}
