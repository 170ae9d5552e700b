package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.builtin.Builtins;
import dev.mellin.expressions.symbolic.Algebra;
import dev.mellin.expressions.symbolic.Calls;
import dev.mellin.expressions.symbolic.Substitution;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.term.Budget;
import dev.mellin.expressions.term.Infinite;
import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reduces the statements of one formula to exact terms. It is for one thread, and after a failure
 * only {@link #globals} may still be used.
 */
public final class Interpreter {
  private static final int MAX_RECURSION = 10_000;
  private static final int MAX_DEPTH = 100_000;

  private static final Set<String> ARITHMETIC = Set.of("Plus", "Times", "Minus", "List", "Part");
  private static final int MAX_OPEN_BRANCHES = 12;

  private final Budget budget;
  private final Shared shared;
  private final List<Symbolic> open = new ArrayList<>();
  private final Map<String, Term> indices = new HashMap<>();
  private final Whereabouts whereabouts;
  private Globals globals;
  private int digits;
  private int depth;
  private int recursion;
  private int iterations;
  private int openBranches;

  public Interpreter(Globals globals) {
    this(globals, new Shared(null));
  }

  public Interpreter(Globals globals, Shared shared) {
    this(globals, shared, new Budget(), new Whereabouts(null));
  }

  private Interpreter(Globals globals, Shared shared, Budget budget, Whereabouts whereabouts) {
    this.globals = globals;
    this.shared = shared;
    this.budget = budget;
    this.whereabouts = whereabouts;
  }

  /** A copy, whose assignments do not reach this one. */
  Interpreter fork() {
    return fork(shared, budget);
  }

  private Interpreter fork(Shared newShared, Budget newBudget) {
    Interpreter copy =
        new Interpreter(globals, newShared, newBudget, new Whereabouts(whereabouts.definition()));
    copy.indices.putAll(indices);
    copy.open.addAll(open);
    copy.depth = depth;
    copy.recursion = recursion;
    copy.iterations = iterations;
    copy.openBranches = openBranches;

    return copy;
  }

  /** A copy in which every open variable has its value. */
  Interpreter closed(Substitution values) {
    Interpreter copy = fork(new Shared(shared.calls()), new Budget());
    copy.indices.replaceAll((name, term) -> values.apply(term));
    copy.open.clear();
    copy.openBranches = 0;
    return copy;
  }

  /** The names as the statements so far have left them. */
  public Globals globals() {
    return globals;
  }

  /** The most digits that any N has asked for. */
  public OptionalInt requestedDigits() {
    return digits == 0 ? OptionalInt.empty() : OptionalInt.of(digits);
  }

  /** Whether what has run so far is only as certain as some estimate: see {@link Decisions}. */
  public boolean isDecidedByEstimate() {
    return shared.isDecidedByEstimate();
  }

  public Term run(Node statement) {
    return run(statement, Locals.NONE);
  }

  /** The value of a statement with a name left open, as a term in the given variable. */
  public Term run(Node statement, Symbolic variable) {
    return openBody(statement, variable, variable, Locals.NONE);
  }

  Term run(Node node, Locals locals) {
    return whereabouts.locating(node, () -> evaluate(node, locals));
  }

  /** One term of an infinite iteration, evaluated apart from the others. */
  Term runTerm(Map<String, Term> index, Node body, Locals locals) {
    Interpreter copy = fork(shared, new Budget());
    return copy.whereabouts.locating(body, () -> copy.term(index, body, locals));
  }

  /** The body of a form, with the variable's name standing for a term in the variable. */
  Term openBody(Node body, Symbolic variable, Term value, Locals locals) {
    Interpreter copy = fork();
    copy.open.add(variable);
    return copy.whereabouts.locating(
        body, () -> copy.evaluateWith(Map.of(variable.head(), value), body, locals));
  }

  /** One term of an iteration. In it 0^0 is 1, as a power series means it. */
  Term term(Map<String, Term> index, Node body, Locals locals) {
    iterations++;
    Term term = evaluateWith(index, body, locals);
    iterations--;
    return term;
  }

  /** Evaluates with some names hidden by values, which the functions that are called see too. */
  Term evaluateWith(Map<String, Term> values, Node body, Locals locals) {
    Map<String, @Nullable Term> hidden = new HashMap<>(2);
    Locals inner = locals;
    for (Map.Entry<String, Term> value : values.entrySet()) {
      hidden.put(value.getKey(), indices.put(value.getKey(), value.getValue()));
      inner = inner.without(value.getKey());
    }
    Term result = evaluate(body, inner);
    hidden.forEach((name, term) -> indices.compute(name, (same, current) -> term));
    return result;
  }

  /** A conditional that its open variables will decide. */
  Term branches(Term condition, Node then, @Nullable Node otherwise, Locals locals) {
    Term second = otherwise == null ? new Term.Nothing() : branch(otherwise, locals);
    return Symbolic.call("If", condition, branch(then, locals), second);
  }

  private Term branch(Node node, Locals locals) {
    Interpreter copy = fork();
    // A recursion would never reach its end, and a branch may fail where it is not taken.
    boolean recursive = whereabouts.isRecursive(node);
    try {
      return recursive || ++copy.openBranches > MAX_OPEN_BRANCHES
          ? postpone(node, locals)
          : copy.run(node, locals);
    } catch (MellinException failure) {
      Limits.checkInterrupt();
      if (failure.kind() == MellinException.Kind.SYNTAX) {
        throw failure;
      }
      return postpone(node, locals);
    }
  }

  private Term postpone(Node node, Locals locals) {
    if (open.isEmpty()) {
      throw Postponed.leak();
    }
    List<Symbolic> variables = List.copyOf(open);
    return Symbolic.opaque(new Postponed(fork(), node, locals, variables), variables);
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  Term evaluate(Node node, Locals locals) {
    blame(node);
    if (node instanceof Node.Decimal decimal) {
      return Term.of(decimal.value());
    }
    if (node instanceof Node.Text text) {
      return new Term.Text(text.text());
    }
    if (node instanceof Node.Symbol symbol) {
      return lookUp(symbol.name(), locals);
    }
    if (!(node instanceof Node.Call call)) {
      throw MellinException.syntax("'_' only marks a parameter, as in f[x_] := x");
    }
    Limits.checkInterrupt();
    if (++depth > MAX_DEPTH) {
      throw MellinException.limit("calls are nested deeper than the limit of " + MAX_DEPTH);
    }
    Term result;
    try {
      result = call(call, locals);
    } catch (Postponed.NeedsValue unknown) {
      result = postpone(call, locals);
    }
    depth--;
    return result;
  }

  Scalar number(Node node, Locals locals) {
    return number(evaluate(node, locals), node);
  }

  Scalar number(Term term, Node source) {
    blame(source);
    if (term instanceof Term.Numeric number) {
      return number.scalar();
    }
    if (term instanceof Symbolic) {
      throw new Postponed.NeedsValue();
    }
    throw term instanceof Infinite
        ? Infinite.asValue()
        : MellinException.syntax("expected a number, but got " + term.kind());
  }

  private Term lookUp(String name, Locals locals) {
    Term value = bound(name, locals);
    if (value == null) {
      value = Builtins.constant(name);
    }
    if (value != null) {
      return value;
    }
    Meaning meaning = globals.get(name);
    if (meaning instanceof Meaning.Variable variable) {
      return expand(name, new Rule(List.of(), variable.body()), List.of());
    }
    if (meaning instanceof Cases || Names.isFunction(name)) {
      throw Names.withoutBrackets(name);
    }
    throw meaning == null ? unknown(name, locals) : Names.withdrawn(name);
  }

  private Term call(Node.Call call, Locals locals) {
    String name = call.head();
    if (Reciprocal.dividesByGamma(call)) {
      return Reciprocal.of(this, call, locals);
    }
    if (Builtins.isFunction(name)) {
      List<Term> arguments = arguments(call, locals);
      Term result = builtin(name, arguments);
      if (!(result instanceof Symbolic) && Decisions.isEstimated(name, arguments)) {
        shared.decideByEstimate();
      }
      return result;
    }
    Form form = Form.named(name);
    if (form != null) {
      return form(form, call, locals);
    }
    if (bound(name, locals) != null || Builtins.constant(name) != null) {
      throw Names.notAFunction(name);
    }
    cases(name, locals);
    List<Term> arguments = arguments(call, locals);
    // Looked up again, because evaluating the arguments may have added cases.
    return expand(name, cases(name, locals).select(name, arguments, isOpen(), budget), arguments);
  }

  Term builtin(String name, List<Term> arguments) {
    Term operation = isOpen() ? null : Builtins.operation(name, arguments);
    if (operation != null) {
      return operation;
    }
    for (Term argument : arguments) {
      if (argument instanceof Infinite && !name.equals("List")) {
        return Infinite.apply(name, arguments);
      }
    }
    if (iterations > 0
        && name.equals("Power")
        && arguments.equals(List.of(Algebra.ZERO, Algebra.ZERO))) {
      return Algebra.ONE;
    }
    if (isOpen()) {
      return Calls.call(name, arguments, budget);
    }
    Map<List<Object>, Term> known = shared.calls();
    if (known == null || ARITHMETIC.contains(name)) {
      return Builtins.call(name, arguments, budget);
    }
    return known.computeIfAbsent(
        List.of(name, arguments), key -> Builtins.call(name, arguments, budget));
  }

  /** An outermost integral or sum is kept with the calls, as it depends on nothing local. */
  private Term form(Form form, Node.Call call, Locals locals) {
    Map<List<Object>, Term> known = shared.calls();
    boolean outermost =
        whereabouts.definition() == null && indices.isEmpty() && locals.values().isEmpty();
    if (known == null || !outermost || !call.assignments().isEmpty()) {
      return form.evaluate(this, call, locals);
    }
    Term value = known.get(List.of(call));
    if (value == null) {
      value = form.evaluate(this, call, locals);
      known.put(List.of(call), value);
    }
    return value;
  }

  private Cases cases(String name, Locals locals) {
    Meaning meaning = globals.get(name);
    if (meaning instanceof Cases cases) {
      return cases;
    }
    if (meaning instanceof Meaning.Variable) {
      throw Names.notAFunction(name);
    }
    throw meaning == null ? unknown(name, locals) : Names.withdrawn(name);
  }

  private List<Term> arguments(Node.Call call, Locals locals) {
    List<Term> arguments = new ArrayList<>(call.arguments().size());
    for (Node argument : call.arguments()) {
      arguments.add(evaluate(argument, locals));
    }
    blame(call);
    return arguments;
  }

  private Term expand(String name, Rule rule, List<Term> arguments) {
    if (!(rule.body() instanceof Body.Delayed delayed)) {
      Body.Immediate immediate = (Body.Immediate) rule.body();
      if (immediate.estimated()) {
        shared.decideByEstimate();
      }
      return immediate.value();
    }
    // Terms of a series are evaluated apart, but still share what a definition remembers.
    boolean remembers = iterations > 0 && !isOpen() && isRemembering(name, delayed.tree());
    Term known = remembers ? shared.remembered(delayed.tree()).get(arguments) : null;
    if (known != null) {
      return known;
    }
    budget.spend(1);
    if (++recursion > MAX_RECURSION) {
      throw MellinException.limit(
          "recursion is deeper than the limit of %s calls; does %s lack a base case?"
              .formatted(MAX_RECURSION, name));
    }
    Node caller = whereabouts.culprit();
    String outer = whereabouts.definition();
    whereabouts.moveTo(caller, name);
    Term result = evaluate(delayed.tree(), rule.bind(arguments, delayed.captured()));
    whereabouts.moveTo(caller, outer);
    recursion--;
    if (remembers) {
      shared.remembered(delayed.tree()).put(arguments, result);
    }
    return result;
  }

  private static boolean isRemembering(String name, Node body) {
    return body instanceof Node.Call set && set.isCallOf("Set") && set.argument(0).isCallOf(name);
  }

  private MellinException unknown(String name, Locals locals) {
    List<String> defined = new ArrayList<>(globals.names());
    defined.addAll(indices.keySet());
    defined.addAll(locals.values().keySet());
    defined.removeIf(String::isEmpty);
    return Names.unknown(name, defined);
  }

  /** The value of a parameter or of an index. */
  @Nullable Term bound(String name, Locals locals) {
    Term parameter = locals.get(name);
    return parameter == null ? indices.get(name) : parameter;
  }

  boolean knows(String name, Locals locals) {
    return bound(name, locals) != null || globals.get(name) != null || Names.isBuiltIn(name);
  }

  /** Makes the next failure point at this node. */
  void blame(Node node) {
    whereabouts.blame(node);
  }

  void update(UnaryOperator<Globals> change) {
    globals = change.apply(globals);
  }

  void requestDigits(int requested) {
    digits = Math.max(digits, requested);
  }

  Shared shared() {
    return shared;
  }

  Budget budget() {
    return budget;
  }
}
