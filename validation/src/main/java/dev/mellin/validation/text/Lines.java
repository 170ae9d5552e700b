package dev.mellin.validation.text;

import dev.mellin.value.MellinException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, ended by LF, CR LF or CR, read in bounded memory. */
public final class Lines {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char UNDECODED = 0xFFFD;
  private static final int LONGEST_TEXT = 10_000_000;

  private final Reader reader;
  private final int longest;
  private final char[] buffer = new char[8192];
  private int position;
  private int filled;
  private boolean afterReturn;

  /** A line is cut off after the longest length; the caller owns the stream. */
  public Lines(InputStream in, int longest) throws IOException {
    this.reader = Decoding.reader(in);
    this.longest = longest;
  }

  /**
   * The whole of a stream, with LF after each line.
   *
   * @throws MellinException if it is too long, or has bytes of a legacy code page
   */
  public static String text(InputStream in) throws IOException {
    StringBuilder text = new StringBuilder();
    Lines lines = new Lines(in, LONGEST_TEXT);
    int number = 1;
    for (String line = lines.next(); line != null; line = lines.next(), number++) {
      if (line.indexOf(UNDECODED) >= 0) {
        throw MellinException.syntax(
            "line " + number + ": a character could not be decoded; save the file as UTF-8");
      }
      if (text.append(line).append('\n').length() > LONGEST_TEXT) {
        throw MellinException.limit(
            "it is longer than the limit of " + LONGEST_TEXT + " characters");
      }
    }
    return text.toString();
  }

  /** Whether more has arrived, so that {@link #next} is unlikely to wait. */
  public boolean isReady() throws IOException {
    return filled - position > (afterReturn ? 1 : 0) || reader.ready();
  }

  /** The next line without its end, or null after the last. */
  public @Nullable String next() throws IOException {
    StringBuilder line = new StringBuilder();
    while (fill()) {
      char c = buffer[position++];
      boolean secondHalfOfEnd = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalfOfEnd || (c == BYTE_ORDER_MARK && line.isEmpty())) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return line.toString();
      }
      if (line.length() < longest) {
        line.append(c);
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() throws IOException {
    if (position == filled) {
      filled = reader.read(buffer);
      position = 0;
    }
    return filled > 0;
  }
}
