package dev.mellin.special.series;

import java.util.Arrays;

/** Bounds on the terms of a series, one for each run of terms; the runs lengthen as they go. */
final class Envelope {
  private long[] starts = new long[16];
  private double[] bounds = new double[16];
  private int size;
  private double highest = Double.NEGATIVE_INFINITY;

  /** Returns the first term after the run that begins at {@code start}. */
  static long endOfRun(long start) {
    return start + 4 + start / 16;
  }

  /** Adds the next run, whose terms are at most 2^bound. */
  void add(long start, double bound) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 4 * size);
      bounds = Arrays.copyOf(bounds, 4 * size);
    }
    starts[size] = start;
    bounds[size++] = bound;
    highest = Math.max(highest, bound);
  }

  int runs() {
    return size;
  }

  long start(int run) {
    return starts[run];
  }

  /** Returns the binary logarithm of a bound on the terms of a run. */
  double bound(int run) {
    return bounds[run];
  }

  /** Returns the same for all terms. */
  double highest() {
    return highest;
  }
}
