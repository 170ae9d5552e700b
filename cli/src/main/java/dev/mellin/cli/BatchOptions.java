package dev.mellin.cli;

import dev.mellin.cli.batch.Batch;
import dev.mellin.cli.batch.Row;
import dev.mellin.cli.batch.Source;
import dev.mellin.cli.output.Layout;
import dev.mellin.cli.output.Printer;
import dev.mellin.cli.output.Progress;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that all evaluating commands share, and the run that they describe. */
final class BatchOptions {
  @Option(
      names = "--digits",
      paramLabel = "D",
      converter = Count.class,
      description = "Significant digits (default: 30).")
  int digits = 30;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Give up on an expression after this long (default: never).")
  @Nullable Duration timeout;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.Threads.class,
      description = "Expressions evaluated at once (default: one for each core).")
  int threads = Count.Threads.oneForEachCore();

  /**
   * Evaluates and prints all of a source, and returns the exit status.
   *
   * @param rows how many rows will come, or 0 if that is not known
   * @param failures where the rows without a value go
   */
  int run(Source source, long rows, Layout layout, Streams streams, Writer failures)
      throws IOException, InterruptedException {
    try (Progress progress = streams.progress(rows > 1 ? rows : 0)) {
      Printer printer = new Printer(layout, streams.out(), failures, progress);
      Batch.run(source, printer, rows == 1 ? 1 : threads, timeout);
      return printer.anyFailed() ? ExitStatus.NO_VALUE : ExitStatus.DONE;
    } catch (ExecutionException broken) {
      Throwable cause = Objects.requireNonNull(broken.getCause());
      throw cause instanceof IOException
          ? Failure.unreadable("the input", cause)
          : Row.Failed.explained(cause);
    }
  }
}
