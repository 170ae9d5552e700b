package dev.mellin.expressions.symbolic;

import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.exact.Scalar;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How far from 1 the numbers in a term are. The term may change its habit at such a scale, as
 * Erf[10^300 x] does, so samples near a point must be closer than that.
 */
public final class Extent {
  private static final int MOST = 1 << 14;

  private final Set<Term> seen = new HashSet<>();
  private long size;
  private long length;

  public Extent(List<Term> terms) {
    terms.forEach(this::visit);
  }

  /** The largest |log2| of a number. */
  public int size() {
    return (int) Math.min(size, MOST);
  }

  /** The same, or the bits of the longest fraction if they are more: 1 + 10^-50 has 167. */
  public int length() {
    return (int) Math.min(Math.max(size, length), MOST);
  }

  private void visit(Term term) {
    if (term instanceof Term.Numeric number) {
      visit(number.scalar());
    } else if (term instanceof Term.Distribution distribution) {
      distribution.law().values().forEach(this::visit);
    } else if (term instanceof Term.Items list) {
      list.items().forEach(this::visit);
    } else if (term instanceof Symbolic call && seen.add(call)) {
      call.arguments().forEach(this::visit);
    }
  }

  private void visit(Scalar number) {
    Ball rough = number.ball(64);
    size = rough.mayBeZero() ? size : Math.max(size, Math.abs(rough.magnitude()));
    length = Math.max(length, number.bitLength());
  }
}
