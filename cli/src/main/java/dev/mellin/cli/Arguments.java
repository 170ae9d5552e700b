package dev.mellin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Java decodes its arguments by the locale, so under {@code LC_ALL=C} it loses every Greek letter.
 * Linux still has the bytes, which are then read as UTF-8.
 */
final class Arguments {
  private static final char UNDECODED = 0xFFFD;

  private Arguments() {}

  static String[] recovered(String[] args) {
    if (String.join("", args).indexOf(UNDECODED) < 0) {
      return args;
    }
    String[] words;
    try {
      words = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
    } catch (IOException notLinux) {
      return args;
    }
    // The arguments come last, and each ends in a zero byte; but Java may have had them from a
    // file.
    int first = words.length - 1 - args.length;
    String[] recovered = args.clone();
    for (int i = 0; i < args.length; i++) {
      if (first < 0 || !ascii(words[first + i]).equals(ascii(args[i]))) {
        return args;
      }
      recovered[i] = words[first + i];
    }
    return recovered;
  }

  private static String ascii(String text) {
    return text.replaceAll("\\P{ASCII}+", "?");
  }
}
