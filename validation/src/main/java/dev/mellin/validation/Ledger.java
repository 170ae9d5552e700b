package dev.mellin.validation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mellin.value.MellinException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/**
 * The formulas of five papers on lifetime distributions, each as printed and, where that does not
 * hold, with a correction. The ledger has claims, and never verdicts.
 */
public final class Ledger {
  /** The short names of the papers: tew, moew, kwew, taw and brxew. */
  public static final List<String> PAPERS = List.of("tew", "moew", "kwew", "taw", "brxew");

  private Ledger() {}

  /**
   * Returns the claims of one paper.
   *
   * @throws MellinException if the name is not among {@link #PAPERS}
   */
  public static ClaimFile paper(String name) {
    if (!PAPERS.contains(name)) {
      throw MellinException.syntax(
          "there is no paper '" + name + "'; choose from " + String.join(", ", PAPERS));
    }
    try (InputStream in = Ledger.class.getResourceAsStream("ledger/" + name + ".toml")) {
      return ClaimFile.parse(new String(Objects.requireNonNull(in).readAllBytes(), UTF_8));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
