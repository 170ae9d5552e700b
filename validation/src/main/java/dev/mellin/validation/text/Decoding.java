package dev.mellin.validation.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;

/**
 * Finds a stream's encoding from its byte-order mark, or from the zero bytes that an ASCII first
 * character has in UTF-16 and UTF-32. All else is UTF-8. No legacy code page is guessed: its bytes
 * become U+FFFD, which the parser reports with the column unless it is in a comment.
 */
final class Decoding {
  private Decoding() {}

  /** A byte-order mark is left in the text. */
  static Reader reader(InputStream bytes) throws IOException {
    BufferedInputStream in = new BufferedInputStream(bytes);
    in.mark(4);
    Charset charset = charset(in);
    in.reset();
    return new InputStreamReader(in, charset);
  }

  /** Reads no further than it must, so that a short first line of a pipe is answered at once. */
  private static Charset charset(InputStream in) throws IOException {
    int first = in.read();
    int second = in.read();
    if (first == 0 && second == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (first == 0 || (first == 0xFE && second == 0xFF)) {
      return UTF_16BE;
    }
    if (second == 0 || (first == 0xFF && second == 0xFE)) {
      int third = in.read();
      return third == 0 && in.read() == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    return UTF_8;
  }
}
