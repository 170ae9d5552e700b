package dev.mellin.distributions.data;

import dev.mellin.distributions.table.Table;
import dev.mellin.value.MellinException;
import java.util.Arrays;
import java.util.List;

/**
 * A public data set. Immutable.
 *
 * @param name what {@link #named} takes
 * @param description what was measured, and in which unit
 * @param credit the source, to be cited with any use
 * @param sample the lifetimes
 */
public record DataSet(String name, String description, String credit, Sample sample) {
  /** Returns the data sets of the five papers. */
  public static List<DataSet> all() {
    return Table.rows(DataSet.class, "data-sets.tsv").stream()
        .map(row -> new DataSet(row.get(0), row.get(1), row.get(2), sample(row.get(3))))
        .toList();
  }

  private static Sample sample(String cell) {
    return Sample.of(Arrays.stream(cell.split(",", -1)).mapToDouble(Double::parseDouble).toArray());
  }

  /**
   * Returns the data set of that name, in any case.
   *
   * @throws MellinException with the known names, if there is none
   */
  public static DataSet named(String name) {
    List<DataSet> all = all();
    return all.stream()
        .filter(set -> set.name.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                MellinException.syntax(
                    "unknown data set %s; the data sets are %s"
                        .formatted(
                            name, String.join(", ", all.stream().map(DataSet::name).toList()))));
  }
}
