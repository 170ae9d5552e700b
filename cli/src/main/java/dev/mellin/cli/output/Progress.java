package dev.mellin.cli.output;

import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** A progress bar that redraws one line of a terminal. It stays away from runs that are short. */
public final class Progress implements AutoCloseable {
  private static final long DELAY_NANOS = 500_000_000;
  private static final long PERIOD_NANOS = 100_000_000;
  private static final int WIDTH = 30;

  private final PrintWriter terminal;
  private final long total;
  private final LongSupplier clock;
  private final long start;
  private long nextDrawing;
  private long done;
  private int drawn;

  /** The total is 0 where it is not known; the clock counts nanoseconds. */
  public Progress(PrintWriter terminal, long total, LongSupplier clock) {
    this.terminal = terminal;
    this.total = total;
    this.clock = clock;
    this.start = clock.getAsLong();
  }

  /** Counts one step. */
  public void advance() {
    done++;
  }

  /** Counts one step and redraws, from any thread. */
  public synchronized void step() {
    advance();
    draw();
  }

  /** Shows the count, unless that was done a moment ago. */
  public void draw() {
    long elapsed = clock.getAsLong() - start;
    if (elapsed < (drawn == 0 ? DELAY_NANOS : nextDrawing)) {
      return;
    }
    nextDrawing = elapsed + PERIOD_NANOS;
    String line = count() + ", " + elapsed / 1_000_000_000 + " s";
    terminal.append('\r').append(line).flush();
    drawn = line.length();
  }

  /** Clears the line, since results may go to the same terminal. */
  public void erase() {
    if (drawn > 0) {
      terminal.append('\r').append(" ".repeat(drawn)).append('\r').flush();
      drawn = 0;
    }
  }

  @Override
  public void close() {
    erase();
  }

  private String count() {
    if (total == 0) {
      return done + " done";
    }
    int filled = (int) (WIDTH * Math.min(1, (double) done / total));
    return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
  }
}
