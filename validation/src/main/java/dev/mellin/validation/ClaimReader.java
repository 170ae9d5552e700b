package dev.mellin.validation;

import dev.mellin.validation.Claim.Domain;
import dev.mellin.validation.Claim.Remarks;
import dev.mellin.validation.probe.Range;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads one table of a claim file. A key that is not known is an error, as it may be a typo. */
record ClaimReader(TomlTable table, int line) {
  private static final long FORMAT = 1;
  private static final int MAX_POINTS = 100_000;

  static ClaimFile read(String text) {
    TomlParseResult toml;
    try {
      toml = Toml.parse(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (StackOverflowError deep) {
      throw MellinException.syntax("its arrays or tables are nested too deeply");
    }
    if (toml.hasErrors()) {
      TomlParseError first = toml.errors().get(0);
      String cause = String.valueOf(first.getMessage());
      throw MellinException.syntax(
          "line "
              + first.position().line()
              + ": "
              + cause
              + (cause.contains("escape")
                  ? "; put text that has a backslash in 'single quotes'"
                  : ""));
    }
    return new ClaimReader(toml, 1).file();
  }

  private ClaimFile file() {
    if (!Long.valueOf(FORMAT).equals(get("format"))) {
      throw error("format", "this version reads files that begin with format = " + FORMAT);
    }
    allow("format", "title", "source", "note", "define", "for", "points", "claim", "omitted");
    Domain common = new Domain(ranges(List.of()), "", text("define", ""), points(0), false);
    List<Claim> claims = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (ClaimReader entry : tables("claim")) {
      String id = entry.unused(entry.text("id", "claim-" + (claims.size() + 1)), ids);
      claims.add(entry.claim(common, id));
    }
    if (claims.isEmpty()) {
      throw error("claim", "there is no [[claim]]");
    }
    Map<String, String> omitted = new LinkedHashMap<>();
    for (ClaimReader entry : tables("omitted")) {
      entry.allow("id", "reason");
      omitted.put(entry.unused(entry.required("id"), ids), entry.required("reason"));
    }
    return new ClaimFile(text("title", ""), text("source", ""), text("note", ""), claims, omitted);
  }

  private String unused(String id, Set<String> ids) {
    if (!ids.add(id)) {
      throw error("id", "the id " + id + " is used twice");
    }
    return id;
  }

  private Claim claim(Domain common, String id) {
    allow(
        "id",
        "about",
        "note",
        "extraction",
        "formula",
        "for",
        "if",
        "define",
        "points",
        "real",
        "correction");
    String formula = required("formula");
    Domain domain =
        new Domain(
            ranges(common.ranges()),
            text("if", ""),
            (common.definitions() + "\n" + text("define", "")).strip(),
            points(common.points()),
            flag("real"));
    Remarks remarks = new Remarks(id, text("about", ""), text("note", ""), flag("extraction"));
    return new Claim(formula, domain, remarks, correction(formula, domain, remarks));
  }

  /** A correction is a formula, or a table of what differs from the claim. */
  private @Nullable Claim correction(String formula, Domain domain, Remarks remarks) {
    Object correction = get("correction");
    if (correction == null || correction instanceof String) {
      return correction == null ? null : new Claim(required("correction"), domain, remarks, null);
    }
    if (!(correction instanceof TomlTable changes)) {
      throw error("correction", "correction must be a string or a table");
    }
    ClaimReader reader = new ClaimReader(changes, lineOf("correction"));
    reader.allow("formula", "for", "if", "points");
    Domain changed =
        new Domain(
            reader.ranges(domain.ranges()),
            reader.text("if", domain.condition()),
            domain.definitions(),
            reader.points(domain.points()),
            domain.real());
    return new Claim(reader.text("formula", formula), changed, remarks, null);
  }

  /** The ranges of this table, in place of the inherited ones of the same names. */
  private List<String> ranges(List<String> inherited) {
    Object given = get("for");
    List<Object> own =
        given instanceof TomlArray array
            ? array.toList()
            : given == null ? List.of() : List.of(given);
    Map<String, String> byName = new LinkedHashMap<>();
    inherited.forEach(range -> byName.put(Range.parse(range).name(), range));
    Set<String> seen = new HashSet<>();
    for (Object item : own) {
      if (!(item instanceof String range)) {
        throw error("for", "for must be a list of strings such as [\"x=0..1\", \"n=int:1..6\"]");
      }
      String name;
      try {
        name = Range.parse(range).name();
      } catch (MellinException unreadable) {
        throw error("for", String.valueOf(unreadable.getMessage()));
      }
      if (!seen.add(name)) {
        throw error("for", name + " has two ranges");
      }
      byName.put(name, range);
    }
    return List.copyOf(byName.values());
  }

  private int points(int inherited) {
    Object value = get("points");
    if (value == null) {
      return inherited;
    }
    if (value instanceof Long count && count > 0 && count <= MAX_POINTS) {
      return count.intValue();
    }
    throw error("points", "points must be a whole number from 1 to " + MAX_POINTS);
  }

  private boolean flag(String key) {
    Object value = get(key);
    if (value != null && !(value instanceof Boolean)) {
      throw error(key, key + " must be true or false");
    }
    return Boolean.TRUE.equals(value);
  }

  private String text(String key, String absent) {
    Object value = get(key);
    if (value != null && !(value instanceof String)) {
      throw error(key, key + " must be a string in quotes");
    }
    return value instanceof String text ? text.strip() : absent;
  }

  private String required(String key) {
    String text = text(key, "");
    if (text.isEmpty()) {
      throw error(key, "this table needs " + key + " = \"...\"");
    }
    return text;
  }

  private List<ClaimReader> tables(String key) {
    Object value = get(key);
    List<ClaimReader> readers = new ArrayList<>();
    if (value instanceof TomlArray array) {
      for (int i = 0; i < array.size() && array.get(i) instanceof TomlTable entry; i++) {
        readers.add(new ClaimReader(entry, array.inputPositionOf(i).line()));
      }
    }
    if (value != null && !(value instanceof TomlArray all && all.size() == readers.size())) {
      throw error(key, "each " + key + " is a table that begins with [[" + key + "]]");
    }
    return readers;
  }

  private void allow(String... keys) {
    for (String key : table.keySet()) {
      if (!List.of(keys).contains(key)) {
        throw error(key, "unknown key " + key + "; expected " + String.join(", ", keys));
      }
    }
  }

  private @Nullable Object get(String key) {
    return table.get(List.of(key));
  }

  private int lineOf(String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? line : position.line();
  }

  private MellinException error(String key, String message) {
    return MellinException.syntax("line " + lineOf(key) + ": " + message);
  }
}
