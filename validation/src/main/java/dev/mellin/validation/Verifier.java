package dev.mellin.validation;

import dev.mellin.special.decimal.Evaluation;
import dev.mellin.value.MellinException;
import java.time.Duration;

/**
 * Checks claims numerically: at generic points of their ranges, and then at the ends, corners and
 * other points where slips hide. Immutable and thread-safe.
 *
 * <pre>{@code
 * Verifier.standard().assertHolds(Claim.of("Gamma[x + 1] == x Gamma[x]", "x=0.1..5"));
 * }</pre>
 */
public final class Verifier {
  private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);
  private static final Verifier STANDARD = new Verifier(30, 1, 0, Duration.ofSeconds(30), false);

  private final int digits;
  private final long seed;
  private final int points;
  private final Duration timeout;
  private final boolean repair;

  private Verifier(int digits, long seed, int points, Duration timeout, boolean repair) {
    this.digits = digits;
    this.seed = seed;
    this.points = points;
    this.timeout = timeout;
    this.repair = repair;
  }

  /** Returns the verifier with 30 digits, the seed 1, 30 seconds a point, and no repairs. */
  public static Verifier standard() {
    return STANDARD;
  }

  /**
   * Returns one for which sides agree if they are within a relative 10<sup>-digits</sup>.
   *
   * @throws MellinException if no value can be asked for with so few or so many digits
   */
  public Verifier withDigits(int newDigits) {
    Evaluation.checkDigits(newDigits);
    return new Verifier(newDigits, seed, points, timeout, repair);
  }

  /** Returns one that chooses other generic points. The same seed gives the same points. */
  public Verifier withSeed(long newSeed) {
    return new Verifier(digits, newSeed, points, timeout, repair);
  }

  /**
   * Returns one that tries at most this many points, in place of any number that a claim gives.
   *
   * @throws MellinException if the number is not positive
   */
  public Verifier withPoints(int most) {
    if (most < 1) {
      throw MellinException.syntax("the number of points must be positive");
    }
    return new Verifier(digits, seed, most, timeout, repair);
  }

  /**
   * Returns one that skips a point after this long, and gives up on a claim after three such.
   *
   * @throws MellinException if the time is not positive
   */
  public Verifier withTimeout(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw MellinException.syntax("the timeout must be positive");
    }
    return new Verifier(digits, seed, points, time.compareTo(LONGEST) < 0 ? time : LONGEST, repair);
  }

  /**
   * Returns one that also looks for single edits which make a claim hold, for up to twice the
   * timeout. It does so unless the verdict is {@link Verdict#HOLDS} or {@link Verdict#UNDECIDED}.
   */
  public Verifier withRepairs() {
    return new Verifier(digits, seed, points, timeout, true);
  }

  /**
   * Checks a claim, and its correction if it has one. Whatever is wrong with a claim is told by the
   * finding, and is not thrown.
   *
   * @throws MellinException if the thread is interrupted, which stops the check
   */
  public Finding check(Claim claim) {
    Trial trial = new Trial(this, claim);
    Finding.Evidence evidence = trial.run();
    boolean mendable =
        evidence.verdict() != Verdict.HOLDS && evidence.verdict() != Verdict.UNDECIDED;
    Finding correction =
        claim
            .correction()
            .map(other -> new Finding(other, new Trial(this, other).run(), null, null))
            .orElse(null);
    return new Finding(claim, evidence, correction, repair && mendable ? trial.repairs() : null);
  }

  /**
   * Checks a claim in a test of any framework.
   *
   * @throws AssertionError with the whole finding, if the verdict is not {@link Verdict#HOLDS}
   * @throws MellinException if the thread is interrupted
   */
  public void assertHolds(Claim claim) {
    Finding finding = check(claim);
    if (!finding.holds()) {
      throw new AssertionError(claim + "\n" + finding);
    }
  }

  int digits() {
    return digits;
  }

  long seed() {
    return seed;
  }

  /** 0 leaves the number to each claim. */
  int points() {
    return points;
  }

  Duration timeout() {
    return timeout;
  }
}
