package dev.mellin.cli;

import dev.mellin.cli.ClaimOptions.Part;
import dev.mellin.cli.output.FindingLayout;
import dev.mellin.validation.Finding;
import dev.mellin.validation.Verifier;
import dev.mellin.validation.report.Errata;
import dev.mellin.validation.report.HtmlReport;
import dev.mellin.validation.report.Section;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mellin verify}: one claim, a file of them, or the ledger of the five papers. */
@Command(
    name = "verify",
    description = "Check a formula at many points, and find where it fails.",
    footer = {
      "  mellin verify 'Integrate[x^n Exp[-a x], {x, 0, Infinity}] == n!/a^n' \\",
      "      --for 'a=0.1..5' --for 'n=int:1..6' --repair",
      "  mellin verify claims.toml --report claims.html",
      "  mellin verify --paper tew --id tew-05,tew-19 --repair"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the spec
final class VerifyCommand implements Subcommand {
  /** The layouts of the output. */
  enum Format {
    TEXT,
    JSON
  }

  @Spec CommandSpec spec;

  @Mixin ClaimOptions claims = new ClaimOptions();

  @Option(
      names = "--digits",
      paramLabel = "D",
      converter = Count.class,
      description = "How closely the sides must agree (default: 30).")
  int digits = 30;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the points (default: 1).")
  long seed = 1;

  @Option(
      names = "--points",
      paramLabel = "N",
      converter = Count.class,
      description = "At most this many points a claim.")
  int points;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Give up on a point after this long (default: 30).")
  Duration timeout = Duration.ofSeconds(30);

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.Threads.class,
      description = "Claims checked at once (default: one for each core).")
  int threads = Count.Threads.oneForEachCore();

  @Option(names = "--repair", description = "Look for small edits that make a false claim hold.")
  boolean repair;

  @Option(names = "--tables", description = "Recompute the papers' fitted tables instead.")
  boolean tables;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      description = "Also write one self-contained page.")
  @Nullable String report;

  @Option(
      names = "--errata",
      paramLabel = "F.md",
      description = "Also write a list of what does not hold.")
  @Nullable String errata;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  Format format = Format.TEXT;

  @Override
  public int run(Streams streams) throws IOException, InterruptedException {
    if (tables) {
      return checkTables(streams);
    }
    Verifier verifier = Failure.asUsage("", this::verifier);
    List<Part> parts = claims.read(streams);
    OutputFile page = report == null ? null : OutputFile.of(report, claims.file());
    OutputFile list = errata == null ? null : OutputFile.of(errata, claims.file(), report);
    FindingLayout layout = new FindingLayout(format == Format.JSON, parts.get(0).named());
    List<Section> sections = new ClaimChecks(verifier, threads, layout).run(parts, streams);
    if (page != null) {
      page.write(HtmlReport.of(digits, seed, sections));
    }
    if (list != null) {
      list.write(Errata.of(digits, seed, sections));
    }
    boolean allHold =
        sections.stream()
            .flatMap(section -> section.findings().stream())
            .allMatch(
                finding ->
                    finding.holds() && finding.correction().map(Finding::holds).orElse(true));
    return allHold ? ExitStatus.DONE : ExitStatus.NO_VALUE;
  }

  private Verifier verifier() {
    Verifier plain = Verifier.standard().withDigits(digits).withSeed(seed).withTimeout(timeout);
    Verifier bounded = points > 0 ? plain.withPoints(points) : plain;
    return repair ? bounded.withRepairs() : bounded;
  }

  private int checkTables(Streams streams) throws IOException {
    List<String> allowed = List.of("--tables", "--paper", "--seed", "--threads", "--format");
    if (claims.subject != null
        || !spec.commandLine().getParseResult().matchedOptions().stream()
            .allMatch(option -> allowed.contains(option.longestName()))) {
      throw Failure.usage("--tables takes only --paper, --seed, --threads and --format");
    }
    return new TableChecks(seed, threads)
        .run(TableChecks.rows(claims.papers()), format == Format.JSON, streams);
  }
}
