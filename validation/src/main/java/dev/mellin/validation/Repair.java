package dev.mellin.validation;

import dev.mellin.expressions.interpreter.Globals;
import dev.mellin.expressions.interpreter.Interpreter;
import dev.mellin.expressions.interpreter.Shared;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Parser;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Scalar;
import dev.mellin.validation.edit.Edits;
import dev.mellin.validation.edit.Trees;
import dev.mellin.validation.probe.Comparison;
import dev.mellin.validation.probe.Deadline;
import dev.mellin.validation.probe.Point;
import dev.mellin.validation.probe.Range;
import dev.mellin.validation.probe.Reading;
import dev.mellin.validation.probe.Sampler;
import dev.mellin.validation.probe.Statement;
import dev.mellin.value.MellinException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Looks for single edits that make a claim hold. Each is screened at one point to a few digits, and
 * one that passes gets a whole check at fresh points.
 */
final class Repair {
  private static final int MAX_REPAIRS = 3;
  private static final int RANK_OF_RATIO = 3;
  private static final int MAX_SIZE = 2000;
  private static final int SCREENING_DIGITS = 9;
  private static final int MAX_DENOMINATOR = 720;
  private static final List<String> CONSTANTS =
      List.of(
          "1",
          "Pi",
          "1/Pi",
          "Sqrt[Pi]",
          "1/Sqrt[Pi]",
          "Sqrt[2]",
          "Sqrt[2 Pi]",
          "1/Sqrt[2 Pi]",
          "Pi^2",
          "1/Pi^2",
          "I");

  /** An edited claim. Those of a lower rank are tried first. */
  private record Candidate(Statement statement, int rank, boolean sameDefinitions) {}

  private final Verifier verifier;
  private final Claim claim;
  private final Statement original;
  private final @Nullable Point witness;
  private final Map<List<Object>, Term> values = new ConcurrentHashMap<>();
  private final List<String> found = new ArrayList<>();

  Repair(Verifier verifier, Claim claim, Statement original, @Nullable Point witness) {
    this.verifier = verifier;
    this.claim = claim;
    this.original = original;
    this.witness = witness;
  }

  List<String> search() {
    if (original.own().stream().mapToInt(Trees::size).sum() > MAX_SIZE) {
      return List.of();
    }
    try {
      Point point =
          witness != null
              ? witness
              : Sampler.points(original, verifier.seed(), 1).stream().findFirst().orElse(null);
      if (point != null) {
        search(point);
      }
    } catch (MellinException noPoint) {
      Limits.checkInterrupt();
    }
    return List.copyOf(found);
  }

  private void search(Point point) {
    long start = System.nanoTime();
    Reading reading = read(original, point, verifier.digits(), values, verifier.timeout());
    // An edit that takes far longer than the claim did has led somewhere wild.
    Duration patience = Duration.ofNanos(System.nanoTime() - start).multipliedBy(4).plusSeconds(1);
    Ball ratio = ratio(reading);
    double agreeing =
        ratio.isFinite() ? -ratio.add(-1, 4 * verifier.digits() + 64).logLower() / Math.log(10) : 0;
    int digits = (int) Math.min(verifier.digits(), SCREENING_DIGITS + Math.max(0, agreeing));
    Set<String> tried = new HashSet<>(Set.of(original.text()));
    int lastRank = Integer.MAX_VALUE;
    for (Candidate candidate : candidates(ratio)) {
      boolean late = System.nanoTime() - start > 2 * (double) verifier.timeout().toNanos();
      if (candidate.rank > lastRank || found.size() == MAX_REPAIRS || late) {
        return;
      }
      String text = candidate.statement.text();
      Map<List<Object>, Term> known =
          candidate.sameDefinitions ? values : new ConcurrentHashMap<>();
      if (tried.add(text)
          && read(candidate.statement, point, digits, known, patience).kind() == Reading.Kind.AGREES
          && holds(text)) {
        found.add(text);
        lastRank = candidate.rank;
      }
    }
  }

  private Reading read(
      Statement statement, Point point, int digits, Map<List<Object>, Term> known, Duration time) {
    return Deadline.run(
            time,
            () ->
                new Comparison(digits, claim.domain().real())
                    .at(statement, point, new Shared(known)))
        .orElse(Reading.of(Reading.Kind.UNEVALUATED, ""));
  }

  private boolean holds(String formula) {
    Verifier fresh = verifier.withSeed(verifier.seed() + 1);
    return new Trial(fresh, claim.restated(formula)).run().verdict() == Verdict.HOLDS;
  }

  private Ball ratio(Reading reading) {
    Scalar left = reading.left();
    Scalar right = reading.right();
    int prec = 3 * verifier.digits() + 24;
    return left == null || right == null || reading.kind() != Reading.Kind.DIFFERS
        ? Ball.UNKNOWN
        : left.ball(prec).divide(right.ball(prec), prec);
  }

  private List<Candidate> candidates(Ball ratio) {
    List<String> variables = original.ranges().stream().map(Range::name).toList();
    List<Candidate> candidates = new ArrayList<>();
    int last = original.own().size() - 1;
    for (int i = last; i >= 0; i--) {
      for (Edits.Edit edit : Edits.of(original.own().get(i), variables)) {
        candidates.add(new Candidate(original.with(i, edit.statement()), edit.rank(), i == last));
      }
    }
    Node factor = recognised(ratio);
    if (factor != null
        && original.relation() instanceof Node.Call equation
        && equation.arguments().size() == 2) {
      Trees trees = new Trees(equation.place());
      Node scaled = trees.with(equation, 1, trees.times(factor, equation.argument(1)));
      candidates.add(new Candidate(original.with(last, scaled), RANK_OF_RATIO, true));
    }
    candidates.sort(Comparator.comparingInt(Candidate::rank));
    return candidates;
  }

  /** The ratio as a small fraction times a familiar constant, if it is one. */
  private static @Nullable Node recognised(Ball ratio) {
    for (String constant : ratio.isFinite() ? CONSTANTS : List.<String>of()) {
      Term value = new Interpreter(Globals.NONE).run(Parser.statements(constant).get(0));
      Ball rest = ratio.divide(((Term.Numeric) value).scalar().ball(64), 64);
      double x = rest.toComplex().re();
      for (int q = 1; q <= MAX_DENOMINATOR && rest.im().mayBeZero() && Math.abs(x) < 1e6; q++) {
        long p = Math.round(x * q);
        if (p != 0 && Math.abs(x * q / (double) p - 1) < 1e-12) {
          String fraction = p + (q == 1 ? "" : "/" + q);
          String text =
              constant.startsWith("1")
                  ? fraction + constant.substring(1)
                  : (fraction.equals("1") ? "" : fraction + " ") + constant;
          return Parser.statements(text).get(0);
        }
      }
    }
    return null;
  }
}
