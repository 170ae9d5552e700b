package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.builtin.Builtins;
import dev.mellin.value.MellinException;
import java.util.Collection;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Which names are taken, and what to say about one that means nothing. */
final class Names {
  /** Wolfram functions that papers use and that are outside the subset: no misspellings. */
  private static final Set<String> FOREIGN =
      Set.of(
          "Derivative",
          "Series",
          "Solve",
          "FindRoot",
          "Simplify",
          "FullSimplify",
          "With",
          "Module",
          "Block",
          "Do",
          "For",
          "While",
          "Map",
          "Apply",
          "Function",
          "Plot");

  private static final String COMPLEX_INFINITY = "ComplexInfinity";

  private Names() {}

  static boolean isFunction(String name) {
    return Builtins.isFunction(name) || Form.named(name) != null;
  }

  static boolean isBuiltIn(String name) {
    return isFunction(name) || Builtins.constant(name) != null || name.equals(COMPLEX_INFINITY);
  }

  /** D is a common name for a constant, and stays free as one. */
  static boolean isReserved(String name) {
    return isBuiltIn(name) && !name.equals("D");
  }

  static MellinException withoutBrackets(String name) {
    return MellinException.syntax(
        "%s is a function; its arguments go in square brackets, as in %s[...]"
            .formatted(name, name));
  }

  static MellinException notAFunction(String name) {
    return MellinException.syntax(
        "%s is not a function; write %s (...) to multiply, or %s[[...]] for a part"
            .formatted(name, name, name));
  }

  static MellinException withdrawn(String name) {
    return MellinException.undefined(name + " has no value, because its definition failed");
  }

  static MellinException unknown(String name, Collection<String> defined) {
    if (name.equals(COMPLEX_INFINITY)) {
      return MellinException.unsupported(name + " is not supported as a value");
    }
    if (FOREIGN.contains(name)) {
      return MellinException.unsupported(name + " is not supported");
    }
    SortedSet<String> known = new TreeSet<>(defined);
    known.addAll(Builtins.constantNames());
    known.addAll(Builtins.functionNames());
    known.addAll(Form.names());
    String shown = name.length() > 60 ? name.substring(0, 60) + "..." : name;
    String advice =
        Spelling.nearest(name, known)
            .map(near -> "did you mean " + near + (isFunction(near) ? "[...]?" : "?"))
            .orElse("define it first, as in " + shown + " = 1 or " + shown + "[x_] := x");
    return MellinException.syntax("unknown name " + shown + "; " + advice);
  }
}
