package dev.mellin.distributions.law;

import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.List;

/** The name of a baseline, a generator or a family in the formula language, and its parameters. */
public record Signature(String title, List<Parameter> parameters) {
  static Signature of(String title, Parameter... parameters) {
    return new Signature(title, List.of(parameters));
  }

  public List<String> names() {
    return parameters.stream().map(Parameter::name).toList();
  }

  /** Refuses values that are too few, too many, or out of range. */
  void check(List<Scalar> values) {
    if (parameters.size() != values.size()) {
      throw MellinException.syntax(
          "%s has the parameters %s, but got %s values".formatted(title, names(), values.size()));
    }
    for (int i = 0; i < values.size(); i++) {
      parameters.get(i).check(values.get(i), title);
    }
  }
}
