import org.jspecify.annotations.NullMarked;

/** Lifetime families as a baseline under generators, at any precision and in doubles. */
@NullMarked
module dev.mellin.distributions {
  requires transitive dev.mellin.special;
  requires transitive org.apache.commons.rng.api;
  requires transitive org.apache.commons.statistics.distribution;
  requires org.apache.commons.numbers.gamma;
  requires static org.jspecify;

  exports dev.mellin.distributions;
  exports dev.mellin.distributions.data;
  exports dev.mellin.distributions.inference;
  exports dev.mellin.distributions.arithmetic to
      dev.mellin.expressions;
  exports dev.mellin.distributions.law to
      dev.mellin.expressions;
  exports dev.mellin.distributions.property to
      dev.mellin.expressions;
  exports dev.mellin.distributions.published to
      dev.mellin.cli;
  exports dev.mellin.distributions.representation to
      dev.mellin.expressions;
}
