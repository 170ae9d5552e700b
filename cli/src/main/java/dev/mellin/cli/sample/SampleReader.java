package dev.mellin.cli.sample;

import dev.mellin.distributions.data.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the lifetimes among a file's cells. What it leaves out, it says in a remark.
 *
 * @param column the name or number of the column of times, or "all" to read every cell
 * @param status the column that tells failures from censored times
 * @param marksCensored whether a 1 in that column means censored, and not failed
 */
public record SampleReader(
    @Nullable String column,
    @Nullable String status,
    boolean marksCensored,
    @Nullable Decimal decimal,
    Consumer<String> remarks) {
  private static final List<String> YES = List.of("1", "1.0", "1,0", "true", "yes", "t", "y");
  private static final List<String> NO = List.of("0", "0.0", "0,0", "false", "no", "f", "n");

  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand |sub-?)?totals?|sum|mean|median|average):?");

  /** Rows at least this wide, with a shorter last one, are a wrapped list. */
  private static final int WRAPPED = 4;

  /** Reads the whole stream. */
  public Sample read(InputStream in) throws IOException, UnreadableSample {
    Sheet sheet = Sheet.read(in, decimal, column != null || status != null);
    for (Cell heading : sheet.headings()) {
      remarks.accept(
          "line %s, %s, is taken as a heading".formatted(heading.line(), heading.quoted()));
    }
    int width = sheet.rows().stream().mapToInt(List::size).max().orElse(0);
    boolean hasHeader = width > 1 && sheet.names().size() == width && sheet.separator() != ' ';
    boolean wrapped =
        width >= WRAPPED
            && sheet.names().size() < width - 1
            && sheet.rows().get(sheet.rows().size() - 1).size() < sheet.rows().get(0).size();
    boolean everyCell =
        "all".equals(column)
            || (column == null && status == null && !hasHeader && (sheet.isList() || wrapped));
    if (everyCell && status == null) {
      return sample(sheet, running(sheet), null);
    }
    int flags = status == null ? -1 : find(sheet, status, width);
    int times = column == null ? onlyColumn(sheet, width, flags) : find(sheet, column, width);
    if (times == flags) {
      throw new UnreadableSample("the times and their status cannot be the same column");
    }
    if (sheet.separator() == ',' || sheet.separator() == ' ') {
      requireEvenRows(sheet, width);
    }
    requireNoTotal(sheet);
    return sample(sheet, cells(sheet, times), flags < 0 ? null : cells(sheet, flags));
  }

  /** A spreadsheet's last rows may sum up the others, and would pass for lifetimes. */
  private static void requireNoTotal(Sheet sheet) throws UnreadableSample {
    for (List<Cell> row : sheet.rows()) {
      for (Cell cell : row) {
        if (SUMMARY.matcher(cell.text()).matches()) {
          throw cell.refused("marks a row that sums up the others; delete it, or begin it with #");
        }
        if (!cell.text().isEmpty()) {
          break;
        }
      }
    }
  }

  /** With these separators, a row of another length may have shifted its cells. */
  private static void requireEvenRows(Sheet sheet, int width) throws UnreadableSample {
    int usual =
        sheet.separator() == ' '
            ? width
            : Math.max(sheet.names().size(), sheet.rows().get(0).size());
    for (List<Cell> row : sheet.rows()) {
      if (sheet.separator() == ' ' ? row.size() != usual : row.size() > usual) {
        throw new UnreadableSample(
            row.get(0).line(),
            "it has %s cells, where others have %s".formatted(row.size(), usual));
      }
    }
  }

  private static List<Cell> running(Sheet sheet) {
    List<Cell> cells = new ArrayList<>();
    for (List<Cell> row : sheet.rows()) {
      for (Cell cell : row) {
        cells.addAll(cell.text().isEmpty() ? List.of(cell) : Sheet.split(cell, ' '));
      }
    }
    if (cells.size() > 2 && cells.get(cells.size() - 2).text().equals("and")) {
      cells.remove(cells.size() - 2);
    }
    return cells;
  }

  private static List<Cell> cells(Sheet sheet, int index) {
    return sheet.rows().stream()
        .filter(row -> !row.isEmpty())
        .map(row -> index < row.size() ? row.get(index) : new Cell(row.get(0).line(), ""))
        .toList();
  }

  private static int find(Sheet sheet, String wanted, int width) throws UnreadableSample {
    int[] named =
        IntStream.range(0, sheet.names().size())
            .filter(i -> sheet.names().get(i).text().equalsIgnoreCase(wanted.strip()))
            .toArray();
    if (named.length == 1) {
      return named[0];
    }
    if (named.length == 0 && wanted.matches("[1-9]\\d{0,8}") && Integer.parseInt(wanted) <= width) {
      return Integer.parseInt(wanted) - 1;
    }
    throw new UnreadableSample(
        "there is %s column '%s'; the columns are %s"
            .formatted(
                named.length == 0 ? "no" : "more than one",
                wanted,
                describe(sheet, IntStream.range(0, width))));
  }

  /** Returns the one column of numbers that is not the status and does not just count the rows. */
  private int onlyColumn(Sheet sheet, int width, int flags) throws UnreadableSample {
    if (width == 1) {
      return 0;
    }
    int[] numeric =
        IntStream.range(0, width)
            .filter(i -> i != flags && cells(sheet, i).stream().anyMatch(Cell::isNumeral))
            .toArray();
    if (numeric.length == 2 && isRowNumber(sheet, numeric[0])) {
      numeric = new int[] {numeric[1]};
    }
    List<Cell> stray =
        sheet.rows().stream().filter(row -> row.size() > 1).findFirst().orElseThrow();
    if (sheet.names().size() < 2
        && 2 * sheet.rows().stream().filter(row -> row.size() == 1).count() > sheet.rows().size()) {
      throw new Cell(
              stray.get(0).line(),
              stray.stream()
                  .map(Cell::text)
                  .collect(Collectors.joining(String.valueOf(sheet.separator()))))
          .refused("is not one number, as the other lines are");
    }
    if (numeric.length == 0) {
      throw stray.get(0).refused("is not a number");
    }
    if (numeric.length > 1) {
      throw new UnreadableSample(
          stray.get(0).line(),
          "there are numbers in the columns %s; choose one with --column, or read them as one list with --column all; name a column of censoring flags with --status or --censored"
              .formatted(describe(sheet, IntStream.of(numeric))));
    }
    remarks.accept("the times are taken from column " + describe(sheet, IntStream.of(numeric)));
    return numeric[0];
  }

  private static boolean isRowNumber(Sheet sheet, int index) {
    List<Cell> cells = cells(sheet, index);
    int first = cells.get(0).text().equals("0") ? 0 : 1;
    boolean couldBeTimes =
        index < sheet.names().size()
            && sheet.names().get(index).text().matches("(?i).*(time|day|week|month|year|hour).*|t");
    return !couldBeTimes
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).text().equals(Integer.toString(first + i)));
  }

  private static String describe(Sheet sheet, IntStream columns) {
    return columns
        .limit(12)
        .mapToObj(
            i ->
                (i + 1)
                    + (i < sheet.names().size() ? " (" + sheet.names().get(i).quoted() + ")" : ""))
        .collect(Collectors.joining(", "));
  }

  private Sample sample(Sheet sheet, List<Cell> times, @Nullable List<Cell> flags)
      throws UnreadableSample {
    Decimal convention = Decimal.of(times, decimal, sheet.separator() == ';' && !sheet.isList());
    DoubleStream.Builder failures = DoubleStream.builder();
    DoubleStream.Builder censored = DoubleStream.builder();
    for (int i = 0; i < times.size(); i++) {
      Cell cell = times.get(i);
      double time = time(cell, convention);
      boolean marked = cell.text().endsWith("+");
      boolean failed = flags == null ? !marked : hasFailed(flags.get(i));
      if (failed && marked) {
        throw cell.refused("is marked as censored, but its status is a failure");
      }
      (failed ? failures : censored).add(time);
    }
    double[] failed = failures.build().toArray();
    if (failed.length == 0) {
      throw new UnreadableSample("it has no failure time");
    }
    return Sample.censored(failed, censored.build().toArray());
  }

  private static double time(Cell cell, Decimal convention) throws UnreadableSample {
    double time = convention.parse(cell);
    if (cell.text().isEmpty()) {
      throw new UnreadableSample(cell.line(), "a value is missing");
    }
    if (Double.isNaN(time)) {
      throw cell.refused("is not a number");
    }
    if (time < 0 || (time == 0 && !cell.text().matches("[^eE]*[1-9].*"))) {
      throw cell.refused(
          "is %s, but a lifetime must be positive".formatted(time < 0 ? "negative" : "zero"));
    }
    if (time < Double.MIN_NORMAL || Double.isInfinite(time)) {
      throw cell.refused("is beyond the range of doubles; change the unit");
    }
    return time;
  }

  private boolean hasFailed(Cell flag) throws UnreadableSample {
    String text = flag.text().toLowerCase(Locale.ROOT);
    if (!YES.contains(text) && !NO.contains(text)) {
      throw flag.refused("is no status: write 1 or 0, true or false, or yes or no");
    }
    return YES.contains(text) != marksCensored;
  }
}
