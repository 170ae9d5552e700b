package dev.mellin.expressions.term;

import dev.mellin.value.MellinException;
import java.util.function.Supplier;

/** The last defence, for a stack or a heap too small to reach the limits of the language. */
public final class Exhaustion {
  private Exhaustion() {}

  /** Runs the work, and turns an overflow of either into a limit error. */
  public static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (StackOverflowError e) {
      throw MellinException.limit("the formula is nested too deeply for the stack of this thread");
    } catch (OutOfMemoryError e) {
      throw MellinException.limit(
          "the formula needs more memory than the Java heap's limit of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB");
    }
  }
}
