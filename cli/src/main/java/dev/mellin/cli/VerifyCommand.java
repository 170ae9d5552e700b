package dev.mellin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mellin.cli.batch.Checks;
import dev.mellin.cli.output.FindingPrinter;
import dev.mellin.cli.output.Progress;
import dev.mellin.cli.output.WholeFile;
import dev.mellin.validation.Claim;
import dev.mellin.validation.ClaimFile;
import dev.mellin.validation.Finding;
import dev.mellin.validation.Ledger;
import dev.mellin.validation.Verdict;
import dev.mellin.validation.Verifier;
import dev.mellin.validation.report.Errata;
import dev.mellin.validation.report.Heading;
import dev.mellin.validation.report.HtmlReport;
import dev.mellin.validation.report.Section;
import dev.mellin.value.MellinException;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mellin verify}: one claim, a file of them, or the ledger of the five papers. */
@Command(
    name = "verify",
    description = "Check a formula at many points, and find where it fails.",
    footer = {
      "  mellin verify 'Integrate[x^n Exp[-a x], {x, 0, Infinity}] == n!/a^n' \\",
      "      --for 'a=0.1..5' --for 'n=int:1..6' --repair",
      "  mellin verify claims.toml --report claims.html",
      "  mellin verify --paper tew --id tew-15 --repair"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the spec
final class VerifyCommand implements Callable<Integer> {
  private static final int MAX_THREADS = 256;

  /** The layouts of the output. */
  enum Format {
    TEXT,
    JSON
  }

  private final Streams streams;

  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "CLAIM|FILE.toml",
      description = "'LHS == RHS', or a file of claims.")
  @Nullable String subject;

  @Option(
      names = "--for",
      paramLabel = "RANGE",
      description = "x=0.1..5, x=(0..1], n=int:1..6 or k=1/2,1,2.")
  List<String> ranges = new ArrayList<>();

  @Option(
      names = "--if",
      paramLabel = "CONDITION",
      description = "Only the points at which this is true.")
  String condition = "";

  @Option(
      names = "--paper",
      split = ",",
      paramLabel = "NAME",
      description = "tew, moew, kwew, taw, brxew or all.")
  List<String> papers = new ArrayList<>();

  @Option(
      names = "--id",
      split = ",",
      paramLabel = "ID",
      description = "Only these claims of the file or the paper.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--digits",
      paramLabel = "D",
      converter = BatchOptions.Count.class,
      description = "How closely the sides must agree (default: 30).")
  int digits = 30;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the points (default: 1).")
  long seed = 1;

  @Option(
      names = "--points",
      paramLabel = "N",
      converter = BatchOptions.Count.class,
      description = "At most this many points a claim.")
  int points;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = BatchOptions.Seconds.class,
      description = "Give up on a point after this long (default: 30).")
  Duration timeout = Duration.ofSeconds(30);

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = BatchOptions.Count.class,
      description = "Claims checked at once (default: one for each core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--repair", description = "Look for small edits that make a false claim hold.")
  boolean repair;

  @Option(names = "--tables", description = "Recompute the papers' fitted tables instead.")
  boolean tables;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      description = "Also write one self-contained page.")
  @Nullable Path report;

  @Option(
      names = "--errata",
      paramLabel = "F.md",
      description = "Also write a list of what does not hold.")
  @Nullable Path errata;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  Format format = Format.TEXT;

  VerifyCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws InterruptedException {
    List<Part> files;
    Verifier verifier;
    try {
      if (tables) {
        return checkTables();
      }
      files = files();
      verifier = Verifier.standard().withDigits(digits).withSeed(seed).withTimeout(timeout);
      verifier = points > 0 ? verifier.withPoints(points) : verifier;
      verifier = repair ? verifier.withRepairs() : verifier;
    } catch (MellinException wrong) {
      throw usage(String.valueOf(wrong.getMessage()));
    }
    requireWritable(report);
    requireWritable(errata);
    try {
      List<Section> sections = check(verifier, files);
      write(report, () -> HtmlReport.of(digits, seed, sections));
      write(errata, () -> Errata.of(digits, seed, sections));
      boolean allHold =
          sections.stream()
              .flatMap(section -> section.findings().stream())
              .allMatch(VerifyCommand::holds);
      return allHold ? ExitStatus.DONE : ExitStatus.NO_VALUE;
    } catch (IOException unwritable) {
      if (!"Broken pipe".equals(unwritable.getMessage())) {
        streams.err().println("mellin: cannot write the output: " + unwritable.getMessage());
      }
      return ExitStatus.NO_VALUE;
    }
  }

  private int checkTables() {
    if (subject != null
        || Stream.of(
                "--for",
                "--if",
                "--id",
                "--digits",
                "--points",
                "--timeout",
                "--repair",
                "--report",
                "--errata")
            .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
      throw usage("--tables takes only --paper, --seed, --threads and --format");
    }
    return new TableChecks(seed, threads)
        .run(TableChecks.rows(papers), format == Format.JSON, streams);
  }

  private static boolean holds(Finding finding) {
    Finding correction = finding.correction().orElse(null);
    return finding.verdict() == Verdict.HOLDS && (correction == null || holds(correction));
  }

  private record Part(Heading heading, List<Claim> claims) {
    static Part of(ClaimFile file) {
      return new Part(Heading.of(file), file.claims());
    }
  }

  private ClaimFile read(String name) {
    try {
      return ClaimFile.read(Path.of(name));
    } catch (IOException | MellinException unreadable) {
      throw usage(
          "cannot read "
              + name
              + ": "
              + (new File(name).exists() ? unreadable.getMessage() : "there is no such file"));
    }
  }

  private boolean isFile() {
    return subject != null && (subject.matches("(?is).*\\.toml") || new File(subject).exists());
  }

  private List<Part> files() {
    if (subject != null && Mellin.isUnknownOption(spec.commandLine(), subject)) {
      throw usage("unknown option " + subject);
    }
    if ((subject == null) == papers.isEmpty()) {
      throw usage("give one of a claim, a FILE.toml and --paper");
    }
    if (subject != null && !isFile()) {
      Claim claim = Claim.of(subject, ranges.toArray(String[]::new)).when(condition);
      return chosen(List.of(new Part(Heading.NONE, List.of(claim))));
    }
    if (!ranges.isEmpty() || !condition.isEmpty()) {
      throw usage("--for and --if belong to a claim on the command line; a file has its own");
    }
    return chosen(
        subject != null
            ? List.of(Part.of(read(subject)))
            : (papers.contains("all") ? Ledger.PAPERS : papers)
                .stream().distinct().map(Ledger::paper).map(Part::of).toList());
  }

  private List<Part> chosen(List<Part> files) {
    List<String> missing = new ArrayList<>(ids);
    List<Part> chosen = new ArrayList<>();
    for (Part file : files) {
      List<Claim> claims =
          file.claims().stream().filter(claim -> ids.contains(claim.id())).toList();
      claims.forEach(claim -> missing.removeIf(claim.id()::equals));
      if (!claims.isEmpty()) {
        chosen.add(new Part(file.heading().withoutOmissions(), claims));
      }
    }
    if (!missing.isEmpty()) {
      throw usage("there is no claim with the id " + missing.get(0));
    }
    return ids.isEmpty() ? files : chosen;
  }

  private List<Section> check(Verifier verifier, List<Part> files)
      throws IOException, InterruptedException {
    List<Claim> claims = files.stream().flatMap(file -> file.claims().stream()).toList();
    PrintWriter terminal =
        streams.showProgress() ? streams.err() : new PrintWriter(Writer.nullWriter());
    boolean named = subject == null || isFile();
    Progress progress = new Progress(terminal, claims.size(), System::nanoTime);
    FindingPrinter printer =
        new FindingPrinter(streams.out(), progress, format == Format.JSON, named);
    List<Section> sections = new ArrayList<>();
    int done = 0;
    try (Checks checks = new Checks(verifier, claims, Math.min(threads, MAX_THREADS))) {
      for (Part file : files) {
        List<Finding> findings = new ArrayList<>();
        while (findings.size() < file.claims().size()) {
          findings.add(checks.next(printer::waiting));
          printer.print(findings.get(findings.size() - 1));
        }
        for (var omission : file.heading().omitted().entrySet()) {
          printer.printOmission(omission.getKey(), omission.getValue());
        }
        Section section = new Section(file.heading(), findings);
        sections.add(section);
        done += findings.size();
        if (claims.size() > 1) {
          streams
              .err()
              .println(
                  "%s/%s checked. %s%s"
                      .formatted(
                          done, claims.size(), file.heading().title() + ": ", section.summary()));
        }
      }
    }
    return sections;
  }

  /** A wrong path should not show only after minutes of checking. */
  private void requireWritable(@Nullable Path file) {
    Path folder = file == null ? null : file.toAbsolutePath().getParent();
    if (file != null
        && (folder == null
            || !Files.isDirectory(folder)
            || !Files.isWritable(folder)
            || Files.isDirectory(file))) {
      throw usage(
          "cannot write " + file + ": it must be a file in a folder that exists and is writable");
    }
  }

  private static void write(@Nullable Path file, Supplier<String> content) throws IOException {
    if (file != null) {
      WholeFile.write(file, content.get().getBytes(UTF_8));
    }
  }

  private ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
