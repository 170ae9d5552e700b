package dev.mellin.expressions;

import dev.mellin.expressions.interpreter.Globals;
import dev.mellin.expressions.syntax.AssignedNames;
import dev.mellin.expressions.syntax.Parser;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.Exact;
import dev.mellin.special.input.Inputs;
import dev.mellin.value.MellinException;

/**
 * The variables and functions that a formula may use beside the built-in ones. Immutable.
 *
 * <pre>{@code
 * Definitions known = Definitions.none().with("k", "3/2");
 * Result result = Formula.parse("Gamma[1 + 1/k]").run(known).evaluate(30);
 * }</pre>
 */
public final class Definitions {
  private static final Definitions NONE = new Definitions(Globals.NONE);

  private final Globals globals;

  Definitions(Globals globals) {
    this.globals = globals;
  }

  /** The built-in names alone. */
  public static Definitions none() {
    return NONE;
  }

  /**
   * These definitions with one variable set.
   *
   * @param number any of the numbers that {@link Exact#of} takes
   * @throws MellinException if the name is built in or is no name, or the number cannot be read
   */
  public Definitions with(String name, Object number) {
    String plain = Parser.name(name);
    Globals.checkAssignable(plain);
    return new Definitions(globals.withValue(plain, Term.of(Inputs.scalar(number))));
  }

  /**
   * The definitions to go on with after a text that could not be parsed, or whose run was given up.
   * The names that it set out to define have no value, rather than silently an older one.
   */
  public Definitions afterFailureOf(String text) {
    return new Definitions(globals.withdraw(AssignedNames.in(text)));
  }

  Globals globals() {
    return globals;
  }
}
