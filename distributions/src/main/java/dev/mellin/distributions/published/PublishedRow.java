package dev.mellin.distributions.published;

import dev.mellin.distributions.data.DataSet;
import dev.mellin.distributions.data.Sample;
import dev.mellin.distributions.table.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A fitted row of a paper's table. Its numbers keep the digits that were printed.
 *
 * @param statistics by the names A, W, loglik, negloglik, AIC and BIC
 * @param literal the row as it stands
 * @param mended another reading that explains it, if one is known
 */
public record PublishedRow(
    String paper,
    String table,
    String model,
    String data,
    Map<String, BigDecimal> statistics,
    Reading literal,
    @Nullable Reading mended) {
  /** A sample and estimates in the model's order, with words that say how they were read. */
  public record Reading(String words, Sample sample, List<BigDecimal> estimates) {}

  /** Returns the rows of the five papers. */
  public static List<PublishedRow> all() {
    return Table.rows(PublishedRow.class, "published-fits.tsv").stream()
        .map(PublishedRow::of)
        .toList();
  }

  private static PublishedRow of(List<String> cells) {
    Map<String, BigDecimal> statistics = new LinkedHashMap<>();
    for (String entry : cells.get(5).split(";", -1)) {
      if (!entry.isEmpty()) {
        String[] sides = entry.split("=", 2);
        statistics.put(sides[0], new BigDecimal(sides[1]));
      }
    }
    return new PublishedRow(
        cells.get(0),
        cells.get(1),
        cells.get(2),
        cells.get(3),
        Collections.unmodifiableMap(statistics),
        reading("as printed", cells.get(3), cells.get(4)),
        cells.get(6).isEmpty() ? null : reading(cells.get(6), cells.get(7), cells.get(8)));
  }

  /** The data are a name, or name:old=new for a copy with one value changed. */
  private static Reading reading(String words, String data, String estimates) {
    String[] parts = data.split("[:=]", -1);
    double[] values = DataSet.named(parts[0]).sample().failures();
    if (parts.length > 1) {
      values[Arrays.binarySearch(values, Double.parseDouble(parts[1]))] =
          Double.parseDouble(parts[2]);
    }
    return new Reading(
        words,
        Sample.of(values),
        Arrays.stream(estimates.split(",", -1)).map(BigDecimal::new).toList());
  }
}
