package dev.mellin.distributions.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** A tab-separated file that is shipped beside a class. */
public final class Table {
  private Table() {}

  /** Returns the rows under the header. */
  public static List<List<String>> rows(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      String text = new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
      return text.lines().skip(1).map(line -> List.of(line.split("\t", -1))).toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
