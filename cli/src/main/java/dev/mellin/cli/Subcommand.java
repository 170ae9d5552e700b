package dev.mellin.cli;

import java.io.IOException;

/** What the arguments ask for. */
interface Subcommand {
  /**
   * Returns the exit status.
   *
   * @throws Failure if the arguments or a file are at fault
   * @throws IOException if standard output cannot be written
   */
  int run(Streams streams) throws IOException, InterruptedException;
}
