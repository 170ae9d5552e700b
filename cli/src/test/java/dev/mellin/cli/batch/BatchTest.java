package dev.mellin.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mellin.expressions.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pipeline, with work that is made to block, hang and crash. */
class BatchTest {
  private static final Optional<Result> TRUE = Optional.of(new Result.Truth(true));

  private final List<String> rows = new ArrayList<>();

  private record Named(String name, Supplier<Optional<Result>> work) implements Job {
    @Override
    public Question prepare() {
      return Question.of(name);
    }

    @Override
    public Optional<Result> run() {
      return work.get();
    }
  }

  private class Collector implements Sink {
    @Override
    public String text(Row row) {
      return row instanceof Row.Failed failed
          ? failed.message()
          : row instanceof Row.Answered answered ? answered.question().input() : "";
    }

    @Override
    public void accept(String text, boolean failed) throws IOException {
      rows.add(text);
    }

    @Override
    public void flush(boolean busy) {}
  }

  private static Source of(Job... jobs) {
    Iterator<Job> rest = List.of(jobs).iterator();
    return () -> rest.hasNext() ? rest.next() : null;
  }

  @Test
  void workRunsInParallelAndComesOutInOrder() throws Exception {
    CompletableFuture<Optional<Result>> thirdHasBegun = new CompletableFuture<>();
    Source source =
        of(
            new Named("first", thirdHasBegun::join),
            new Named("second", () -> TRUE),
            new Named("third", () -> thirdHasBegun.complete(TRUE) ? TRUE : Optional.empty()));
    Batch.run(source, new Collector(), 2, null);
    assertThat(rows).containsExactly("first", "second", "third");
  }

  @Test
  void aTimeoutInterruptsTheWorkAndFreesItsPlaceEvenIfItGoesOn() throws Exception {
    CompletableFuture<Optional<Result>> interrupted = new CompletableFuture<>();
    CompletableFuture<Optional<Result>> release = new CompletableFuture<>();
    Supplier<Optional<Result>> stubborn =
        () -> {
          while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
          interrupted.complete(TRUE);
          return release.join();
        };
    Source source = of(new Named("first", stubborn), new Named("second", interrupted::join));
    Batch.run(source, new Collector(), 1, Duration.ofMillis(500));
    release.complete(TRUE);
    assertThat(rows).containsExactly("no value within the timeout of 0.5 s", "second");
  }

  @Test
  void aDefinitionThatIsGivenUpHoldsUpNoLaterLineAndHasNoValue() throws Exception {
    String text = "a = 1\na = Sum[Sum[Floor[Sqrt[j n]], {j, 10^4}], {n, 10^4}]\na\n2";
    Script script = new Script(new ByteArrayInputStream(text.getBytes(UTF_8)), 5);
    Batch.run(script, new Collector(), 3, Duration.ofMillis(1500));
    assertThat(rows).hasSize(4).endsWith("2");
    assertThat(rows.get(1)).contains("timeout");
    assertThat(rows.get(2)).startsWith("column 1");
  }

  @Test
  void aFaultBecomesOneFailedRow() throws Exception {
    Source source =
        of(
            new Named("first", () -> List.<Optional<Result>>of().get(0)),
            new Named("second", () -> TRUE));
    Batch.run(source, new Collector(), 1, null);
    assertThat(rows.get(0)).contains("internal error", "OutOfBounds");
    assertThat(rows.get(1)).isEqualTo("second");
  }

  @ParameterizedTest
  @CsvSource({"1, 4096", "100000, 25"})
  void anEndlessSourceStaysCloseBehindASlowRowAndStopsWithTheSink(int length, int most) {
    AtomicInteger taken = new AtomicInteger();
    CompletableFuture<Optional<Result>> release = new CompletableFuture<>();
    Job quick = new Named("x".repeat(length), () -> TRUE);
    Source endless = () -> taken.getAndIncrement() == 0 ? new Named("slow", release::join) : quick;
    AtomicInteger ahead = new AtomicInteger();
    Sink closing =
        new Collector() {
          @Override
          public void accept(String text, boolean failed) throws IOException {
            super.accept("", failed);
            if (rows.size() == 10_000) {
              throw new IOException("closed");
            }
          }

          @Override
          public void flush(boolean busy) {
            int now = taken.get();
            if (!release.isDone() && ahead.getAndSet(now) == now && now > most / 2) {
              release.complete(TRUE);
            }
          }
        };
    assertThatThrownBy(() -> Batch.run(endless, closing, 2, null)).hasMessage("closed");
    assertThat(ahead.get()).isLessThanOrEqualTo(most);
  }

  @Test
  void theRowsBeforeAFailureOfTheSourceAreKept() {
    AtomicInteger taken = new AtomicInteger();
    Source failing =
        () -> {
          if (taken.getAndIncrement() > 0) {
            throw new IOException("unreadable");
          }
          return new Named("first", () -> TRUE);
        };
    assertThatThrownBy(() -> Batch.run(failing, new Collector(), 2, null))
        .isInstanceOf(ExecutionException.class)
        .hasRootCauseMessage("unreadable");
    assertThat(rows).containsExactly("first");
  }
}
