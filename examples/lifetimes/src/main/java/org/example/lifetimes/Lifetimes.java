package org.example.lifetimes;

import dev.mellin.distributions.Lifetime;
import dev.mellin.value.Value;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Prints a moment of a transmuted exponential-Weibull law, and five draws from it. */
final class Lifetimes {
  private static final Lifetime LAW = Lifetime.tew(1, "1.1", "1.5", "-0.5");

  private Lifetimes() {}

  static Value secondMoment() {
    return LAW.moment(2).evaluate(30);
  }

  static DoubleStream draws(int count) {
    return LAW.inDoubles().createSampler(new SplittableRandom(7)::nextLong).samples(count);
  }

  public static void main(String[] args) {
    System.out.println(secondMoment());
    draws(5).forEach(System.out::println);
  }
}
