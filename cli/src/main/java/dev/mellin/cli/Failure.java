package dev.mellin.cli;

import dev.mellin.value.MellinException;
import java.util.function.Supplier;

/** Ends a run because of its arguments or its files. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final boolean usage;

  private Failure(String message, int status, boolean usage) {
    super(message);
    this.status = status;
    this.usage = usage;
  }

  static Failure usage(String message) {
    return new Failure(message, ExitStatus.WRONG_USAGE, true);
  }

  static Failure unreadable(String name, Throwable cause) {
    return unreadable(name, String.valueOf(cause.getMessage()));
  }

  static Failure unreadable(String name, String reason) {
    return new Failure("cannot read " + name + ": " + reason, ExitStatus.WRONG_USAGE, false);
  }

  static Failure unwritable(String name, String reason) {
    return new Failure("cannot write " + name + ": " + reason, ExitStatus.NO_VALUE, false);
  }

  /** Returns what the library makes of some arguments. If it refuses them, that is wrong usage. */
  static <T> T asUsage(String context, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (MellinException refused) {
      throw usage(context + refused.getMessage());
    }
  }

  int status() {
    return status;
  }

  /** Whether the help would be of use. */
  boolean isUsage() {
    return usage;
  }
}
