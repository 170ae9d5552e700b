package dev.mellin.cli.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lines of RFC 4180. Numbers are bare, and a double that is not finite is an empty cell. Other text
 * is quoted unless it is one plain word, and gets a leading apostrophe where a spreadsheet would
 * otherwise run it as a formula.
 */
public final class Csv {
  private static final Pattern BARE =
      Pattern.compile("\\p{L}*+|-?\\d++(\\.\\d++)?+(e[-+]?\\d++)?+");
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|[\\s\\p{Z}]*+[-=+@＝＋－＠]");

  private Csv() {}

  /** Returns one line, with its end. */
  public static String line(List<?> values) {
    return values.stream().map(Csv::text).map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String text(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? text(BigDecimal.valueOf(number)) : "";
    }
    return value instanceof BigDecimal number ? Numerals.full(number) : value.toString();
  }

  private static String cell(String text) {
    if (BARE.matcher(text).matches()) {
      return text;
    }
    String guard = FORMULA.matcher(text).lookingAt() ? "'" : "";
    return '"' + guard + text.replace("\"", "\"\"") + '"';
  }
}
