package dev.mellin.cli.sample;

import dev.mellin.validation.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file cut into cells.
 *
 * @param headings the lines above the data
 * @param names the cells of the last heading, or none
 * @param isList whether the punctuation shows one running list rather than columns
 */
record Sheet(
    List<Cell> headings, List<Cell> names, List<List<Cell>> rows, boolean isList, char separator) {
  private static final int LONGEST_LINE = 1 << 26;
  private static final int MOST_LINES_IN_A_CELL = 100;
  private static final char NO_SEPARATOR = '\n';
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1a]");
  private static final Pattern THIN_GROUP =
      Pattern.compile("(?<=\\d)[\\u00a0\\u2009\\u202f’](?=\\d{3}(?!\\d))");
  private static final Pattern SPACE = Pattern.compile("\\p{Z}");
  private static final Pattern BLANK =
      Pattern.compile("(?i)[\\s,;\"]*+|\"?sep=.\"?|#(?!n/a|\\S*[!?]).*|[-=_]{3,}+|```\\w*+");
  private static final Pattern TIGHT_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern GAP = Pattern.compile("\\d,? +\\d");
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<![\\d.])[1-9]\\d{0,2},\\d{3}(?!\\d)");
  private static final Pattern COLUMN_NAME =
      Pattern.compile("(?i)value|time|life|data|days|hours|months|^\\W*[xt]\\W*$|^[(\\[]");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern OPEN_CELL = Pattern.compile("(^|[,;\\t]) *+\"([^\"]++|\"\")*+$");
  private static final Pattern CLOSED_CELL = Pattern.compile("([^\"]++|\"\")*+\" *+($|[,;\\t])");
  private static final Pattern BRACKETS = Pattern.compile("(?s)(?:c?\\(|[\\[{])(.*)[)\\]}][.;]?");

  static Sheet read(InputStream in, @Nullable Decimal decimal, boolean columnChosen)
      throws IOException, UnreadableSample {
    List<Cell> lines = withQuotesClosed(lines(in));
    int first = 0;
    while (first < lines.size() && isHeading(lines, first)) {
      first++;
    }
    if (first == lines.size()) {
      throw lines.size() < 2
          ? new UnreadableSample("there are no numbers in it")
          : lines.get(1).refused("is not a number, and no line below has one");
    }
    List<Cell> headings = lines.subList(0, first);
    List<Cell> body = new ArrayList<>(lines.subList(first, lines.size()));
    boolean isList = unwrap(body);
    Cell header = first == 0 ? null : headings.get(first - 1);
    char separator = separator(body, header, decimal, columnChosen);
    List<List<Cell>> rows = body.stream().map(line -> split(line, separator)).toList();
    List<Cell> names = header == null ? List.of() : split(header, separator);
    return new Sheet(headings, names, rows, isList, separator);
  }

  private static List<Cell> lines(InputStream in) throws IOException, UnreadableSample {
    Lines source = new Lines(in, LONGEST_LINE);
    List<Cell> lines = new ArrayList<>();
    int number = 0;
    for (String line = source.next(); line != null; line = source.next()) {
      number++;
      if (line.length() == LONGEST_LINE || line.indexOf(0) >= 0) {
        throw new UnreadableSample(number, "this is not a text file; save a workbook as CSV");
      }
      if (line.chars().anyMatch(c -> c > '~' || c == 0x1a)) {
        line = THIN_GROUP.matcher(INVISIBLE.matcher(line).replaceAll("")).replaceAll("'");
        line = SPACE.matcher(line).replaceAll(" ").replace('−', '-');
      }
      if (!BLANK.matcher(line.strip()).matches() || line.strip().matches("\"[,;]*+")) {
        lines.add(new Cell(number, line));
      }
    }
    return lines;
  }

  /** A spreadsheet's cell in quotes may run over several lines, which are then one row. */
  private static List<Cell> withQuotesClosed(List<Cell> lines) {
    List<Cell> rows = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      Cell first = lines.get(next++);
      StringBuilder row = new StringBuilder(first.text());
      int end = next;
      boolean open = hasOddQuotes(first) && OPEN_CELL.matcher(first.text()).find();
      for (; open && end < lines.size() && end - next < MOST_LINES_IN_A_CELL; end++) {
        row.append(' ').append(lines.get(end).text());
        open = !hasOddQuotes(lines.get(end));
      }
      boolean closed =
          end > next && !open && CLOSED_CELL.matcher(lines.get(end - 1).text()).lookingAt();
      rows.add(closed ? new Cell(first.line(), row.toString()) : first);
      next = closed ? end : next;
    }
    return rows;
  }

  private static boolean hasOddQuotes(Cell line) {
    return line.text().chars().filter(c -> c == '"').count() % 2 == 1;
  }

  /**
   * A heading has words and no cell that is a number, unless it is a title above another heading.
   */
  private static boolean isHeading(List<Cell> lines, int index) {
    Cell line = lines.get(index);
    List<Cell> words = pieces(line, "[\\s,;\"()\\[\\]{}]+");
    List<Cell> cells = pieces(line, "[\\t,;\"]+");
    long numerals = words.stream().filter(Cell::isNumeral).count();
    if (words.stream().noneMatch(Cell::isLabel) || (numerals > 2 && 2 * numerals > words.size())) {
      return false;
    }
    if (index > 0
        && words.size() == 1
        && isBareName(lines.get(index - 1))
        && !COLUMN_NAME.matcher(line.text()).find()) {
      // Under a one-word header, another word stands where a value should.
      return false;
    }
    if (index + 1 == lines.size()) {
      return numerals == 0;
    }
    List<Cell> next = pieces(lines.get(index + 1), "[\\s,;\"]+");
    boolean nextHasNumerals = next.stream().anyMatch(Cell::isNumeral);
    boolean nextHasWords = next.stream().anyMatch(Cell::isLabel);
    boolean opensWithPhrase = words.get(0).isLabel() && cells.get(0).text().contains(" ");
    if (numerals == 0 || (!nextHasNumerals && index == 0 && opensWithPhrase)) {
      return true;
    }
    // Words among numbers: a title, unless it is built like the row below, or opens with a value.
    boolean alike = nextHasWords && next.size() == words.size();
    boolean opensWithValue = !words.get(0).isLabel() && words.size() < 3;
    boolean wrapsValue =
        words.size() < 3
            && words.stream().anyMatch(word -> word.isNumeral() && !word.text().matches("\\d+"));
    return !alike
        && !opensWithValue
        && !wrapsValue
        && (index == 0 || !nextHasNumerals || (cells.size() > 1 && !nextHasWords))
        && (cells.stream().noneMatch(Cell::isNumeral)
            || (numerals == 1 && !nextHasWords && opensWithPhrase));
  }

  private static boolean isBareName(Cell line) {
    return line.text().strip().matches("\"?[\\p{L}_]++\"?");
  }

  private static List<Cell> pieces(Cell line, String separators) {
    return Pattern.compile(separators)
        .splitAsStream(line.text())
        .map(text -> new Cell(line.line(), text.strip()))
        .filter(cell -> !cell.text().isEmpty())
        .toList();
  }

  /** Takes off brackets and a final full stop, and returns whether the lines run on as a list. */
  private static boolean unwrap(List<Cell> body) {
    int last = body.size() - 1;
    String start = body.get(0).text().strip();
    String end = body.get(last).text().strip();
    boolean runsOn =
        last > 0
            && start.endsWith(",")
            && body.stream().limit(last).allMatch(line -> line.text().strip().endsWith(","))
            && !end.endsWith(",");
    boolean bracketed = BRACKETS.matcher(last == 0 ? start : start + end).matches();
    boolean stopped = end.matches("(?s).*\\d ?\\.") && (last == 0 || !start.endsWith("."));
    if (bracketed) {
      body.set(0, new Cell(body.get(0).line(), start.replaceFirst("^(c?\\(|[\\[{])", "")));
    }
    if (bracketed || stopped) {
      body.set(
          last,
          new Cell(
              body.get(last).line(),
              body.get(last).text().strip().replaceFirst("[)\\]}][.;]?$|\\.$", "")));
    }
    return last == 0 || runsOn || bracketed || stopped;
  }

  private static char separator(
      List<Cell> body, @Nullable Cell header, @Nullable Decimal decimal, boolean columnChosen)
      throws UnreadableSample {
    List<Cell> bare =
        body.stream()
            .map(line -> new Cell(line.line(), QUOTED.matcher(line.text()).replaceAll("q").strip()))
            .toList();
    for (char separator : new char[] {';', '\t'}) {
      if (any(bare, text -> text.indexOf(separator) >= 0) && !isInWords(separator, bare, header)) {
        return separator;
      }
    }
    if (!any(bare, text -> text.contains(","))) {
      return ' ';
    }
    Cell tight =
        bare.stream()
            .filter(line -> TIGHT_COMMA.matcher(line.text()).find())
            .findFirst()
            .orElse(null);
    if (tight == null || any(bare, text -> !text.matches("[-+\\d.,eE' ]*"))) {
      return ',';
    }
    if (any(bare, text -> GAP.matcher(text).find())) {
      // Spaces part the values, so a comma between digits may belong to a number.
      boolean grouped = any(bare, text -> THOUSANDS.matcher(text).find());
      if (decimal == Decimal.COMMA || (decimal == Decimal.POINT && grouped)) {
        return ' ';
      }
      if (decimal == null && (grouped || !any(bare, text -> text.contains(".")))) {
        throw ambiguous(tight);
      }
      return ',';
    }
    boolean oneEach =
        bare.stream()
            .allMatch(
                line ->
                    !Double.isNaN(Decimal.POINT.parse(line))
                        || !Double.isNaN(Decimal.COMMA.parse(line)));
    if (!oneEach || bare.size() == 1) {
      return ',';
    }
    boolean ragged = any(bare, text -> !text.contains(","));
    if (decimal == Decimal.COMMA
        || (header != null ? split(header, ',').size() == 1 : ragged && !columnChosen)) {
      return NO_SEPARATOR;
    }
    if (header == null && !columnChosen) {
      if (decimal == null) {
        throw ambiguous(tight);
      }
      return bare.stream().anyMatch(line -> Double.isNaN(decimal.parse(line))) ? ',' : NO_SEPARATOR;
    }
    return ',';
  }

  /** Whether a mark stands only among the words of a table that commas part evenly. */
  private static boolean isInWords(char mark, List<Cell> body, @Nullable Cell header) {
    if (header == null || header.text().indexOf(mark) >= 0 || split(header, ',').size() < 2) {
      return false;
    }
    int width = split(header, ',').size();
    return body.stream()
        .map(line -> split(line, ','))
        .allMatch(
            row ->
                row.size() <= width
                    && row.stream()
                        .filter(cell -> cell.text().indexOf(mark) >= 0)
                        .flatMap(cell -> split(cell, mark).stream())
                        .noneMatch(Cell::isNumeral));
  }

  private static UnreadableSample ambiguous(Cell line) {
    return line.refused(
        "has a comma that may part two values or lie within one; give --decimal comma, --decimal point or --column");
  }

  private static boolean any(List<Cell> lines, Predicate<String> test) {
    return lines.stream().map(Cell::text).anyMatch(test);
  }

  /** Cuts at separators outside quotes. Empty cells at the end are left off. */
  static List<Cell> split(Cell line, char separator) {
    List<Cell> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean inQuotes = false;
    for (char c : (line.text() + separator).toCharArray()) {
      if (c == '"') {
        inQuotes = !inQuotes;
      } else if (c != separator || inQuotes) {
        cell.append(c);
      } else {
        String text = cell.toString().strip();
        if (separator != ' ' || !text.isEmpty()) {
          cells.add(
              new Cell(
                  line.line(),
                  separator == ' ' && text.endsWith(",")
                      ? text.substring(0, text.length() - 1)
                      : text));
        }
        cell.setLength(0);
      }
    }
    if (inQuotes) {
      cells.add(new Cell(line.line(), '"' + cell.toString().strip()));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
