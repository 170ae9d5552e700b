package dev.mellin.cli.output;

import dev.mellin.cli.batch.Question;
import dev.mellin.cli.batch.Row;
import dev.mellin.cli.format.Csv;
import dev.mellin.expressions.Result;
import dev.mellin.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** CSV with a header. A list keeps its braces in each of its cells. */
public final class CsvLayout implements Layout {
  private static final List<String> ANSWER =
      List.of("re", "im", "radius", "guarantee", "method", "seconds");

  private final List<String> variables;

  /** A table's variables take the place of the column {@code input}. */
  public CsvLayout(List<String> variables) {
    this.variables = List.copyOf(variables);
  }

  @Override
  public String header() {
    return join(variables.isEmpty() ? List.of("input") : variables, ANSWER, "error");
  }

  @Override
  public String line(Row.Answered row) {
    Result result = row.result();
    List<String> answer =
        List.of(
            shaped(result, Value::re),
            shaped(result, Value::im),
            shaped(result, Value::radius),
            Fields.distinct(result, Fields::guarantee),
            Fields.distinct(result, Value::method),
            Fields.seconds(row.seconds()));
    return join(key(row.question()), answer, "");
  }

  @Override
  public String line(Row.Failed row) {
    return join(
        key(row.question()),
        Collections.nCopies(ANSWER.size(), ""),
        row.kind() + ": " + row.message());
  }

  private List<String> key(Question question) {
    return variables.isEmpty() ? List.of(question.input()) : question.point();
  }

  /** One field of each number, in the braces of the result. */
  private static String shaped(Result result, Function<Value, String> field) {
    if (result instanceof Result.Items list) {
      return list.items().stream()
          .map(item -> shaped(item, field))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return result instanceof Result.Numeric number
        ? field.apply(number.value())
        : result.toString();
  }

  private static String join(List<String> key, List<String> answer, String error) {
    List<String> cells = new ArrayList<>(key);
    cells.addAll(answer);
    cells.add(error);
    return Csv.line(cells);
  }
}
