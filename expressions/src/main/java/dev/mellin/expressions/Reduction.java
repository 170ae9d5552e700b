package dev.mellin.expressions;

import dev.mellin.expressions.notation.Latex;
import dev.mellin.expressions.notation.WolframText;
import dev.mellin.expressions.reduction.Rewriter;
import dev.mellin.expressions.reduction.Writer;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Parser;
import dev.mellin.expressions.term.Exhaustion;
import dev.mellin.expressions.term.Term;
import dev.mellin.value.MellinException;
import java.util.List;

/**
 * An expression with free symbols, rewritten exactly. It equals the original wherever the
 * conditions hold and the original has a value. Immutable.
 *
 * <pre>{@code
 * Reduction.of("MeijerG[{{}, {}}, {{0, 0}, {}}, z]", Goal.NAMED).result().wolfram()
 * }</pre>
 *
 * @param result the rewritten expression
 * @param conditions those of all the steps, each once
 * @param steps the names of the rules that were used, in order
 */
public record Reduction(Written result, List<Written> conditions, List<String> steps) {
  /** How far to rewrite. Orders are lowered and power integrals done for every goal. */
  public enum Goal {
    /** Ψ to Fox's H. */
    H,
    /** On from H to Meijer's G, for rational scales. */
    G,
    /** Ψ, H and G to sums of pFq. */
    PFQ,
    /** To named functions, as far as they are known. */
    NAMED
  }

  /**
   * A formula in two notations. Immutable.
   *
   * @param wolfram text that {@link Formula#parse} reads
   * @param latex LaTeX with amsmath, for math mode
   */
  public record Written(String wolfram, String latex) {}

  /** Copies the lists. */
  public Reduction {
    conditions = List.copyOf(conditions);
    steps = List.copyOf(steps);
  }

  /**
   * Rewrites one expression.
   *
   * @throws MellinException if it cannot be read
   */
  public static Reduction of(String expression, Goal goal) {
    return Exhaustion.guard(() -> reduce(Parser.statements(expression), goal));
  }

  private static Reduction reduce(List<Node> statements, Goal goal) {
    if (statements.size() != 1) {
      throw MellinException.syntax("a reduction takes one expression, with no definitions");
    }
    Rewriter rewriter =
        switch (goal) {
          case H -> Rewriter.toH();
          case G -> Rewriter.toG();
          case PFQ -> Rewriter.toPfq();
          case NAMED -> Rewriter.toNames();
        };
    Written result = written(rewriter.reduce(statements.get(0)));
    List<Rewriter.Use> uses = rewriter.uses();
    return new Reduction(
        result,
        uses.stream()
            .flatMap(use -> use.conditions().stream())
            .map(Reduction::written)
            .distinct()
            .toList(),
        uses.stream().map(Rewriter.Use::rule).distinct().toList());
  }

  private static Written written(Term term) {
    Node tree = Writer.write(term);
    return new Written(WolframText.of(tree), Latex.of(tree));
  }
}
