package dev.mellin.special.ball;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** π and log 2, from Machin-like formulas, and the logarithms of small integers. */
public final class Constants {
  private static final CachedConstant PI =
      new CachedConstant(
          prec -> arc(5, -1, prec).scale(4).subtract(arc(239, -1, prec).scale(2), prec));

  private static final CachedConstant LOG_2 =
      new CachedConstant(
          prec ->
              arc(26, 1, prec)
                  .multiply(18, prec)
                  .subtract(arc(4801, 1, prec).scale(1), prec)
                  .add(arc(8749, 1, prec).scale(3), prec));

  /** Logarithms are kept for integers below this, up to so many bits: 0.2 MB for the primes. */
  private static final int KEPT = 2048;

  private static final int KEPT_PRECISION = 4200;
  private static final Map<Integer, CachedConstant> LOGS = new ConcurrentHashMap<>();

  private Constants() {}

  public static Ball pi(int prec) {
    return PI.get(prec);
  }

  /** Returns log n, for n ≥ 2. */
  public static Ball log(int n, int prec) {
    return n >= KEPT || prec > KEPT_PRECISION
        ? Logarithm.log(Ball.of(n), prec)
        : LOGS.computeIfAbsent(n, m -> new CachedConstant(bits -> Logarithm.log(Ball.of(m), bits)))
            .get(prec);
  }

  public static Ball log2(int prec) {
    return LOG_2.get(prec);
  }

  /**
   * Returns Σ sign^k / ((2k + 1) m^(2k + 1)): arctan(1/m) for sign -1, and artanh(1/m) for sign 1.
   * The terms from the nth on add up to less than m^-2n.
   */
  private static Ball arc(int m, int sign, int prec) {
    int terms = (int) (prec * Ball.LN2 / (2 * Math.log(m))) + 2;
    Ball sum =
        BinarySplitting.sum(
            k -> Ball.of(sign * (2 * k + 1)), k -> Ball.of((2 * k + 3) * m * m), terms, prec);
    return sum.divide(m, prec).widen(-2.0 * terms * Math.log(m), true, prec);
  }
}
