package dev.mellin.cli;

import dev.mellin.cli.batch.Row;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/** The {@code mellin} command. Whatever goes wrong ends here as a message and an exit status. */
public final class Mellin {
  private Mellin() {}

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(run(Streams.standard(), Arguments.recovered(args)));
  }

  static int run(Streams streams, String... args) {
    try {
      Optional<EvalCommand> plain = PlainEval.read(args);
      return (plain.isPresent() ? plain.get() : Parser.read(args)).run(streams);
    } catch (Failure failure) {
      streams.tell(String.valueOf(failure.getMessage()));
      if (failure.isUsage()) {
        streams.err().println("Try '" + Parser.helpFor(args) + "'.");
      }
      return failure.status();
    } catch (IOException unwritable) {
      // A reader such as head closes the pipe when it has had enough, and wants no complaint.
      if (!Streams.isClosedPipe(unwritable)) {
        streams.tell("cannot write the output: " + unwritable.getMessage());
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      streams.tell("interrupted");
    } catch (RuntimeException | Error fault) {
      streams.tell(String.valueOf(Row.Failed.explained(fault).getMessage()));
    }
    return ExitStatus.NO_VALUE;
  }
}
