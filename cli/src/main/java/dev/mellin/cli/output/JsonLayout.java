package dev.mellin.cli.output;

import dev.mellin.cli.batch.Question;
import dev.mellin.cli.batch.Row;
import dev.mellin.cli.format.Json;
import dev.mellin.expressions.Result;
import dev.mellin.value.Value;
import java.util.List;

/** One JSON object a line. Values are strings, because a JSON number is read as a double. */
public final class JsonLayout implements Layout {
  private final List<String> variables;

  /** The variables are those of a table, or none. */
  public JsonLayout(List<String> variables) {
    this.variables = List.copyOf(variables);
  }

  @Override
  public String line(Row.Answered row) {
    return members(about(row.question()), row.result())
        .with("seconds", new Json.Numeral(Fields.seconds(row.seconds())))
        .line();
  }

  @Override
  public String line(Row.Failed row) {
    Json error = new Json().with("kind", row.kind()).with("message", row.message());
    return about(row.question()).with("error", error).line();
  }

  private Json about(Question question) {
    Json json = new Json().with("input", question.input());
    if (!variables.isEmpty()) {
      Json at = new Json();
      for (int i = 0; i < variables.size(); i++) {
        at.with(variables.get(i), question.point().get(i));
      }
      json.with("at", at);
    }
    return json;
  }

  private static Json members(Json json, Result result) {
    if (result instanceof Result.Numeric number) {
      Value value = number.value();
      json.with("re", value.re())
          .with("im", value.im())
          .with("radius", value.radius())
          .with("guarantee", Fields.guarantee(value))
          .with("method", value.method());
    } else if (result instanceof Result.Truth truth) {
      json.with("truth", truth.holds());
    } else if (result instanceof Result.Text text) {
      json.with("text", text.text());
    } else if (result instanceof Result.Items list) {
      json.with("values", array(list));
    }
    return json;
  }

  private static List<Object> array(Result.Items list) {
    return list.items().stream()
        .<Object>map(
            item -> item instanceof Result.Items inner ? array(inner) : members(new Json(), item))
        .toList();
  }
}
