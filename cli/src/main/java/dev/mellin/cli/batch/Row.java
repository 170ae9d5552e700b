package dev.mellin.cli.batch;

import dev.mellin.expressions.Result;
import dev.mellin.value.MellinException;
import java.util.Locale;

/** What became of one question. */
public sealed interface Row {
  /** A value, and the time that it took. */
  record Answered(Question question, Result result, double seconds) implements Row {}

  /** No value, and why. */
  record Failed(Question question, String kind, String message) implements Row {
    /** Any fault of the program itself is reported in the same shape as an expected error. */
    static Failed of(Question question, Throwable cause) {
      MellinException error = explained(cause);
      return new Failed(
          question,
          error.kind().name().toLowerCase(Locale.ROOT),
          String.valueOf(error.getMessage()).replace('\n', ' '));
    }

    /** Returns what to tell the user of anything that was thrown. */
    public static MellinException explained(Throwable cause) {
      if (cause instanceof MellinException expected) {
        return expected;
      }
      return cause instanceof OutOfMemoryError
          ? MellinException.limit("the Java heap is full; raise it with JAVA_OPTS=-Xmx...")
          : MellinException.unsupported("internal error, please report it: " + cause);
    }
  }

  /** A blank line, a comment or a definition. */
  record Silent() implements Row {}
}
