package dev.mellin.cli.output;

import dev.mellin.cli.batch.Row;
import dev.mellin.expressions.Result;
import dev.mellin.value.Guarantee;
import dev.mellin.value.Value;

/** For people: the value, then its guarantee and method in brackets. */
public final class TextLayout implements Layout {
  @Override
  public String line(Row.Answered row) {
    Result result = row.result();
    String guarantees = Fields.distinct(result, TextLayout::guarantee);
    return guarantees.isEmpty()
        ? result + "\n"
        : result + "  (" + guarantees + "; " + Fields.distinct(result, Value::method) + ")\n";
  }

  @Override
  public String line(Row.Failed row) {
    return "error (" + row.kind() + "): " + row.message() + "\n";
  }

  /** A 0 that is only known to be small means nothing without its radius. */
  private static String guarantee(Value value) {
    return Fields.guarantee(value)
        + (value.guarantee() == Guarantee.ABSOLUTE ? " within " + value.radius() : "");
  }
}
