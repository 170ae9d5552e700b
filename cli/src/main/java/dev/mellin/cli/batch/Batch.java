package dev.mellin.cli.batch;

import dev.mellin.expressions.Formula;
import dev.mellin.expressions.Result;
import dev.mellin.value.MellinException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs the jobs of a source on several threads. Each worker takes a job, evaluates it and writes
 * out its row, with no hand-over between threads. A job that passes the timeout fails at that
 * moment. Its worker is interrupted and replaced, since it may take a while to notice.
 */
public final class Batch {
  private static final long SHORTEST_NAP_NANOS = 1_000_000;
  private static final long LONGEST_NAP_NANOS = 500_000_000;

  private record Attempt(Job job, Question question, Order.Place place, long start) {}

  private final Source source;
  private final Sink sink;
  private final Order order;
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

  /** Whoever removes an attempt, its worker or the watch, gives its row. */
  private final Map<Thread, Attempt> running = new ConcurrentHashMap<>();

  private final Object turn = new Object();
  private int unstarted;
  private volatile boolean done;

  private Batch(Source source, Sink sink, int workers) {
    this.source = source;
    this.sink = sink;
    this.order = new Order(sink);
    this.unstarted = workers - 1;
  }

  /**
   * Returns when the sink has had every row.
   *
   * @throws ExecutionException if the source failed, after the rows before the failure
   * @throws IOException if the sink failed
   */
  public static void run(Source source, Sink sink, int workers, @Nullable Duration timeout)
      throws ExecutionException, IOException, InterruptedException {
    Batch batch = new Batch(source, sink, workers);
    try {
      if (timeout != null) {
        batch.start(() -> batch.watch(timeout.toNanos()));
      }
      batch.start(batch::work);
      batch.order.await();
    } finally {
      batch.done = true;
      batch.threads.forEach(Thread::interrupt);
    }
  }

  private void start(Runnable work) {
    Thread thread = new Thread(null, work, "mellin", Formula.STACK_SIZE);
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  private void work() {
    try {
      boolean wanted = true;
      while (wanted) {
        wanted = takeAndAnswer();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } finally {
      threads.remove(Thread.currentThread());
    }
  }

  /** Returns whether this worker is to go on. */
  private boolean takeAndAnswer() throws InterruptedException {
    Order.Place place;
    Job job;
    synchronized (turn) {
      if (done) {
        return false;
      }
      place = order.reserve();
      job = take(place);
      done |= job == null;
    }
    try {
      return job != null && answer(job, place);
    } catch (RuntimeException | Error fault) {
      order.breakOff(place, fault);
      return false;
    }
  }

  private @Nullable Job take(Order.Place place) {
    try {
      boolean dry = !source.isReady();
      if (dry) {
        order.setStarved(true);
      }
      Job job = source.next();
      if (job == null) {
        order.end(place);
        return null;
      }
      if (dry) {
        order.setStarved(false);
      }
      if (unstarted > 0) {
        unstarted--;
        start(this::work);
      }
      return job;
    } catch (IOException | RuntimeException | Error fault) {
      order.breakOff(place, fault);
      return null;
    }
  }

  private boolean answer(Job job, Order.Place place) {
    Attempt attempt = new Attempt(job, job.prepare(), place, System.nanoTime());
    running.put(Thread.currentThread(), attempt);
    Row row;
    try {
      Optional<Result> result = job.run();
      double seconds = (System.nanoTime() - attempt.start) / 1e9;
      row =
          result.isPresent()
              ? new Row.Answered(attempt.question, result.get(), seconds)
              : new Row.Silent();
    } catch (RuntimeException | Error failure) {
      row = Row.Failed.of(attempt.question, failure);
    }
    boolean inTime = running.remove(Thread.currentThread()) != null;
    if (inTime) {
      give(attempt, row);
    }
    return inTime;
  }

  private void give(Attempt attempt, Row row) {
    try {
      attempt.job.finish();
      String text;
      boolean failed = row instanceof Row.Failed;
      try {
        text = sink.text(row);
      } catch (OutOfMemoryError full) {
        text = sink.text(Row.Failed.of(attempt.question, full));
        failed = true;
      }
      order.fill(attempt.place, text, failed);
    } catch (RuntimeException | Error fault) {
      order.breakOff(attempt.place, fault);
    }
  }

  /** No attempt that starts during a nap can be due before its end, so nothing need wake this. */
  private void watch(long timeout) {
    String seconds = BigDecimal.valueOf(timeout, 9).stripTrailingZeros().toPlainString();
    MellinException late =
        MellinException.limit("no value within the timeout of " + seconds + " s");
    try {
      while (true) {
        long nap = Math.min(timeout, LONGEST_NAP_NANOS);
        for (Thread worker : running.keySet()) {
          nap = Math.min(nap, timeLeft(worker, timeout, late));
        }
        TimeUnit.NANOSECONDS.sleep(Math.max(nap, SHORTEST_NAP_NANOS));
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private long timeLeft(Thread worker, long timeout, MellinException late) {
    Attempt attempt = running.get(worker);
    long left = attempt == null ? timeout : timeout - (System.nanoTime() - attempt.start);
    if (attempt != null && left <= 0 && running.remove(worker, attempt)) {
      worker.interrupt();
      // The watch itself must not wait for a slow reader of the output.
      start(
          () -> {
            give(attempt, Row.Failed.of(attempt.question, late));
            work();
          });
    }
    return left > 0 ? left : timeout;
  }
}
