package dev.mellin.cli;

import dev.mellin.cli.fit.RecheckLayout;
import dev.mellin.distributions.data.Sample;
import dev.mellin.distributions.inference.Fit;
import dev.mellin.distributions.published.PublishedRow;
import dev.mellin.distributions.published.Recheck;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code mellin verify --tables}: the papers' fitted rows, recomputed one by one. */
final class TableChecks {
  private record Problem(String model, Sample sample) {}

  private final Map<Problem, Fit> fits = new HashMap<>();
  private final long seed;
  private final int threads;

  TableChecks(long seed, int threads) {
    this.seed = seed;
    this.threads = threads;
  }

  /** Returns the rows of these papers, or of all if none is named. */
  static List<PublishedRow> rows(List<String> papers) {
    List<PublishedRow> all = PublishedRow.all();
    return papers.isEmpty()
        ? all
        : all.stream()
            .filter(row -> papers.stream().anyMatch(row.paper()::equalsIgnoreCase))
            .toList();
  }

  /** Prints each row as it is done, and returns the exit status. */
  int run(List<PublishedRow> rows, boolean json, Streams streams) throws IOException {
    int holding = 0;
    for (PublishedRow row : rows) {
      Recheck literal = check(row, row.literal());
      RecheckLayout layout =
          new RecheckLayout(row, literal, row.mended() == null ? null : check(row, row.mended()));
      streams.print(json ? layout.json() : layout.text());
      holding += literal.holds() ? 1 : 0;
    }
    streams
        .err()
        .println(
            "%s of %s rows reproduce as printed, at the highest local maximum."
                .formatted(holding, rows.size()));
    return holding == rows.size() ? ExitStatus.DONE : ExitStatus.NO_VALUE;
  }

  private Recheck check(PublishedRow row, PublishedRow.Reading reading) {
    Fit fit =
        fits.computeIfAbsent(
            new Problem(row.model(), reading.sample()),
            problem ->
                SearchOptions.onThreads(
                    threads, () -> Fit.of(problem.model, problem.sample, seed)));
    return Recheck.of(row, reading, fit);
  }
}
