package dev.mellin.validation;

import dev.mellin.validation.text.Lines;
import dev.mellin.value.MellinException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The claims of one TOML file, whose keys docs/verifying.md lists. Immutable.
 *
 * <pre>
 * format = 1
 * for = ["x=0.1..5"]
 *
 * [[claim]]
 * id = "recurrence"
 * formula = "Gamma[x + 1] == x Gamma[x]"
 * </pre>
 */
public final class ClaimFile {
  private final String title;
  private final String source;
  private final String note;
  private final List<Claim> claims;
  private final Map<String, String> omitted;

  ClaimFile(
      String title, String source, String note, List<Claim> claims, Map<String, String> omitted) {
    this.title = title;
    this.source = source;
    this.note = note;
    this.claims = List.copyOf(claims);
    this.omitted = Collections.unmodifiableMap(new LinkedHashMap<>(omitted));
  }

  /**
   * Reads a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and with any line
   * ends.
   *
   * @throws IOException if the file cannot be read
   * @throws MellinException with the line, if it is in another encoding or is no claim file of
   *     format 1; or if it has more than ten million characters
   */
  public static ClaimFile read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(Lines.text(in));
    }
  }

  /**
   * Reads the text of a file.
   *
   * @throws MellinException with the line, if it is no claim file of format 1
   */
  public static ClaimFile parse(String toml) {
    return ClaimReader.read(toml);
  }

  /** Returns the title, or an empty string. */
  public String title() {
    return title;
  }

  /** Returns a citation of where the formulas come from, or an empty string. */
  public String source() {
    return source;
  }

  /** Returns a remark on the whole file, or an empty string. */
  public String note() {
    return note;
  }

  /** Returns the claims in their order. There is at least one. */
  public List<Claim> claims() {
    return claims;
  }

  /**
   * Returns one claim.
   *
   * @throws MellinException if none has this id
   */
  public Claim claim(String id) {
    return claims.stream()
        .filter(claim -> claim.id().equals(id))
        .findFirst()
        .orElseThrow(() -> MellinException.syntax("there is no claim with the id " + id));
  }

  /** Returns, by id, why each of the source's other formulas is not checked. */
  public Map<String, String> omitted() {
    return omitted;
  }
}
