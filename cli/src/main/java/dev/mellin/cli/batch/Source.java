package dev.mellin.cli.batch;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The jobs of a batch. Workers take turns here, so all but the least work is left to the jobs. */
public interface Source {
  /** Returns null after the last. */
  @Nullable Job next() throws IOException;

  /** False if {@link #next} may have to wait for input. */
  default boolean isReady() throws IOException {
    return true;
  }
}
