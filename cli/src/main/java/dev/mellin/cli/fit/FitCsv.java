package dev.mellin.cli.fit;

import dev.mellin.cli.fit.Analysis.Failed;
import dev.mellin.cli.fit.Analysis.Fitted;
import dev.mellin.cli.format.Csv;
import dev.mellin.cli.format.Numerals;
import dev.mellin.distributions.inference.Estimate;
import dev.mellin.distributions.inference.Fit;
import dev.mellin.distributions.inference.Marginal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An analysis as one row a model. Each parameter name of any model has its own columns. */
public final class FitCsv {
  private final Analysis analysis;
  private final List<Fitted> ranked;

  private FitCsv(Analysis analysis) {
    this.analysis = analysis;
    this.ranked = analysis.ranked();
  }

  /** Returns the whole output. */
  public static String of(Analysis analysis) {
    List<Map<String, Object>> rows =
        analysis.outcomes().stream().map(new FitCsv(analysis)::row).toList();
    List<String> columns =
        new ArrayList<>(List.of("model", "n", "censored", "k", "rank", "position"));
    columns.addAll(Fitted.STATISTICS);
    List<String> last = List.of("notes", "error");
    rows.stream()
        .flatMap(row -> row.keySet().stream())
        .distinct()
        .filter(name -> !columns.contains(name) && !last.contains(name))
        .toList()
        .forEach(columns::add);
    columns.addAll(last);
    StringBuilder csv = new StringBuilder(Csv.line(columns));
    rows.forEach(
        row ->
            csv.append(
                Csv.line(columns.stream().map(name -> row.getOrDefault(name, "")).toList())));
    return csv.toString();
  }

  private Map<String, Object> row(Analysis.Outcome outcome) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("n", analysis.sample().size());
    row.put("censored", analysis.sample().censoredCount());
    if (outcome instanceof Failed failed) {
      row.put("model", failed.model());
      row.put("error", failed.kind() + ": " + failed.cause().getMessage());
      return row;
    }
    Fitted fitted = (Fitted) outcome;
    Fit fit = fitted.fit();
    row.putAll(
        Map.of(
            "model",
            fit.model(),
            "k",
            fit.criteria().k(),
            "rank",
            ranked.indexOf(fitted) + 1,
            "position",
            FitTables.position(fit),
            "notes",
            String.join(" ", fitted.notes())));
    row.putAll(fitted.statistics());
    fitted.estimates().forEach(estimate -> put(row, estimate.name(), estimate));
    for (Analysis.Reliability at : fitted.reliability()) {
      put(row, "survival(" + Numerals.rounded(at.time(), 17) + ")", at.survival());
      put(row, "hazard(" + Numerals.rounded(at.time(), 17) + ")", at.hazard());
    }
    for (Marginal m :
        fitted.posterior() == null ? List.<Marginal>of() : fitted.posterior().marginals()) {
      put(
          row,
          m.name() + ".",
          List.of("mean", "sd", "median", "hpdLower", "hpdUpper", "rHat", "ess"),
          List.of(
              m.mean(),
              m.standardDeviation(),
              m.median(),
              m.lower(),
              m.upper(),
              m.rHat(),
              m.effectiveSize()));
    }
    return row;
  }

  private static void put(Map<String, Object> row, String name, Estimate estimate) {
    Estimate.Uncertainty u = estimate.uncertainty();
    row.put(name + ".estimate", estimate.value());
    put(
        row,
        name + ".",
        List.of("se", "lower", "upper"),
        u == null ? Collections.nCopies(3, "") : List.of(u.standardError(), u.lower(), u.upper()));
  }

  private static void put(
      Map<String, Object> row, String prefix, List<String> names, List<?> values) {
    for (int i = 0; i < names.size(); i++) {
      row.put(prefix + names.get(i), values.get(i));
    }
  }
}
