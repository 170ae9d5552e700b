package dev.mellin.cli.format;

import java.util.ArrayList;
import java.util.List;

/** Cells under a header. The first column is set to the left, and the others to the right. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  public Table(String... header) {
    add(header);
  }

  public void add(String... cells) {
    rows.add(List.of(cells));
  }

  /** Returns the header, and then the rows. */
  public List<List<String>> rows() {
    return rows;
  }

  /** Returns aligned lines. */
  public String text(String indent) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(indent).append(row.get(0)).append(" ".repeat(widths[0] - row.get(0).length()));
      for (int i = 1; i < widths.length; i++) {
        text.append(" ".repeat(2 + widths[i] - row.get(i).length())).append(row.get(i));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
