package dev.mellin.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark in a JVM of its own. */
final class Jmh {
  private static final long ROUND_NANOS = 700_000_000;
  private static final int MAX_ROUNDS = 40;

  private Jmh() {}

  /** Repeats some work until the JIT compiler has been all but idle for two rounds. */
  static void untilCompiled(Runnable work) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    for (int round = 0, idle = 0; round < MAX_ROUNDS && idle < 2; round++) {
      long before = compiler.getTotalCompilationTime();
      long start = System.nanoTime();
      while (System.nanoTime() - start < ROUND_NANOS) {
        work.run();
      }
      long busyNanos = (compiler.getTotalCompilationTime() - before) * 1_000_000;
      idle = 30 * busyNanos < System.nanoTime() - start ? idle + 1 : 0;
    }
  }

  /** Returns the microseconds of one operation, from iterations of the given length. */
  static double time(Class<?> benchmark, Map<String, Object> parameters, double seconds)
      throws RunnerException {
    TimeValue iteration = TimeValue.microseconds((long) Math.ceil(seconds * 1e6));
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getName())
            .warmupTime(iteration)
            .measurementTime(iteration)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }
}
