package dev.mellin.validation;

import java.util.Locale;

/** What a check concludes. Only {@link #HOLDS} speaks for a claim. */
public enum Verdict {
  /** The sides agreed wherever they were compared. That is evidence, and no proof. */
  HOLDS,
  /** At some point the sides differ, or only one has a value. */
  FAILS,
  /** A series or an integral diverges at every generic point. */
  DIVERGES,
  /** The claim cannot be read, or a side has a value at no point. */
  ILL_FORMED,
  /** No counterexample was found, but too much could not be evaluated. */
  UNDECIDED;

  /** Returns the verdict as it is printed, such as {@code ill-formed}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
