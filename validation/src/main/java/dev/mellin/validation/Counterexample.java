package dev.mellin.validation;

import dev.mellin.validation.probe.Point;
import dev.mellin.value.Value;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A point at which a claim is not true, with its sides to the digits of the check. Immutable. */
public final class Counterexample {
  private final Map<String, String> at;
  private final String place;
  private final @Nullable Value left;
  private final @Nullable Value right;
  private final @Nullable Value ratio;

  Counterexample(Point point, @Nullable Value left, @Nullable Value right, @Nullable Value ratio) {
    this.at = point.texts();
    this.place = point.place();
    this.left = left;
    this.right = right;
    this.ratio = ratio;
  }

  /** Returns the exact value of each variable as a formula, in the order of the ranges. */
  public Map<String, String> at() {
    return at;
  }

  /** Returns the left side, unless it is not a number or has no value here. */
  public Optional<Value> left() {
    return Optional.ofNullable(left);
  }

  /** Returns the right side, unless it is not a number or has no value here. */
  public Optional<Value> right() {
    return Optional.ofNullable(right);
  }

  /** Returns left / right, if both are numbers other than 0. */
  public Optional<Value> ratio() {
    return Optional.ofNullable(ratio);
  }

  /** Returns the point as {@code a = 1, x = 0.5}; empty if the claim has no variables. */
  @Override
  public String toString() {
    return place;
  }
}
