package dev.mellin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mellin.cli.output.Progress;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The standard streams of one run.
 *
 * @param showProgress whether the messages go to a terminal
 */
record Streams(InputStream in, Writer out, PrintWriter err, boolean showProgress) {
  /** The streams of this process, in UTF-8. System.out would hide a closed pipe or a full disk. */
  static Streams standard() {
    return new Streams(
        System.in,
        writer(new FileOutputStream(FileDescriptor.out)),
        new PrintWriter(writer(new FileOutputStream(FileDescriptor.err)), true),
        errorIsTerminal());
  }

  /** Writes results at once. */
  void print(String text) throws IOException {
    out.write(text);
    out.flush();
  }

  /** Writes a message. */
  void tell(String message) {
    err.println("mellin: " + message);
  }

  /** Java gives only the system's message, which may be translated; a spare pipe shows how. */
  static boolean isClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return Objects.equals(closed.getMessage(), failure.getMessage());
    }
  }

  /** Returns a bar for this many steps, which shows only on a terminal. */
  Progress progress(long steps) {
    return new Progress(
        showProgress ? err : new PrintWriter(Writer.nullWriter()), steps, System::nanoTime);
  }

  static Writer writer(OutputStream bytes) {
    return new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
  }

  /** Java 17 cannot ask this, so the launcher tells it; without the launcher, Linux shows it. */
  private static boolean errorIsTerminal() {
    String told = System.getProperty("mellin.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return false;
    }
  }
}
