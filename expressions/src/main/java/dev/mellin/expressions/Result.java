package dev.mellin.expressions;

import dev.mellin.value.Value;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The value of a formula to some number of digits. Its {@code toString} is valid input. Immutable.
 */
public sealed interface Result {
  /**
   * A number. Immutable.
   *
   * @param value the digits, with their radius, guarantee and method
   */
  record Numeric(Value value) implements Result {
    @Override
    public String toString() {
      return value.toString();
    }
  }

  /**
   * The outcome of a comparison, which is never a guess between equal and close. Immutable.
   *
   * @param holds whether it is True
   */
  record Truth(boolean holds) implements Result {
    @Override
    public String toString() {
      return holds ? "True" : "False";
    }
  }

  /**
   * A string, such as the name of a method. Immutable.
   *
   * @param text its characters, without quotes
   */
  record Text(String text) implements Result {
    @Override
    public String toString() {
      return '"' + text + '"';
    }
  }

  /**
   * A list. Immutable.
   *
   * @param items its elements, which may be lists
   */
  record Items(List<Result> items) implements Result {
    /** Copies the list. */
    public Items {
      items = List.copyOf(items);
    }

    @Override
    public String toString() {
      return items.stream().map(Result::toString).collect(Collectors.joining(", ", "{", "}"));
    }
  }
}
