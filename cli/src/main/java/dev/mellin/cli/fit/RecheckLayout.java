package dev.mellin.cli.fit;

import static dev.mellin.cli.format.Numerals.fixed;
import static dev.mellin.cli.format.Numerals.rounded;

import dev.mellin.cli.format.Json;
import dev.mellin.distributions.published.PublishedRow;
import dev.mellin.distributions.published.Recheck;
import dev.mellin.distributions.published.Recheck.Statistic;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A published row with its recomputation, and with that of its other reading if it has one. */
public record RecheckLayout(PublishedRow row, Recheck literal, @Nullable Recheck mended) {
  private String id() {
    return "%s-table-%s-%s"
        .formatted(row.paper().toLowerCase(Locale.ROOT), row.table(), row.model());
  }

  /** Returns one line of JSON. */
  public String json() {
    Json json =
        members(
            new Json()
                .with("id", id())
                .with("paper", row.paper())
                .with("table", row.table())
                .with("model", row.model())
                .with("data", row.data()),
            literal);
    if (mended != null && row.mended() != null) {
      json.with("correction", members(new Json().with("reading", row.mended().words()), mended));
    }
    return json.line();
  }

  private static Json members(Json json, Recheck check) {
    return json.with("verdict", check.holds() ? "holds" : "fails")
        .with("reproduces", check.statistics().isEmpty() ? null : (Boolean) check.reproduces())
        .with("maximum", check.standing() != Recheck.Standing.NO_MAXIMUM)
        .with("highest", check.standing() == Recheck.Standing.HIGHEST_MAXIMUM)
        .with("logLikelihood", check.logLikelihood())
        .with("bestLogLikelihood", check.best())
        .with("definition", check.isNormalised() ? "cb" : "direct")
        .with(
            "statistics",
            Json.of(
                check.statistics(),
                Statistic::name,
                s ->
                    new Json()
                        .with("printed", s.printed())
                        .with("computed", s.computed())
                        .with("allowance", s.allowance())));
  }

  /** Returns a few lines of text. */
  public String text() {
    String first =
        "%s on %s: %s\n%s"
            .formatted(
                id(),
                row.data(),
                literal.holds() ? "holds" : "fails",
                text(row.literal().words(), literal));
    return mended == null || row.mended() == null
        ? first
        : first + text(row.mended().words(), mended);
  }

  private static String text(String reading, Recheck check) {
    String statistics =
        check.statistics().isEmpty()
            ? "no statistics are printed"
            : check.reproduces() ? "the statistics reproduce" : "the statistics do not reproduce";
    String standing =
        switch (check.standing()) {
          case HIGHEST_MAXIMUM -> "the highest local maximum";
          case LOWER_MAXIMUM -> "a local maximum, but not the highest";
          case NO_MAXIMUM -> "not a maximum";
        };
    String figures =
        check.statistics().stream()
            .map(
                s ->
                    "; %s %s (printed %s)"
                        .formatted(
                            s.name()
                                + (check.isNormalised() && s.name().length() == 1 ? " cb" : ""),
                            rounded(s.computed(), 6),
                            s.printed()))
            .collect(Collectors.joining());
    return "  %s: %s; the point is %s\n    log L %s (best %s)%s\n"
        .formatted(
            reading,
            statistics,
            standing,
            fixed(check.logLikelihood(), 4),
            fixed(check.best(), 4),
            figures);
  }
}
