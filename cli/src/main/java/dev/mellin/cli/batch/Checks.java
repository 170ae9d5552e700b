package dev.mellin.cli.batch;

import dev.mellin.validation.Claim;
import dev.mellin.validation.Finding;
import dev.mellin.validation.Verifier;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Checks claims on several threads, and hands out the findings in the order of the claims. */
public final class Checks implements AutoCloseable {
  private static final long TICK_MILLIS = 100;

  private final ExecutorService threads;
  private final Queue<Future<Finding>> pending = new ArrayDeque<>();

  public Checks(Verifier verifier, List<Claim> claims, int threadCount) {
    threads = Executors.newFixedThreadPool(threadCount);
    claims.forEach(claim -> pending.add(threads.submit(() -> verifier.check(claim))));
  }

  /** Waits for the next finding, and calls {@code tick} now and then meanwhile. */
  public Finding next(Runnable tick) throws InterruptedException {
    Future<Finding> next = pending.remove();
    while (true) {
      try {
        return next.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        tick.run();
      } catch (ExecutionException failed) {
        throw failed.getCause() instanceof RuntimeException fault
            ? fault
            : new IllegalStateException(failed);
      }
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
