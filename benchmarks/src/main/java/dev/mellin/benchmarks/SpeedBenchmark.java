package dev.mellin.benchmarks;

import dev.mellin.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One operation is a sweep of one row over all its points, from the parsed formula to the decimal
 * digits. Whole sweeps make sure that a peer is timed on the same points.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the setup
public class SpeedBenchmark {
  @Param("gamma-real")
  public String row;

  @Param("30")
  public int digits;

  @Param("32")
  public int points;

  private Workload workload;

  @Setup
  public void parse() {
    workload = new Workload(Objects.requireNonNull(Workload.rows().get(row), row), points);
    Jmh.untilCompiled(this::sweep);
  }

  @Benchmark
  public List<Value> sweep() {
    return workload.sweep(digits);
  }
}
