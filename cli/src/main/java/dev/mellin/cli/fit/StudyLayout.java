package dev.mellin.cli.fit;

import static dev.mellin.cli.format.Numerals.rounded;

import dev.mellin.cli.format.Csv;
import dev.mellin.cli.format.Format;
import dev.mellin.cli.format.Json;
import dev.mellin.cli.format.Numerals;
import dev.mellin.cli.format.Table;
import dev.mellin.distributions.inference.Simulation.Accuracy;
import dev.mellin.distributions.inference.Simulation.Result;
import java.util.List;
import java.util.stream.Collectors;

/** A simulation study, one sample size at a time. */
public record StudyLayout(String model, Format format) {
  /** Returns what goes before the first result. */
  public String header() {
    return format == Format.CSV
        ? "model,n,replications,failed,onBoundary,parameter,true,mean,bias,rmse\n"
        : "";
  }

  /** Returns the lines of one sample size. */
  public String lines(Result r) {
    return switch (format) {
      case TEXT -> text(r);
      case JSON ->
          new Json()
              .with("model", model)
              .with("n", r.n())
              .with("replications", r.replications())
              .with("failed", r.failed())
              .with("onBoundary", r.onBoundary())
              .with("true", Json.of(r.accuracies(), Accuracy::name, Accuracy::truth))
              .with("mean", Json.of(r.accuracies(), Accuracy::name, Accuracy::mean))
              .with("bias", Json.of(r.accuracies(), Accuracy::name, Accuracy::bias))
              .with("rmse", Json.of(r.accuracies(), Accuracy::name, Accuracy::rmse))
              .line();
      case CSV ->
          r.accuracies().isEmpty()
              ? Csv.line(List.of(model, r.n(), r.replications(), r.failed(), 0, "", "", "", "", ""))
              : r.accuracies().stream()
                  .map(
                      a ->
                          Csv.line(
                              List.of(
                                  model,
                                  r.n(),
                                  r.replications(),
                                  r.failed(),
                                  r.onBoundary(),
                                  a.name(),
                                  a.truth(),
                                  a.mean(),
                                  a.bias(),
                                  a.rmse())))
                  .collect(Collectors.joining());
    };
  }

  private String text(Result r) {
    Table table = new Table("", "true", "mean", "bias", "RMSE");
    for (Accuracy a : r.accuracies()) {
      table.add(
          a.name(),
          Numerals.full(a.truth()),
          rounded(a.mean(), 4),
          rounded(a.bias(), 3),
          rounded(a.rmse(), 3));
    }
    return "%s, n = %s: %s samples, %s failed and left out, %s on a boundary\n%s"
        .formatted(
            model,
            r.n(),
            r.replications(),
            r.failed(),
            r.onBoundary(),
            r.accuracies().isEmpty() ? "" : table.text("  "));
  }
}
