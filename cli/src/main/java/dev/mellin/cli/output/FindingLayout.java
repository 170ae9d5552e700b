package dev.mellin.cli.output;

import dev.mellin.cli.format.Json;
import dev.mellin.validation.Counterexample;
import dev.mellin.validation.Finding;
import dev.mellin.validation.Verdict;
import dev.mellin.value.Value;

/**
 * Findings as text, or as one JSON object a line.
 *
 * @param named whether text begins with the claim's id
 */
public record FindingLayout(boolean json, boolean named) {
  /** Returns the lines of a finding. */
  public String of(Finding finding) {
    String id = finding.claim().id();
    if (!json) {
      return (named ? id + ": " : "") + finding + "\n";
    }
    Json object = members(new Json().with("id", id), finding);
    finding
        .correction()
        .map(other -> members(new Json().with("formula", other.claim().formula()), other))
        .ifPresent(correction -> object.with("correction", correction));
    if (finding.soughtRepairs()) {
      object.with("repairs", finding.repairs());
    }
    if (finding.claim().mayBeMiscopied()) {
      object.with("extraction", true);
    }
    return object.line();
  }

  /** Returns the line of a formula that is not checked. */
  public String ofOmission(String id, String reason) {
    String message = "not checked: " + reason;
    return json
        ? new Json()
            .with("id", id)
            .with("verdict", Verdict.UNDECIDED.toString())
            .with("points", 0)
            .with("message", message)
            .line()
        : id + ": " + message + "\n";
  }

  private static Json members(Json object, Finding finding) {
    object
        .with("verdict", finding.verdict().toString())
        .with("points", finding.points())
        .with("skipped", finding.skipped())
        .with("digits", finding.digits());
    finding.counterexample().ifPresent(found -> object.with("counterexample", object(found)));
    return finding.message().isEmpty() ? object : object.with("message", finding.message());
  }

  private static Json object(Counterexample found) {
    Json at = new Json();
    found.at().forEach(at::with);
    return new Json()
        .with("at", at)
        .with("left", found.left().map(Value::toString).orElse(null))
        .with("right", found.right().map(Value::toString).orElse(null))
        .with("ratio", found.ratio().map(Value::toString).orElse(null));
  }
}
