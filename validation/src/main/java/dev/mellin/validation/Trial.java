package dev.mellin.validation;

import dev.mellin.expressions.interpreter.Shared;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.decimal.Evaluation;
import dev.mellin.special.exact.Scalar;
import dev.mellin.validation.Finding.Evidence;
import dev.mellin.validation.probe.Comparison;
import dev.mellin.validation.probe.Deadline;
import dev.mellin.validation.probe.Point;
import dev.mellin.validation.probe.Reading;
import dev.mellin.validation.probe.Reading.Kind;
import dev.mellin.validation.probe.Sampler;
import dev.mellin.validation.probe.Statement;
import dev.mellin.value.MellinException;
import dev.mellin.value.Value;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One claim taken through its points to a verdict. */
final class Trial {
  private static final int MAX_TIMEOUTS = 3;
  private static final Reading LATE =
      Reading.of(Kind.UNEVALUATED, "the time or the memory for one point ran out");

  /** A point that speaks against the claim. */
  private record Witness(Point point, Reading reading) {}

  private final Verifier verifier;
  private final Claim claim;
  private final Comparison comparison;

  private @Nullable Statement statement;
  private List<Point> points = List.of();
  private @Nullable Witness witness;
  private int agreed;
  private int against;
  private int undefined;
  private int unevaluated;
  private int timeouts;
  private long slowest;
  private boolean genericUnevaluated;
  private String reason = "";

  Trial(Verifier verifier, Claim claim) {
    this.verifier = verifier;
    this.claim = claim;
    this.comparison = new Comparison(verifier.digits(), claim.domain().real());
  }

  Evidence run() {
    Statement read;
    try {
      read =
          inTime(
              () ->
                  Statement.parse(
                      claim.formula(), claim.definitions(), claim.condition(), claim.ranges()));
      statement = read;
      read.requireBoundNames();
      points = inTime(() -> Sampler.points(read, verifier.seed(), most()));
    } catch (MellinException unreadable) {
      Limits.checkInterrupt();
      reason = String.valueOf(unreadable.getMessage());
      return evidence(
          unreadable.kind() == MellinException.Kind.SYNTAX ? Verdict.ILL_FORMED : Verdict.UNDECIDED,
          null);
    }
    for (Point point : points) {
      if ((witness != null && (!point.generic() || isRefuted())) || timeouts == MAX_TIMEOUTS) {
        break;
      }
      long start = System.nanoTime();
      Optional<Reading> reading = read(read, point, verifier.timeout());
      slowest = Math.max(slowest, System.nanoTime() - start);
      timeouts += reading.isEmpty() ? 1 : 0;
      tally(point, reading.orElse(LATE));
    }
    Witness found = witness;
    return found == null ? unrefuted() : refuted(read, found);
  }

  private <T> T inTime(Supplier<T> work) {
    return Deadline.run(verifier.timeout(), work)
        .orElseThrow(() -> MellinException.limit("the time or the memory ran out"));
  }

  private int most() {
    int own = claim.domain().points() == 0 ? Integer.MAX_VALUE : claim.domain().points();
    return verifier.points() == 0 ? own : verifier.points();
  }

  private Optional<Reading> read(Statement read, Point point, Duration time) {
    return Deadline.run(time, () -> comparison.at(read, point, new Shared(new HashMap<>())));
  }

  private void tally(Point point, Reading reading) {
    Kind kind = reading.kind();
    if (kind == Kind.AGREES) {
      agreed++;
    } else if (kind == Kind.UNEVALUATED) {
      unevaluated++;
      genericUnevaluated |= point.generic();
      reason = unevaluated == 1 ? at(point, reading) : reason;
    } else if (kind == Kind.BOTH_UNDEFINED || (kind == Kind.BOTH_DIVERGE && !point.generic())) {
      undefined++;
      reason = reason.isEmpty() ? at(point, reading) : reason;
    } else {
      against++;
      if (witness == null || weight(kind) > weight(witness.reading.kind())) {
        witness = new Witness(point, reading);
      }
    }
  }

  /** Which of several counterexamples is shown, and so names the verdict. */
  private static int weight(Kind kind) {
    return List.of(Kind.BOTH_DIVERGE, Kind.UNDEFINED, Kind.DIVERGES, Kind.DIFFERS, Kind.MISSHAPEN)
        .indexOf(kind);
  }

  /** Whether more generic points could no longer change the verdict. */
  private boolean isRefuted() {
    return witness != null && (witness.reading.kind() == Kind.DIFFERS || agreed > 0);
  }

  private static String at(Point point, Reading reading) {
    String place = point.place();
    return (place.isEmpty() ? "" : "at " + place + ", ") + reading.detail();
  }

  private Evidence unrefuted() {
    if (points.isEmpty()) {
      reason = "no point of the ranges was found to satisfy the condition";
    }
    // Edges and corners may be out of reach; the body of the domain may not.
    boolean enough =
        agreed > 0 && !genericUnevaluated && 4 * unevaluated <= agreed && timeouts < MAX_TIMEOUTS;
    return evidence(enough ? Verdict.HOLDS : Verdict.UNDECIDED, null);
  }

  private Evidence refuted(Statement read, Witness found) {
    Kind kind = found.reading.kind();
    Verdict verdict =
        switch (kind) {
          case DIVERGES, BOTH_DIVERGE -> agreed == 0 ? Verdict.DIVERGES : Verdict.FAILS;
          case MISSHAPEN -> agreed == 0 ? Verdict.ILL_FORMED : Verdict.FAILS;
          case UNDEFINED ->
              agreed == 0 && unevaluated == 0 && points.size() > 1
                  ? Verdict.ILL_FORMED
                  : Verdict.FAILS;
          default -> Verdict.FAILS;
        };
    // A round point can be far harder than a generic one, and is not worth a long wait.
    Duration patience = Duration.ofNanos(3 * slowest).plusMillis(500);
    Reading[] shown = {found.reading};
    Point simple =
        Sampler.simplified(
            read,
            found.point,
            other -> {
              Reading reading = read(read, other, patience).orElse(LATE);
              shown[0] = reading.kind() == kind ? reading : shown[0];
              return reading.kind() == kind;
            });
    reason = shown[0].detail();
    Scalar left = shown[0].left();
    Scalar right = shown[0].right();
    Value leftValue = digits(() -> left);
    Value rightValue = digits(() -> right);
    Value ratio =
        left == null || right == null || isZero(leftValue) || isZero(rightValue)
            ? null
            : digits(() -> left.divide(right));
    return evidence(verdict, new Counterexample(simple, leftValue, rightValue, ratio));
  }

  private static boolean isZero(@Nullable Value value) {
    return value != null && value.toString().equals("0");
  }

  private @Nullable Value digits(Supplier<@Nullable Scalar> source) {
    try {
      Scalar value = source.get();
      return value == null ? null : inTime(() -> Evaluation.evaluate(value, verifier.digits()));
    } catch (MellinException noDigits) {
      Limits.checkInterrupt();
      return null;
    }
  }

  private Evidence evidence(Verdict verdict, @Nullable Counterexample counterexample) {
    return new Evidence(
        verdict,
        agreed + against,
        undefined + unevaluated,
        verifier.digits(),
        reason,
        counterexample);
  }

  /** The edits that make the claim hold, once {@link #run} has found that it does not. */
  List<String> repairs() {
    Statement read = statement;
    if (read == null) {
      return List.of();
    }
    return new Repair(verifier, claim, read, witness == null ? null : witness.point).search();
  }
}
