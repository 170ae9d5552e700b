package dev.mellin.cli.batch;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Puts rows back into the order of the input. The worker that fills the first place passes on all
 * that are ready, so no thread is woken for a row. What waits here is bounded, in rows and in size.
 */
final class Order {
  private static final int MAX_ROWS = 4096;
  private static final int MAX_CHARACTERS = 1 << 21;
  private static final long TICK_MILLIS = 100;

  /** The place of one row. */
  static final class Place {
    private @Nullable String text;
    private boolean failed;
    private @Nullable Throwable fault;
  }

  private final Sink sink;
  private final Queue<Place> places = new ArrayDeque<>();
  private long characters;
  private boolean starved;
  private boolean exhausted;
  private boolean over;
  private @Nullable IOException unwritable;

  Order(Sink sink) {
    this.sink = sink;
  }

  /** Waits for room, and returns the next place. */
  synchronized Place reserve() throws InterruptedException {
    while (isFull()) {
      wait();
    }
    Place place = new Place();
    places.add(place);
    return place;
  }

  private boolean isFull() {
    return places.size() >= MAX_ROWS || characters >= MAX_CHARACTERS;
  }

  synchronized void fill(Place place, String text, boolean failed) {
    place.text = text;
    place.failed = failed;
    characters += text.length();
    passOn();
  }

  /** Ends the batch at this place, after the rows before it. */
  synchronized void breakOff(Place place, Throwable fault) {
    place.fault = fault;
    passOn();
  }

  /** Gives back the last place, for which the input had no row. */
  synchronized void end(Place unused) {
    places.remove(unused);
    exhausted = true;
    passOn();
  }

  /** While the input is dry its writer may be waiting for the answers, so each goes out at once. */
  synchronized void setStarved(boolean dry) {
    starved = dry;
    passOn();
  }

  private void passOn() {
    boolean wasFull = isFull();
    try {
      for (Place first = places.peek(); !over && first != null; first = places.peek()) {
        if (first.text == null) {
          over = first.fault != null;
          break;
        }
        places.remove();
        characters -= first.text.length();
        sink.accept(first.text, first.failed);
      }
      if (starved && !over) {
        flush();
      }
    } catch (IOException failure) {
      unwritable = failure;
    }
    over |= unwritable != null || (exhausted && places.isEmpty());
    if (over || (wasFull && !isFull())) {
      notifyAll();
    }
  }

  private void flush() throws IOException {
    sink.flush(places.size() > (starved ? 1 : 0));
  }

  /** Returns when the sink has had every row. It gets none after that. */
  synchronized void await() throws ExecutionException, IOException, InterruptedException {
    try {
      do {
        if (!over) {
          wait(TICK_MILLIS);
        }
        if (unwritable != null) {
          throw unwritable;
        }
        flush();
      } while (!over);
    } finally {
      over = true;
    }
    Place first = places.peek();
    if (first != null) {
      throw new ExecutionException(first.fault);
    }
  }
}
