package dev.mellin.cli;

import dev.mellin.validation.text.Lines;
import dev.mellin.value.MellinException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A file to read, or standard input if its name is {@code -}. */
record Input(String name) {
  static final String STANDARD = "-";

  /** Returns an expression that was given as an argument, or for {@code -} on standard input. */
  static String expression(String argument, Streams streams) {
    return argument.equals(STANDARD) ? new Input(STANDARD).text(streams).strip() : argument;
  }

  /** Returns the path of a file to read or write. */
  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException unencodable) {
      throw Failure.usage(
          "the file name "
              + name
              + " is not valid here; it may need a UTF-8 locale: LC_ALL=C.UTF-8");
    }
  }

  /** Whether this can be read twice. */
  boolean isPlainFile() {
    return !name.equals(STANDARD) && Files.isRegularFile(path(name));
  }

  InputStream open(Streams streams) {
    if (name.equals(STANDARD)) {
      return streams.in();
    }
    Path path = path(name);
    try {
      // Not Files.newInputStream, which on Java 17 fails to read a pipe through a buffer.
      return new FileInputStream(path.toFile());
    } catch (FileNotFoundException unopened) {
      if (Files.notExists(path) || name.isEmpty()) {
        throw Failure.unreadable(name, "there is no such file");
      }
      throw Failure.unreadable(
          name, Files.isDirectory(path) ? "it is a folder" : "it may not be opened");
    }
  }

  /** Returns the whole, in any Unicode encoding. */
  String text(Streams streams) {
    try (InputStream in = open(streams)) {
      return Lines.text(in);
    } catch (IOException | MellinException unreadable) {
      throw Failure.unreadable(toString(), unreadable);
    }
  }

  @Override
  public String toString() {
    return name.equals(STANDARD) ? "standard input" : name;
  }
}
