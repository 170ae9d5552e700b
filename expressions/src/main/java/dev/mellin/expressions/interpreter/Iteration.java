package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.symbolic.Substitution;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Node.Call;
import dev.mellin.expressions.term.Budget;
import dev.mellin.expressions.term.Infinite;
import dev.mellin.expressions.term.Progression;
import dev.mellin.expressions.term.Term;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Table, Sum and Product. The first iterator is the outermost. As in Wolfram, an index is visible
 * inside the functions that the body calls, where it hides a variable of the same name.
 */
final class Iteration {
  private static final int MAX_ITERATORS = 500;

  private final Interpreter interpreter;
  private final Call call;
  private final Function<List<Term>, Term> combine;

  /** The values of an index, or its bounds if it is unbounded. An anonymous one has no name. */
  private record Index(String name, List<Term> values, boolean unbounded) {}

  private Iteration(Interpreter interpreter, Call call, Function<List<Term>, Term> combine) {
    if (call.arguments().size() > MAX_ITERATORS + 1) {
      throw MellinException.limit("more iterators than the limit of " + MAX_ITERATORS);
    }
    this.interpreter = interpreter;
    this.call = call;
    this.combine = combine;
  }

  static Term table(Interpreter interpreter, Call call, Locals locals) {
    return new Iteration(interpreter, call, Term.Items::of).run(locals);
  }

  static Term sum(Interpreter interpreter, Call call, Locals locals) {
    return fold("Plus", interpreter, call, locals);
  }

  static Term product(Interpreter interpreter, Call call, Locals locals) {
    return fold("Times", interpreter, call, locals);
  }

  private static Term fold(String operator, Interpreter interpreter, Call call, Locals locals) {
    return new Iteration(interpreter, call, terms -> interpreter.builtin(operator, terms))
        .run(locals);
  }

  /** What a call with several ranges does inside its first. */
  static Node inner(Call call) {
    List<Node> arguments = new ArrayList<>(call.arguments());
    arguments.remove(1);
    return arguments.size() == 1
        ? call.argument(0)
        : new Call(call.head(), arguments, call.place());
  }

  private Term run(Locals locals) {
    Index index = index(call.argument(1), locals);
    Budget budget = interpreter.budget();
    interpreter.blame(call);
    Node body = inner(call);
    if (index.unbounded()) {
      if (call.isCallOf("Table")) {
        throw MellinException.unsupported("an infinite Table is not supported");
      }
      return Term.of(
          new InfiniteIteration(interpreter, body, index.name(), locals, call.isCallOf("Product"))
              .over(index.values()));
    }
    if (call.isCallOf("Table")) {
      Term.Items.checkSize(index.values().size());
    }
    budget.spend(index.values().size());
    List<Term> results = new ArrayList<>(index.values().size());
    for (Term value : index.values()) {
      results.add(budget.keep(interpreter.term(Map.of(index.name(), value), body, locals)));
    }
    interpreter.blame(call);
    return combine.apply(results);
  }

  private Index index(Node iterator, Locals locals) {
    interpreter.blame(iterator);
    boolean isList = iterator.isCallOf("List");
    List<Node> parts =
        iterator instanceof Call list && isList ? list.arguments() : List.of(iterator);
    if (parts.size() == 1 && (isList || call.isCallOf("Table"))) {
      return new Index(
          "", progression(List.of(Term.of(interpreter.number(parts.get(0), locals)))), false);
    }
    if (parts.size() < 2 || parts.size() > 4 || !(parts.get(0) instanceof Node.Symbol symbol)) {
      throw MellinException.syntax(
          "expected an iterator in "
              + call.head()
              + ": {i, last}, {i, first, last}, {i, first, last, step} or {i, list}");
    }
    Globals.checkAssignable(symbol.name());
    List<Term> bounds = new ArrayList<>();
    for (Node bound : parts.subList(1, parts.size())) {
      Term term = interpreter.evaluate(bound, locals);
      if (parts.size() == 2 && term instanceof Term.Items list) {
        return new Index(symbol.name(), list.items(), false);
      }
      boolean infinite = term instanceof Infinite && bounds.size() < 2;
      bounds.add(infinite ? term : Term.of(interpreter.number(term, bound)));
    }
    interpreter.blame(iterator);
    return bounds.stream().anyMatch(Infinite.class::isInstance)
        ? new Index(symbol.name(), bounds, true)
        : new Index(symbol.name(), progression(bounds), false);
  }

  private Progression progression(List<Term> bounds) {
    Progression values = Progression.of(bounds.stream().map(Substitution::number).toList());
    if (Decisions.isEstimated("Range", bounds)) {
      interpreter.shared().decideByEstimate();
    }
    return values;
  }
}
