package dev.mellin.special.ball;

import dev.mellin.value.MellinException;

/**
 * The bounds on size and work past which an evaluation is refused; docs/guarantees.md lists them.
 */
public final class Limits {
  /** The most digits that can be asked for. */
  public static final int MAX_DIGITS = 100_000;

  /** The highest working precision, in bits. */
  public static final int MAX_PRECISION = 1 << 20;

  /** The largest binary exponent of a number. */
  public static final long MAX_EXPONENT = 1L << 60;

  /** The most parameters of one function. */
  public static final int MAX_PARAMETERS = 2_000;

  /** The most work that one step may plan, in nominal microseconds (see {@link Cost}). */
  public static final double MAX_WORK = 3e8;

  private Limits() {}

  /** Stops the evaluation if its thread is interrupted. The flag stays set. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw MellinException.limit("the evaluation was interrupted");
    }
  }

  /** Returns {@code bits} rounded up to a working precision, or refuses it. */
  public static int precision(double bits) {
    if (!(bits <= MAX_PRECISION)) {
      throw MellinException.limit(
          "the value needs more than the limit of " + MAX_PRECISION + " bits of working precision");
    }
    return (int) Math.max(16, Math.ceil(bits));
  }

  /** Refuses the computation of {@code what} if its planned cost is past {@link #MAX_WORK}. */
  public static void checkWork(double cost, String what) {
    if (!(cost <= MAX_WORK)) {
      throw tooMuchWork(what);
    }
  }

  /** Returns the error for work past {@link #MAX_WORK}. */
  public static MellinException tooMuchWork(String what) {
    return MellinException.limit(
        what + " would pass the work limit (about five minutes) at these arguments and digits");
  }

  /** Returns the error for a number beyond {@link #MAX_EXPONENT}. */
  public static MellinException exponentOutOfRange() {
    return MellinException.limit(
        "a number passes the exponent limit: magnitudes run from about 10^(-10^17) to 10^(10^17)");
  }
}
