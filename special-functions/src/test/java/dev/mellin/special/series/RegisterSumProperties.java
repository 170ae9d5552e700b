package dev.mellin.special.series;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.PowerSeries;
import dev.mellin.special.exact.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The sum in place, with its one bound, against the same terms in balls at a higher precision. */
class RegisterSumProperties {
  private static Scalar parameter(Random random, boolean shortOnly) {
    Scalar fraction = Scalar.of(random.nextInt(400) - 200, 1 + random.nextInt(20));
    return switch (random.nextInt(shortOnly ? 6 : 9)) {
      case 0 -> fraction.add(Scalar.I.multiply(Scalar.of(random.nextInt(60) - 30, 7)));
      case 1 -> Scalar.of(random.nextInt(12) - 8);
      case 2 -> Scalar.of(1, 100_003).add(-random.nextInt(9));
      case 6 -> fraction.add(Scalar.PI);
      case 7 -> fraction.add(Scalar.of(2).sqrt().multiply(Scalar.I));
      case 8 -> Scalar.of(10).pow(-9 - random.nextInt(40)).add(-random.nextInt(9));
      default -> fraction;
    };
  }

  @Property(seed = "24", tries = 1500)
  void holdsTheSumAndIsAsSharpAsPlanned(@ForAll long seed) {
    Random random = new Random(seed);
    int order = random.nextBoolean() ? 1 : random.nextInt(4);
    boolean shortOnly = random.nextBoolean();
    List<Scalar> alphas = new ArrayList<>();
    List<Scalar> betas = new ArrayList<>(List.of(Scalar.ONE));
    for (int j = random.nextInt(5); j > 0; j--) {
      betas.add(parameter(random, shortOnly));
      if (random.nextBoolean()) {
        alphas.add(parameter(random, shortOnly));
      }
    }
    Scalar w = parameter(random, false).multiply(Scalar.of(1 + random.nextInt(40), 20));
    Assume.that(!w.isZero());
    TermRatio ratio = TermRatio.of(w, alphas, betas, order);
    Assume.that(ratio.length() > 0);
    double tolerance = -10 - random.nextInt(200);
    Truncation cut = Truncation.of(ratio, TermRatio.ENDLESS, tolerance, 3000);
    Assume.that(cut != null && RegisterSum.fits(ratio, cut));
    int prec = (int) cut.bits(tolerance) + 1;
    PowerSeries sum = RegisterSum.of(ratio, cut, prec);
    Assume.that(sum != null);
    PowerSeries sharp = BallSum.of(ratio, cut.terms(), prec + 800).sum();
    for (int k = 0; k < ratio.length(); k++) {
      Ball own = sum.get(k);
      assertThat(sharp.get(k).logRadius()).isLessThan(own.logRadius() - 30);
      assertThat(own.overlaps(sharp.get(k))).isTrue();
      assertThat(own.logRadius()).isLessThan(tolerance + 1 + 4 * k);
    }
  }
}
