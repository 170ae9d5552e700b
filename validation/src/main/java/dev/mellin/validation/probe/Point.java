package dev.mellin.validation.probe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A value for each variable of a claim.
 *
 * @param generic false for an edge, a corner or another point that was chosen for being special
 */
public record Point(Map<String, Sample> values, boolean generic) {
  public Point {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  public Point with(String name, Sample value) {
    Map<String, Sample> changed = new LinkedHashMap<>(values);
    changed.put(name, value);
    return new Point(changed, generic);
  }

  Point map(UnaryOperator<Sample> change) {
    Map<String, Sample> changed = new LinkedHashMap<>(values);
    changed.replaceAll((name, value) -> change.apply(value));
    return new Point(changed, generic);
  }

  /** The values as text, in the order of the ranges. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach((name, value) -> texts.put(name, value.text()));
    return Collections.unmodifiableMap(texts);
  }

  /** The point as {@code a = 1, x = 0.5}; empty if there are no variables. */
  public String place() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue().text())
        .collect(Collectors.joining(", "));
  }
}
