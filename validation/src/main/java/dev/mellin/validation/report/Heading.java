package dev.mellin.validation.report;

import dev.mellin.validation.ClaimFile;
import java.util.Map;

/**
 * What a report says of a source of claims.
 *
 * @param omitted why each formula that is left out is so, by id
 */
public record Heading(String title, String source, String note, Map<String, String> omitted) {
  /** For claims that come from no file. */
  public static final Heading NONE = new Heading("Claims", "", "", Map.of());

  public static Heading of(ClaimFile file) {
    String title = file.title().isEmpty() ? NONE.title : file.title();
    return new Heading(title, file.source(), file.note(), file.omitted());
  }

  /** For a choice among the claims, in which nothing else is missed. */
  public Heading withoutOmissions() {
    return new Heading(title, source, note, Map.of());
  }
}
