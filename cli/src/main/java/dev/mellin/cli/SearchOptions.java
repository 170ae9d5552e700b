package dev.mellin.cli;

import dev.mellin.cli.format.Format;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The options that {@code fit} and {@code simulate} share. */
final class SearchOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same output (default: 1).")
  long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.Threads.class,
      description = "They do not change the output (default: one for each core).")
  int threads = Count.Threads.oneForEachCore();

  @Option(names = "--format", paramLabel = "text|json|csv", description = "Default: text.")
  Format format = Format.TEXT;

  /** Runs the work in a pool of its own, which parallel streams inside it then use. */
  static <T> T onThreads(int threads, Supplier<T> work) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      ForkJoinTask<T> task = ForkJoinTask.adapt(work::get);
      pool.execute(task);
      return task.join();
    } finally {
      pool.shutdownNow();
    }
  }
}
