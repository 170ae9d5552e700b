package dev.mellin.validation.probe;

import dev.mellin.expressions.calculus.Landmarks;
import dev.mellin.expressions.interpreter.FreeNames;
import dev.mellin.expressions.interpreter.Globals;
import dev.mellin.expressions.interpreter.Interpreter;
import dev.mellin.expressions.interpreter.Shared;
import dev.mellin.expressions.notation.WolframText;
import dev.mellin.expressions.syntax.AssignedNames;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Node.Call;
import dev.mellin.expressions.syntax.Parser;
import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A claim that has been read, with every name accounted for.
 *
 * @param shared the definitions from outside the formula that it uses
 * @param own the formula's statements: its definitions, and last the relation
 * @param ranges those of the variables that it uses
 */
public record Statement(
    List<Node> shared, List<Node> own, @Nullable Node condition, List<Range> ranges) {
  /**
   * Reads the parts of a claim. Names without a meaning are left to {@link #requireBoundNames}.
   *
   * @throws MellinException with the place, if a part cannot be read
   */
  public static Statement parse(
      String formula, String definitions, String condition, List<String> rangeTexts) {
    List<Range> ranges = rangeTexts.stream().map(Range::parse).toList();
    List<Node> own = Parser.statements(formula);
    if (own.isEmpty() || own.get(own.size() - 1).isAssignment()) {
      throw MellinException.syntax("a claim ends in a comparison, which is written LHS == RHS");
    }
    List<Node> shared = within("the definitions", definitions);
    List<Node> conditions = within("the condition", condition);
    if (conditions.size() > 1
        || !shared.stream().allMatch(Node::isAssignment)
        || !own.subList(0, own.size() - 1).stream().allMatch(Node::isAssignment)) {
      throw MellinException.syntax("only definitions may come before a claim; join claims with &&");
    }
    Statement whole =
        new Statement(shared, own, conditions.isEmpty() ? null : conditions.get(0), ranges);
    FreeNames names = whole.names();
    return new Statement(
        shared.stream()
            .filter(s -> !Collections.disjoint(AssignedNames.in(s), names.defined()))
            .toList(),
        own,
        whole.condition,
        ranges.stream().filter(range -> names.free().contains(range.name())).toList());
  }

  private static List<Node> within(String part, String text) {
    try {
      return Parser.statements(text);
    } catch (MellinException unreadable) {
      throw MellinException.syntax("in " + part + ", " + unreadable.getMessage());
    }
  }

  private FreeNames names() {
    FreeNames names = new FreeNames(definitions());
    names.visit(relation());
    if (condition != null) {
      names.visit(condition);
    }
    return names;
  }

  /** Throws, with the place, if the claim uses a name that has neither a range nor a definition. */
  public void requireBoundNames() {
    names().requireAmong(ranges.stream().map(Range::name).collect(Collectors.toSet()));
  }

  public Node relation() {
    return own.get(own.size() - 1);
  }

  private List<Node> definitions() {
    List<Node> all = new ArrayList<>(shared);
    all.addAll(own.subList(0, own.size() - 1));
    return all;
  }

  /** The same claim with one of its own statements replaced. */
  public Statement with(int index, Node statement) {
    List<Node> changed = new ArrayList<>(own);
    changed.set(index, statement);
    return new Statement(shared, changed, condition, ranges);
  }

  /** The formula as Wolfram text. */
  public String text() {
    return own.stream().map(WolframText::of).collect(Collectors.joining("; "));
  }

  /** The equations and other conditions of which the relation is the conjunction. */
  List<Node> parts() {
    List<Node> parts = new ArrayList<>();
    collect(relation(), parts);
    return parts;
  }

  private static void collect(Node relation, List<Node> parts) {
    if (relation instanceof Call and && and.isCallOf("And")) {
      and.arguments().forEach(operand -> collect(operand, parts));
    } else if (relation instanceof Call chain
        && chain.isCallOf("Equal")
        && chain.arguments().size() > 2) {
      for (int i = 1; i < chain.arguments().size(); i++) {
        parts.add(new Call("Equal", List.of(chain.argument(0), chain.argument(i)), chain.place()));
      }
    } else {
      parts.add(relation);
    }
  }

  /** An interpreter in which the variables and the definitions have their values. */
  Interpreter at(Point point, Shared state) {
    Globals globals = Globals.NONE;
    for (var entry : point.values().entrySet()) {
      globals = globals.withValue(entry.getKey(), Term.of(entry.getValue().value()));
    }
    Interpreter interpreter = new Interpreter(globals, state);
    Set<String> assigned = new HashSet<>();
    Set<String> reassigned = new HashSet<>();
    for (Node definition : definitions()) {
      AssignedNames.in(definition).stream()
          .filter(name -> !assigned.add(name))
          .forEach(reassigned::add);
    }
    for (Node definition : definitions()) {
      interpreter.run(delayed(definition, reassigned));
    }
    return interpreter;
  }

  /** After y = x^2 with x a variable of the claim, D[y, x] must see the x in y. */
  private static Node delayed(Node definition, Set<String> reassigned) {
    return definition instanceof Call set
            && set.isCallOf("Set")
            && set.argument(0) instanceof Node.Symbol name
            && !reassigned.contains(name.name())
            && set.argument(1).assignments().isEmpty()
        ? new Call("SetDelayed", set.arguments(), set.place())
        : definition;
  }

  /** Whether the point satisfies the condition. One at which it has no truth value does not. */
  boolean admits(Point point) {
    if (condition == null) {
      return true;
    }
    Term truth;
    try {
      truth = at(point, new Shared(null)).run(condition);
    } catch (MellinException failure) {
      Limits.checkInterrupt();
      if (failure.kind() == MellinException.Kind.SYNTAX) {
        throw MellinException.syntax("in the condition, " + failure.getMessage());
      }
      return false;
    }
    if (truth instanceof Term.Truth holds) {
      return holds.holds();
    }
    throw MellinException.syntax("the condition is " + truth.kind() + ", not True or False");
  }

  /** The landmarks of the relation in one variable, with the others as at the given point. */
  List<Scalar> landmarks(Point point, Interval range) {
    try {
      Symbolic x = Symbolic.variable(range.name());
      List<Node> sides = new ArrayList<>();
      for (Node part : parts()) {
        sides.addAll(
            part instanceof Call call && call.isCallOf("Equal") ? call.arguments() : List.of(part));
      }
      Term term = at(point, new Shared(null)).run(new Call("List", sides, relation().place()), x);
      return new Landmarks(term, x).between(range.low().value(), range.high().value());
    } catch (MellinException noForm) {
      Limits.checkInterrupt();
      return List.of();
    }
  }
}
