package dev.mellin.expressions.builtin;

import dev.mellin.expressions.term.Budget;
import dev.mellin.expressions.term.Infinite;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.functions.GammaFunctions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The catalogue of built-in constants and functions, by name. */
public final class Builtins {
  private static final Map<String, Term> CONSTANTS =
      Map.of(
          "Pi",
          Term.of(Scalar.PI),
          "E",
          Term.of(Scalar.E),
          "I",
          Term.of(Scalar.I),
          "EulerGamma",
          Term.of(GammaFunctions.eulerGamma()),
          "Degree",
          Term.of(Scalar.PI.divide(Scalar.of(180))),
          "Method",
          new Term.Text("Method"),
          "Infinity",
          Infinite.POSITIVE,
          "True",
          new Term.Truth(true),
          "False",
          new Term.Truth(false));

  /** The commonest come first. A name belongs to one group. */
  private static final List<Group> GROUPS =
      List.of(
          new Group(Arithmetic::all),
          new Group(Special::all),
          new Group(Elementary::all),
          new Group(Lists::all),
          new Group(Comparisons::all),
          new Group(Discrete::all),
          new Group(Families::all),
          new Group(Statistics::all));

  /** Functions that are set up on first use, since linking them all would slow every start. */
  private static final class Group {
    private final Supplier<List<Builtin>> source;
    private volatile @Nullable Map<String, List<Builtin>> byName;

    Group(Supplier<List<Builtin>> source) {
      this.source = source;
    }

    Map<String, List<Builtin>> byName() {
      Map<String, List<Builtin>> known = byName;
      if (known == null) {
        known = new HashMap<>();
        for (Builtin builtin : source.get()) {
          known.computeIfAbsent(builtin.usage().name(), name -> new ArrayList<>()).add(builtin);
        }
        byName = known;
      }
      return known;
    }
  }

  private Builtins() {}

  private static List<Builtin> overloads(String name) {
    for (Group group : GROUPS) {
      List<Builtin> found = group.byName().get(name);
      if (found != null) {
        return found;
      }
    }
    return List.of();
  }

  public static boolean isFunction(String name) {
    return !overloads(name).isEmpty();
  }

  public static Set<String> constantNames() {
    return CONSTANTS.keySet();
  }

  public static List<String> functionNames() {
    return GROUPS.stream().flatMap(group -> group.byName().keySet().stream()).toList();
  }

  public static @Nullable Term constant(String name) {
    return CONSTANTS.get(name);
  }

  /** Calls one of the {@link #functionNames}. */
  public static Term call(String name, List<Term> arguments, Budget budget) {
    Builtin builtin = overload(name, arguments.size());
    return builtin.body().apply(new Arguments(builtin.usage(), arguments, budget));
  }

  /** The sum, product, negative or inverse of plain numbers, with no look-up; otherwise null. */
  public static @Nullable Term operation(String name, List<Term> arguments) {
    int count = arguments.size();
    if (count == 0 || count > 2 || !(arguments.get(0) instanceof Term.Numeric first)) {
      return null;
    }
    if (count == 1) {
      return name.equals("Minus") ? Term.of(first.scalar().negate()) : null;
    }
    if (!(arguments.get(1) instanceof Term.Numeric second)) {
      return null;
    }
    Scalar value = Arithmetic.operation(name, first.scalar(), second.scalar());
    return value == null ? null : Term.of(value);
  }

  /** Whether a function is one of numbers, which applies to lists element by element. */
  public static boolean threads(String name, int arguments) {
    return overload(name, arguments).threads();
  }

  private static Builtin overload(String name, int arguments) {
    List<Builtin> overloads = overloads(name);
    for (Builtin builtin : overloads) {
      if (builtin.usage().accepts(arguments)) {
        return builtin;
      }
    }
    throw Usage.mismatch(overloads.stream().map(Builtin::usage).toList(), arguments);
  }
}
