package dev.mellin.cli.output;

import dev.mellin.cli.batch.Row;

/** How a row becomes one line of output, with its end. */
public interface Layout {
  default String header() {
    return "";
  }

  String line(Row.Answered row);

  String line(Row.Failed row);
}
