package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Node.Call;
import dev.mellin.expressions.term.Term;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The forms {@code =} and {@code :=}, for names, lists of names, and cases of functions. */
final class Assignment {
  private static final int BYTES_PER_CASE = 500;

  private Assignment() {}

  static Term immediate(Interpreter interpreter, Call call, Locals locals) {
    Node target = call.argument(0);
    checkTarget(interpreter, target, locals);
    if (target instanceof Call function
        && function.arguments().stream().anyMatch(Node.Blank.class::isInstance)) {
      interpreter.blame(call);
      throw MellinException.unsupported("a function with parameters is defined with :=, not =");
    }
    Term value = interpreter.budget().keep(interpreter.evaluate(call.argument(1), locals));
    store(interpreter, target, value, locals);
    return value;
  }

  static Term delayed(Interpreter interpreter, Call call, Locals locals) {
    Node target = call.argument(0);
    checkTarget(interpreter, target, locals);
    if (target.isCallOf("List")) {
      throw MellinException.syntax("a list of names is defined with =, not :=");
    }
    define(interpreter, target, new Body.Delayed(call.argument(1), locals), locals);
    interpreter.update(globals -> globals.delaying(call.argument(1)));
    return new Term.Nothing();
  }

  private static void checkTarget(Interpreter interpreter, Node target, Locals locals) {
    interpreter.blame(target);
    if (target.isCallOf("Part")) {
      throw MellinException.unsupported("a part of a list cannot be assigned to");
    }
    if (target instanceof Call list && target.isCallOf("List")) {
      list.arguments().forEach(item -> checkTarget(interpreter, item, locals));
    } else if (target instanceof Node.Symbol symbol) {
      checkName(interpreter, symbol.name(), locals);
    } else if (target instanceof Call function && !Names.isBuiltIn(function.head())) {
      checkName(interpreter, function.head(), locals);
    } else {
      throw MellinException.syntax(
          "only a name of your own can be defined, as in a = 1 or f[x_] := x; to compare, use ==");
    }
  }

  private static void checkName(Interpreter interpreter, String name, Locals locals) {
    Globals.checkAssignable(name);
    if (interpreter.bound(name, locals) != null) {
      throw MellinException.syntax(name + " is a parameter or an index, and cannot be assigned to");
    }
  }

  private static void store(Interpreter interpreter, Node target, Term value, Locals locals) {
    if (!(target instanceof Call names && target.isCallOf("List"))) {
      define(
          interpreter,
          target,
          new Body.Immediate(value, interpreter.isDecidedByEstimate()),
          locals);
      return;
    }
    int count = names.arguments().size();
    if (!(value instanceof Term.Items values) || values.items().size() != count) {
      interpreter.blame(target);
      throw MellinException.syntax(
          "expected a list of length " + count + " for these names, but got " + value.kind());
    }
    for (int i = 0; i < count; i++) {
      store(interpreter, names.argument(i), values.items().get(i), locals);
    }
  }

  private static void define(Interpreter interpreter, Node target, Body body, Locals locals) {
    if (target instanceof Node.Symbol symbol) {
      interpreter.update(globals -> globals.with(symbol.name(), new Meaning.Variable(body)));
    } else if (target instanceof Call function) {
      Rule rule = new Rule(slots(interpreter, function, locals), body);
      interpreter.budget().occupy(BYTES_PER_CASE);
      interpreter.update(
          globals -> {
            Cases cases = globals.get(function.head()) instanceof Cases old ? old : Cases.NONE;
            return globals.with(function.head(), cases.with(rule));
          });
    }
  }

  private static List<Rule.Slot> slots(Interpreter interpreter, Call function, Locals locals) {
    List<Rule.Slot> slots = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Node argument : function.arguments()) {
      interpreter.blame(argument);
      if (argument instanceof Node.Blank blank) {
        if (!blank.name().isEmpty() && !seen.add(blank.name())) {
          throw MellinException.unsupported("the parameter " + blank.name() + "_ is used twice");
        }
        slots.add(new Rule.Parameter(blank.name()));
      } else if (argument instanceof Node.Symbol symbol
          && !interpreter.knows(symbol.name(), locals)) {
        throw MellinException.syntax(
            "a parameter needs an underscore, as in %s[%s_] := ..."
                .formatted(function.head(), symbol.name()));
      } else {
        slots.add(new Rule.Literal(interpreter.evaluate(argument, locals)));
      }
    }
    return List.copyOf(slots);
  }
}
