package dev.mellin.cli.batch;

import dev.mellin.expressions.Definitions;
import dev.mellin.expressions.Formula;
import dev.mellin.expressions.Outcome;
import dev.mellin.validation.text.Lines;
import dev.mellin.value.MellinException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A file of formulas, one a line, where each line sees the definitions of those above it. A line
 * that defines holds up the next only for its exact part; all digits are computed in parallel.
 */
public final class Script implements Source {
  /** How much of a line that is past the length limit is repeated in the output. */
  private static final int SHOWN = 200;

  private final InputStream in;
  private final int digits;

  /** The caller owns the stream. */
  public Script(InputStream in, int digits) {
    this.in = in;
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
  public void feed(Batch batch) throws IOException, InterruptedException {
    Lines lines = new Lines(in, Formula.MAX_LENGTH + 1);
    Definitions definitions = Definitions.none();
    for (String line = lines.next(); line != null; line = lines.next()) {
      definitions = feed(batch, line, definitions);
    }
  }

  private Definitions feed(Batch batch, String line, Definitions before)
      throws InterruptedException {
    Question question =
        Question.of(line.length() > Formula.MAX_LENGTH ? line.substring(0, SHOWN) + "..." : line);
    Formula formula;
    try {
      formula = Formula.parse(line);
    } catch (RuntimeException failure) {
      batch.add(Row.Failed.of(question, failure));
      return before.afterFailureOf(question.input());
    }
    CompletableFuture<Definitions> after = new CompletableFuture<>();
    CompletableFuture<Row> row =
        batch.ask(
            question,
            () -> {
              Outcome outcome = formula.run(before);
              after.complete(outcome.definitions());
              Optional<MellinException> failure = outcome.failure();
              if (failure.isPresent()) {
                throw failure.get();
              }
              return formula.hasValue() ? Optional.of(outcome.evaluate(digits)) : Optional.empty();
            });
    if (!formula.mayChange(before)) {
      return before;
    }
    CompletableFuture.anyOf(after, row).join();
    return after.isDone() ? after.join() : before.afterFailureOf(line);
  }
}
