package dev.mellin.validation;

import dev.mellin.validation.probe.Range;
import dev.mellin.value.MellinException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A formula that is said to be true wherever its variables lie in their ranges. Immutable.
 *
 * <pre>{@code
 * Claim claim = Claim.of("Abs[a - b] == a - b", "a=0..1", "b=0..1").when("a >= b");
 * }</pre>
 *
 * <p>A formula is read only when it is checked, and one that cannot be read is {@link
 * Verdict#ILL_FORMED}.
 */
public final class Claim {
  /** Words about a claim, which play no part in its verdict. */
  record Remarks(String id, String about, String note, boolean extraction) {}

  /**
   * Where and how the formula is read.
   *
   * @param points the most points to try; 0 for as many as the ranges call for
   * @param real whether a side that is not real counts as having no value
   */
  record Domain(
      List<String> ranges, String condition, String definitions, int points, boolean real) {
    Domain {
      ranges = List.copyOf(ranges);
    }
  }

  private final String formula;
  private final Domain domain;
  private final Remarks remarks;
  private final @Nullable Claim correction;

  Claim(String formula, Domain domain, Remarks remarks, @Nullable Claim correction) {
    this.formula = formula;
    this.domain = domain;
    this.remarks = remarks;
    this.correction = correction;
  }

  /**
   * Returns a claim with the id {@code claim}.
   *
   * @param formula {@code LHS == RHS}, a chain of equations, an inequality, or several joined by
   *     {@code &&}; definitions may go before it, as in {@code f[x_] := x^2; f[2 a] == 4 f[a]}
   * @param ranges one for each variable: an interval {@code x=0.1..Pi} or {@code x=(0..1]},
   *     integers {@code n=int:1..6}, values {@code k=1/2,1,2}, or a rectangle {@code z=-1-I..2+3I}.
   *     Those that the formula does not use are ignored
   * @throws MellinException if a range is unreadable, empty or infinite, or a variable has two
   */
  public static Claim of(String formula, String... ranges) {
    Set<String> names = new HashSet<>();
    for (String range : ranges) {
      String name = Range.parse(range).name();
      if (!names.add(name)) {
        throw MellinException.syntax(name + " has two ranges");
      }
    }
    return new Claim(
        formula,
        new Domain(List.of(ranges), "", "", 0, false),
        new Remarks("claim", "", "", false),
        null);
  }

  /**
   * Returns the same claim for the points at which a condition, such as {@code a > b}, is true. It
   * takes the place of any earlier condition.
   */
  public Claim when(String condition) {
    Domain narrowed =
        new Domain(domain.ranges, condition, domain.definitions, domain.points, domain.real);
    return new Claim(formula, narrowed, remarks, correction);
  }

  /** Returns another formula, such as a repair, over the same domain and with no correction. */
  public Claim restated(String newFormula) {
    return new Claim(newFormula, domain, remarks, null);
  }

  /** Returns the name of this claim, which is unique in its file. */
  public String id() {
    return remarks.id;
  }

  /** Returns the formula as it was written. */
  public String formula() {
    return formula;
  }

  /** Returns the ranges as they were written. */
  public List<String> ranges() {
    return domain.ranges;
  }

  /** Returns what a point must satisfy, or an empty string. */
  public String condition() {
    return domain.condition;
  }

  /** Returns the definitions that its file gives to this claim, one a line. */
  public String definitions() {
    return domain.definitions;
  }

  /** Returns what its file says the formula is for, or an empty string. */
  public String about() {
    return remarks.about;
  }

  /** Returns what its file says is wrong with the formula, or an empty string. */
  public String note() {
    return remarks.note;
  }

  /** Returns whether its file says that a slip may have come from copying the source's text. */
  public boolean mayBeMiscopied() {
    return remarks.extraction;
  }

  /** Returns what its file says should have been claimed. */
  public Optional<Claim> correction() {
    return Optional.ofNullable(correction);
  }

  Domain domain() {
    return domain;
  }

  /** Returns the id and the formula, which serve as the name of a parameterized test. */
  @Override
  public String toString() {
    return id() + ": " + formula;
  }
}
