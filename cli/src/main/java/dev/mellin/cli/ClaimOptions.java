package dev.mellin.cli;

import dev.mellin.validation.Claim;
import dev.mellin.validation.ClaimFile;
import dev.mellin.validation.Ledger;
import dev.mellin.validation.report.Heading;
import dev.mellin.value.MellinException;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which claims to check. */
final class ClaimOptions {
  private static final Pattern FILE_NAME =
      Pattern.compile("(?is).*\\.toml|[^=<>]*\\p{L}\\.\\p{L}+");
  private static final Pattern FILE_TEXT =
      Pattern.compile("(?m)^\\s*+(\\[\\[\\s*claim|format\\s*=[^=])");

  /**
   * The claims of one source.
   *
   * @param named whether their ids were chosen by someone
   */
  record Part(Heading heading, List<Claim> claims, boolean named) {
    Part(ClaimFile file) {
      this(Heading.of(file), file.claims(), true);
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "CLAIM|FILE",
      description = "'LHS == RHS', a TOML file of claims, or - for either on standard input.")
  @Nullable String subject;

  @Option(
      names = "--for",
      paramLabel = "RANGE",
      description = "One for each variable: x=0.1..5, x=(0..1], n=int:1..6 or k=1/2,1,2.")
  List<String> ranges = new ArrayList<>();

  @Option(
      names = "--if",
      paramLabel = "CONDITION",
      description = "Only the points at which this is true.")
  List<String> conditions = new ArrayList<>();

  @Option(
      names = "--paper",
      split = ",",
      paramLabel = "NAME",
      description = "In place of a claim: tew, moew, kwew, taw, brxew or all.")
  List<String> paperNames = new ArrayList<>();

  @Option(
      names = "--id",
      split = ",",
      paramLabel = "ID",
      description = "Only these claims of the file or the paper.")
  List<String> ids = new ArrayList<>();

  /** Returns the short names of the papers that are asked for. */
  List<String> papers() {
    List<String> names =
        paperNames.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).distinct().toList();
    for (String name : names) {
      if (!name.equals("all") && !Ledger.PAPERS.contains(name)) {
        throw Failure.usage(
            "there is no paper '%s'; give %s or all"
                .formatted(name, String.join(", ", Ledger.PAPERS)));
      }
    }
    return names.contains("all") ? Ledger.PAPERS : names;
  }

  /** Returns the name of the file to read, if there is one. */
  @Nullable String file() {
    return subject != null && (FILE_NAME.matcher(subject).matches() || new File(subject).exists())
        ? subject
        : null;
  }

  List<Part> read(Streams streams) {
    if ((subject == null) == paperNames.isEmpty()) {
      throw Failure.usage("give one of a claim, a FILE.toml and --paper");
    }
    if (subject == null) {
      requireNoDomain();
      return chosen(papers().stream().map(Ledger::paper).map(Part::new).toList());
    }
    Input input = new Input(subject);
    String text = file() == null ? Input.expression(subject, streams) : input.text(streams);
    if (file() == null && !(subject.equals(Input.STANDARD) && FILE_TEXT.matcher(text).find())) {
      Claim claim = Failure.asUsage("", () -> Claim.of(text, ranges.toArray(String[]::new)));
      return chosen(List.of(new Part(Heading.NONE, List.of(claim.when(condition())), false)));
    }
    requireNoDomain();
    try {
      return chosen(List.of(new Part(ClaimFile.parse(text))));
    } catch (MellinException wrong) {
      throw Failure.unreadable(input.toString(), wrong);
    }
  }

  private String condition() {
    return conditions.size() < 2
        ? String.join("", conditions)
        : "(" + String.join(") && (", conditions) + ")";
  }

  private void requireNoDomain() {
    if (!ranges.isEmpty() || !conditions.isEmpty()) {
      throw Failure.usage("--for and --if belong to a single claim; a file has its own");
    }
  }

  private List<Part> chosen(List<Part> parts) {
    List<String> missing = new ArrayList<>(ids);
    List<Part> chosen = new ArrayList<>();
    for (Part part : parts) {
      List<Claim> claims = part.claims.stream().filter(claim -> ids.contains(claim.id())).toList();
      claims.forEach(claim -> missing.removeIf(claim.id()::equals));
      if (!claims.isEmpty()) {
        chosen.add(new Part(part.heading.withoutOmissions(), claims, part.named));
      }
    }
    if (!missing.isEmpty()) {
      throw Failure.usage("there is no claim with the id " + missing.get(0));
    }
    return ids.isEmpty() ? parts : chosen;
  }
}
