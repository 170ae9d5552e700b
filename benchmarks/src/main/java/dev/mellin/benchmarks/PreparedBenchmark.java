package dev.mellin.benchmarks;

import dev.mellin.special.Exact;
import dev.mellin.special.Prepared;
import dev.mellin.special.SpecialFunctions;
import dev.mellin.value.Value;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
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

/** One Fox H with irrational scales at z = 0.01, 0.02, …, 10, to 16 digits; preparing is timed. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class PreparedBenchmark {
  private static final List<List<Object>> NONE = List.of();
  private static final List<List<Object>> UPPER = List.of(List.of("1/3", Exact.of(2).sqrt()));
  private static final List<List<Object>> LOWER = List.of(List.of("1/2", Exact.PI));

  @Param({"false", "true"})
  public boolean prepared;

  @Setup
  public void warmUp() {
    Jmh.untilCompiled(this::thousandValues);
  }

  @Benchmark
  public List<Value> thousandValues() {
    Prepared h = Prepared.foxH(UPPER, NONE, LOWER, NONE);
    Function<BigDecimal, Value> function =
        prepared ? z -> h.at(z, 16) : z -> SpecialFunctions.foxH(UPPER, NONE, LOWER, NONE, z, 16);
    return IntStream.rangeClosed(1, 1000)
        .mapToObj(j -> BigDecimal.valueOf(j, 2))
        .map(function)
        .toList();
  }
}
