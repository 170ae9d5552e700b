package dev.mellin.cli.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** How statistical results are written, in any locale. */
public final class Numerals {
  /** Stands for a value that is withheld. */
  public static final String NONE = "-";

  private Numerals() {}

  /** Rounds to significant digits, with an exponent only for very large and very small numbers. */
  public static String rounded(BigDecimal x, int digits) {
    BigDecimal value = x.round(new MathContext(digits)).stripTrailingZeros();
    int exponent = value.precision() - value.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? value.toPlainString()
        : value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  public static String rounded(double x, int digits) {
    return Double.isFinite(x) ? rounded(BigDecimal.valueOf(x), digits) : NONE;
  }

  /** Writes all that was computed, so that a program can evaluate the same law again. */
  public static String full(BigDecimal x) {
    return rounded(x, 17);
  }

  public static String fixed(double x, int places) {
    return Math.abs(x) < 1e9 ? String.format(Locale.ROOT, "%." + places + "f", x) : rounded(x, 6);
  }

  public static String percent(double level) {
    return rounded(100 * level, 8) + "%";
  }
}
