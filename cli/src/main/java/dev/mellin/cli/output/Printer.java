package dev.mellin.cli.output;

import dev.mellin.cli.batch.Row;
import dev.mellin.cli.batch.Sink;
import java.io.IOException;
import java.io.Writer;

/** Prints rows in runs rather than one by one, and remembers whether any failed. */
public final class Printer implements Sink {
  private static final int LONGEST_RUN = 1 << 15;

  private final Layout layout;
  private final Writer results;
  private final Writer failures;
  private final Progress progress;
  private final StringBuilder run = new StringBuilder();
  private boolean anyFailed;

  /** The two writers may be the same. */
  public Printer(Layout layout, Writer results, Writer failures, Progress progress) {
    this.layout = layout;
    this.results = results;
    this.failures = failures;
    this.progress = progress;
    run.append(layout.header());
  }

  public boolean anyFailed() {
    return anyFailed;
  }

  @Override
  public String text(Row row) {
    if (row instanceof Row.Answered answered) {
      return layout.line(answered);
    }
    return row instanceof Row.Failed failure ? layout.line(failure) : "";
  }

  @Override
  public void accept(String text, boolean failed) throws IOException {
    anyFailed |= failed;
    progress.advance();
    Writer writer = failed ? failures : results;
    if (writer.equals(results) && run.length() + text.length() < LONGEST_RUN) {
      run.append(text);
    } else {
      printRun();
      print(writer, text);
    }
  }

  @Override
  public void flush(boolean busy) throws IOException {
    printRun();
    if (busy) {
      progress.draw();
    } else {
      progress.erase();
    }
  }

  private void printRun() throws IOException {
    if (!run.isEmpty()) {
      print(results, run.toString());
      run.setLength(0);
    }
  }

  private void print(Writer writer, String text) throws IOException {
    progress.erase();
    writer.append(text).flush();
  }
}
