package dev.mellin.cli.batch;

import dev.mellin.expressions.Definitions;
import dev.mellin.expressions.Formula;
import dev.mellin.expressions.Outcome;
import dev.mellin.expressions.Result;
import dev.mellin.validation.text.Lines;
import dev.mellin.value.MellinException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A file of formulas, one a line, where each line sees the definitions of those above it. A line
 * that defines holds up the next only for its exact part; all digits are computed in parallel.
 */
public final class Script implements Source {
  /** How much of a line that is past the length limit is repeated in the output. */
  private static final int SHOWN = 200;

  private final Lines lines;
  private final int digits;
  private CompletableFuture<Definitions> latest =
      CompletableFuture.completedFuture(Definitions.none());

  /** The caller owns the stream. */
  public Script(InputStream in, int digits) throws IOException {
    this.lines = new Lines(in, Formula.MAX_LENGTH + 1);
    this.digits = digits;
  }

  /** The number of rows that a stream will give, silent ones included. */
  public static long countRows(InputStream in) throws IOException {
    Lines lines = new Lines(in, 1);
    long count = 0;
    while (lines.next() != null) {
      count++;
    }
    return count;
  }

  @Override
  public boolean isReady() throws IOException {
    return lines.isReady();
  }

  @Override
  public @Nullable Job next() throws IOException {
    String text = lines.next();
    if (text == null) {
      return null;
    }
    Line line = new Line(text, latest);
    latest = line.after;
    return line;
  }

  private final class Line implements Job {
    private final String text;
    private final CompletableFuture<Definitions> before;
    private final CompletableFuture<Definitions> after = new CompletableFuture<>();
    private @Nullable Formula formula;

    Line(String text, CompletableFuture<Definitions> before) {
      this.text = text;
      this.before = before;
    }

    @Override
    public Question prepare() {
      try {
        formula = Formula.parse(text);
      } catch (RuntimeException unreadable) {
        // It is read again in the run, where a failure is that of one row.
        formula = null;
      }
      Definitions known = before.join();
      if (formula != null && !formula.mayChange(known)) {
        after.complete(known);
      }
      return Question.of(shown());
    }

    private String shown() {
      return text.length() > Formula.MAX_LENGTH ? text.substring(0, SHOWN) + "..." : text;
    }

    @Override
    public Optional<Result> run() {
      Formula read = formula == null ? Formula.parse(text) : formula;
      Outcome outcome = read.run(before.join());
      after.complete(outcome.definitions());
      Optional<MellinException> failure = outcome.failure();
      if (failure.isPresent()) {
        throw failure.get();
      }
      return read.hasValue() ? Optional.of(outcome.evaluate(digits)) : Optional.empty();
    }

    @Override
    public void finish() {
      if (!after.isDone()) {
        after.complete(before.join().afterFailureOf(shown()));
      }
    }
  }
}
