package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.calculus.Series;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.term.Term;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the evaluations of one formula share, though they run later and apart from each other. */
public final class Shared {
  private final IdentityHashMap<Node, Map<List<Term>, Term>> remembered = new IdentityHashMap<>();
  private @Nullable Series latest;
  private volatile boolean estimated;
  private final @Nullable Map<List<Object>, Term> calls;

  /** With a map, the calls of built-in functions are kept there, and their digits with them. */
  public Shared(@Nullable Map<List<Object>, Term> calls) {
    this.calls = calls;
  }

  /** The values of a definition of the form {@code f[n_] := f[n] = …}. */
  synchronized Map<List<Term>, Term> remembered(Node definition) {
    return remembered.computeIfAbsent(definition, key -> new ConcurrentHashMap<>());
  }

  @Nullable Map<List<Object>, Term> calls() {
    return calls;
  }

  /** Notes that the course of the formula has depended on an estimate. */
  void decideByEstimate() {
    estimated = true;
  }

  boolean isDecidedByEstimate() {
    return estimated;
  }

  synchronized void observe(Series made) {
    latest = made;
  }

  /** The infinite series that was completed last, which is an outermost one. */
  public synchronized @Nullable Series latestSeries() {
    return latest;
  }
}
