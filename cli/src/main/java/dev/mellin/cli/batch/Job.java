package dev.mellin.cli.batch;

import dev.mellin.expressions.Result;
import java.util.Optional;

/** The work of one row. One worker calls {@link #prepare} and then {@link #run}. */
public interface Job {
  /** Does what is not timed, and may wait for earlier jobs. A failure here ends the batch. */
  Question prepare();

  /** Evaluates. With no result the row is silent, and a failure is that of this row alone. */
  Optional<Result> run();

  /** Called once, on any thread, when {@link #run} has ended or been given up. */
  default void finish() {}
}
