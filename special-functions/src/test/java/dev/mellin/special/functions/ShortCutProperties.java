package dev.mellin.special.functions;

import static dev.mellin.special.Samples.assertAgree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mellin.special.Samples;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.kernel.Kernel;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The ways in which pFq spares itself a kernel give balls that overlap the kernel's. */
class ShortCutProperties {
  private static List<Scalar> parameters(Random random, int count) {
    return Stream.generate(() -> Scalar.of(Samples.number(random, 6)))
        .filter(x -> !x.isNonPositiveInteger())
        .limit(count)
        .toList();
  }

  private static Scalar direction(Random random) {
    Scalar turn = Scalar.of(3, 5).add(Scalar.I.multiply(Scalar.of(4, 5)));
    return turn.pow(random.nextInt(3)).multiply(Scalar.I.pow(random.nextInt(4)));
  }

  private static void compare(List<Scalar> a, List<Scalar> b, Scalar z, Enclosure quick) {
    Scalar integral = WrightIntegral.of(Kernel.of(Hypergeometric.factors(a, b), z), z, null);
    assertAgree(quick.ball(), integral.ball(160), 50);
  }

  @Property(seed = "28", tries = 120)
  void theDivergentSeriesHoldsTheBorelSum(@ForAll long seed) {
    Random random = new Random(seed);
    List<Scalar> a = parameters(random, 2);
    Scalar z = direction(random).divide(50 + random.nextInt(200));
    Enclosure quick = Hypergeometric.pfq(a, List.of(), z).enclose(64);
    Assume.that(quick.method().equals("asymptotic series"));
    compare(a, List.of(), z, quick);
  }

  @Property(seed = "29", tries = 60)
  void pfaffsTransformationHoldsTheContinuation(@ForAll long seed) {
    Random random = new Random(seed);
    List<Scalar> a = parameters(random, 2);
    List<Scalar> b = parameters(random, 1);
    Scalar z = direction(random).multiply(Scalar.of(75 + random.nextInt(50), 100));
    Assume.that(z.toComplex().re() < -0.3);
    Enclosure quick = Hypergeometric.pfq(a, b, z).enclose(80);
    assertThat(quick.method()).isIn("power series", "terminating series", "");
    compare(a, b, z, quick);
  }
}
