package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.builtin.Usage;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Node.Call;
import dev.mellin.expressions.term.Term;
import dev.mellin.value.MellinException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A built-in function that receives its arguments unevaluated. */
record Form(Evaluator evaluator, List<Usage> usages) {
  private static final Map<String, Form> ALL =
      Stream.of(
              of(Assignment::immediate, "Set[name, value]"),
              of(Assignment::delayed, "SetDelayed[name, value]"),
              of(Control::compound, "CompoundExpression[first, ...]"),
              of(Control::ifThen, "If[condition, then]", "If[condition, then, else]"),
              of(Control::which, "Which[condition, value, ...]"),
              of(Control::and, "And[...]"),
              of(Control::or, "Or[...]"),
              of(Control::digits, "N[expression]", "N[expression, digits]"),
              of(
                  Control::piecewise,
                  "Piecewise[{{value, condition}...}]",
                  "Piecewise[{{value, condition}...}, default]"),
              of(Calculus::integrate, "Integrate[f, {x, a, b}, ...]"),
              of(Calculus::integrate, "NIntegrate[f, {x, a, b}, ...]"),
              of(Calculus::derivative, "D[f, x, ...]"),
              of(Calculus::limit, "Limit[f, x -> a]", "Limit[f, x -> a, Direction -> side]"),
              of(Calculus::replace, "ReplaceAll[expression, x -> a]"),
              of(Iteration::sum, "NSum[term, {i, first, last}, ...]"),
              of(Iteration::table, "Table[element, {i, first, last}, ...]"),
              of(Iteration::sum, "Sum[term, {i, first, last}, ...]"),
              of(Iteration::product, "Product[factor, {i, first, last}, ...]"))
          .collect(Collectors.toUnmodifiableMap(form -> form.usages.get(0).name(), form -> form));

  /** Wolfram's options for tuning and for assumptions, and the forms that it gives them to. */
  private static final Set<String> OPTIONS =
      Set.of(
          "WorkingPrecision",
          "PrecisionGoal",
          "AccuracyGoal",
          "MaxRecursion",
          "MinRecursion",
          "MaxPoints",
          "NSumTerms",
          "Method",
          "Assumptions",
          "GenerateConditions");

  private static final Set<String> RANGING =
      Set.of("Integrate", "NIntegrate", "Sum", "NSum", "Product", "Limit");

  /** The code of a form. */
  interface Evaluator {
    Term evaluate(Interpreter interpreter, Call call, Locals locals);
  }

  private static Form of(Evaluator evaluator, String... usages) {
    return new Form(evaluator, Arrays.stream(usages).map(Usage::of).toList());
  }

  static @Nullable Form named(String name) {
    return ALL.get(name);
  }

  static Set<String> names() {
    return ALL.keySet();
  }

  Term evaluate(Interpreter interpreter, Call call, Locals locals) {
    if (!call.arguments().isEmpty()
        && call.argument(call.arguments().size() - 1) instanceof Call rule
        && rule.isCallOf("Rule")
        && !rule.arguments().isEmpty()
        && rule.argument(0) instanceof Node.Symbol option
        && OPTIONS.contains(option.name())
        && RANGING.contains(call.head())) {
      interpreter.blame(option);
      throw MellinException.unsupported(
          "leave out the option "
              + option.name()
              + "; only the digits can be set, as in N[..., 50]");
    }
    for (Usage usage : usages) {
      if (usage.accepts(call.arguments().size())) {
        return evaluator.evaluate(interpreter, call, locals);
      }
    }
    throw Usage.mismatch(usages, call.arguments().size());
  }
}
