package dev.mellin.expressions;

import dev.mellin.expressions.interpreter.Decisions;
import dev.mellin.expressions.interpreter.Globals;
import dev.mellin.expressions.interpreter.Interpreter;
import dev.mellin.expressions.syntax.AssignedNames;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Parser;
import dev.mellin.expressions.term.Exhaustion;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.functions.Preparation;
import dev.mellin.value.MellinException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed text of the language: any number of statements, of which the last gives the value.
 * Immutable.
 *
 * <pre>{@code
 * Result result = Formula.parse("f[x_] := Gamma[x]^2; f[1/2]").evaluate(50);
 * }</pre>
 */
public final class Formula {
  /** The most characters that a formula may have. */
  public static final int MAX_LENGTH = 10_000_000;

  /** A thread with a stack of this many bytes can reach every documented limit on depth. */
  public static final long STACK_SIZE = 256L << 20;

  private final List<Node> statements;
  private final boolean assigns;

  private final @Nullable Preparation preparation;

  private Formula(List<Node> statements, @Nullable Preparation preparation) {
    this.statements = statements;
    this.preparation = preparation;
    this.assigns = statements.stream().anyMatch(statement -> !statement.assignments().isEmpty());
  }

  /**
   * Reads a formula. Its names are not looked up until it is run.
   *
   * @throws MellinException with the column, if the text is not in the language or is past a limit
   */
  public static Formula parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw MellinException.limit(
          "the formula is longer than the limit of " + MAX_LENGTH + " characters");
    }
    return Exhaustion.guard(() -> new Formula(Parser.statements(text), null));
  }

  /** Whether there is something to print: false if the formula is empty or ends in a definition. */
  public boolean hasValue() {
    return !statements.isEmpty() && !statements.get(statements.size() - 1).isAssignment();
  }

  /**
   * If false, running this formula leaves the definitions as they are, so the next need not wait.
   */
  public boolean mayChange(Definitions definitions) {
    return assigns || definitions.globals().assignWhenUsed();
  }

  /**
   * The value of a formula that needs no earlier definitions.
   *
   * @param digits the significant digits wanted, unless the formula asks for others with N
   * @throws MellinException if no value can be given
   */
  public Result evaluate(int digits) {
    return run(Definitions.none()).evaluate(digits);
  }

  /** Runs the statements in exact arithmetic. A failure is not thrown, but kept in the outcome. */
  public Outcome run(Definitions definitions) {
    return preparation == null
        ? interpret(definitions)
        : preparation.during(() -> interpret(definitions));
  }

  /**
   * The same formula, for running at many points. Its calls of MeijerG, FoxH, FoxWrightPsi and
   * MittagLefflerE keep their residues and contour nodes while their parameters stay the same.
   * Threads may share it.
   */
  public Formula prepared() {
    return new Formula(statements, new Preparation());
  }

  private Outcome interpret(Definitions definitions) {
    Interpreter interpreter = new Interpreter(definitions.globals());
    Term last = new Term.Nothing();
    for (int i = 0; i < statements.size(); i++) {
      Node statement = statements.get(i);
      try {
        last = Exhaustion.guard(() -> interpreter.run(statement));
      } catch (MellinException failure) {
        Globals globals = interpreter.globals();
        for (Node unfinished : statements.subList(i, statements.size())) {
          globals = globals.withdraw(AssignedNames.in(unfinished));
        }
        return Outcome.failed(new Definitions(globals), failure);
      }
    }
    if (interpreter.isDecidedByEstimate()) {
      last = Decisions.asEstimate(last);
    }
    return Outcome.of(new Definitions(interpreter.globals()), last, interpreter.requestedDigits());
  }
}
