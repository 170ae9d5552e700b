package dev.mellin.cli.batch;

import java.io.IOException;

/** Receives the rows of a batch. Only {@link #text} is called by several threads at once. */
public interface Sink {
  /** Writes out a row, in any order. */
  String text(Row row);

  /** Takes the text of each row, in the order of the input. */
  void accept(String text, boolean failed) throws IOException;

  /**
   * Called when the input has run dry, ten times a second besides, and at the end.
   *
   * @param busy false if no row is being worked on, as when a user is typing the next
   */
  void flush(boolean busy) throws IOException;
}
