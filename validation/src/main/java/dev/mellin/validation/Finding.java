package dev.mellin.validation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of checking a claim. Immutable. */
public final class Finding {
  /** What the points of one formula showed. */
  record Evidence(
      Verdict verdict,
      int points,
      int skipped,
      int digits,
      String message,
      @Nullable Counterexample counterexample) {}

  private final Claim claim;
  private final Evidence evidence;
  private final @Nullable Finding correction;
  private final @Nullable List<String> repairs;

  Finding(
      Claim claim,
      Evidence evidence,
      @Nullable Finding correction,
      @Nullable List<String> repairs) {
    this.claim = claim;
    this.evidence = evidence;
    this.correction = correction;
    this.repairs = repairs == null ? null : List.copyOf(repairs);
  }

  /** Returns the claim that was checked. */
  public Claim claim() {
    return claim;
  }

  /** Returns the verdict on the claim itself, whatever that on its correction is. */
  public Verdict verdict() {
    return evidence.verdict;
  }

  /** Returns whether the verdict is {@link Verdict#HOLDS}. */
  public boolean holds() {
    return evidence.verdict == Verdict.HOLDS;
  }

  /** Returns how many points gave evidence, for the claim or against it. */
  public int points() {
    return evidence.points;
  }

  /** Returns how many points gave none, because neither side has a value or a limit was reached. */
  public int skipped() {
    return evidence.skipped;
  }

  /** Returns to how many digits the sides were compared. */
  public int digits() {
    return evidence.digits;
  }

  /** Returns why a side has no value or why points were skipped, or an empty string. */
  public String message() {
    return evidence.message;
  }

  /** Returns a point that speaks against the claim, if one was found. */
  public Optional<Counterexample> counterexample() {
    return Optional.ofNullable(evidence.counterexample);
  }

  /** Returns the finding on the claim's correction, if it has one. */
  public Optional<Finding> correction() {
    return Optional.ofNullable(correction);
  }

  /** Returns whether repairs were looked for; see {@link Verifier#withRepairs}. */
  public boolean soughtRepairs() {
    return repairs != null;
  }

  /** Returns up to three formulas that differ from the claim's by one edit, and hold. */
  public List<String> repairs() {
    return repairs == null ? List.of() : repairs;
  }

  /** Returns the verdict in a few words, such as {@code holds at 31 points to 30 digits}. */
  public String summary() {
    if (!holds()) {
      String place = counterexample().map(Counterexample::toString).orElse("");
      return verdict() + (place.isEmpty() ? "" : " at " + place);
    }
    return "holds at %s point%s to %s digits%s"
        .formatted(
            points(),
            points() == 1 ? "" : "s",
            digits(),
            skipped() == 0 ? "" : " (" + skipped() + " skipped)");
  }

  /** Returns the summary, and on further lines all else that was found. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(summary());
    Counterexample found = evidence.counterexample;
    if (found != null) {
      found.left().ifPresent(value -> text.append("\n  left   ").append(value));
      found.right().ifPresent(value -> text.append("\n  right  ").append(value));
      found.ratio().ifPresent(value -> text.append("\n  ratio  ").append(value));
    }
    if (!message().isEmpty()) {
      text.append("\n  ").append(message());
    }
    if (correction != null) {
      text.append("\n  correction ").append(correction.toString().replace("\n", "\n  "));
    }
    repairs().forEach(repair -> text.append("\n  repair ").append(repair));
    if (soughtRepairs() && repairs().isEmpty()) {
      text.append("\n  no single edit was found that makes it hold");
    }
    return text.toString();
  }
}
