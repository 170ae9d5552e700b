package dev.mellin.distributions.law;

import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;

/** The name and the range of a parameter. */
public record Parameter(String name, Range range) {
  /** The sets in which parameters lie. */
  public enum Range {
    POSITIVE("positive"),
    NON_NEGATIVE("positive or 0"),
    UNIT("from -1 to 1");

    private final String text;

    Range(String text) {
      this.text = text;
    }

    boolean contains(Scalar x) {
      return x.isReal()
          && switch (this) {
            case POSITIVE -> x.signum() > 0;
            case NON_NEGATIVE -> x.signum() >= 0;
            case UNIT -> x.add(1).signum() >= 0 && x.add(-1).signum() <= 0;
          };
    }
  }

  static Parameter positive(String name) {
    return new Parameter(name, Range.POSITIVE);
  }

  static Parameter nonNegative(String name) {
    return new Parameter(name, Range.NON_NEGATIVE);
  }

  /** Refuses a value outside the range; {@code owner} names what the parameter belongs to. */
  void check(Scalar value, String owner) {
    if (!range.contains(value)) {
      throw MellinException.undefined(
          "%s of %s must be %s, but is %s".formatted(name, owner, range.text, value));
    }
  }
}
