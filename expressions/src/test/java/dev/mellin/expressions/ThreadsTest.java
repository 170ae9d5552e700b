package dev.mellin.expressions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mellin.distributions.DoubleLifetime;
import dev.mellin.distributions.Lifetime;
import dev.mellin.special.Exact;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Many threads at mixed precisions get the digits that one thread gets. */
class ThreadsTest {
  private static final int THREADS = 8;
  private static final List<Integer> DIGITS = List.of(8, 20, 33, 50);
  private static final List<String> FORMULAS =
      List.of(
          "MeijerG[{{}, {}}, {{0, 0, 1/2}, {}}, u]",
          "FoxH[{{{1/3, 1/2}}, {}}, {{{0, 1}}, {}}, u] + GoyalLaddhaPhi[3/2, -1/2, u, 1]",
          "Integrate[Exp[-x] Sqrt[u + x], {x, 0, Infinity}]",
          "f[0] = 1; f[n_] := f[n] = f[n - 1] u/n^2; Sum[f[n], {n, 0, Infinity}]",
          "D[Zeta[s], s] /. s -> u",
          "Variance[KwEW[1, 1, 2, u, 5/2]]");

  @Test
  void sharedObjectsGiveTheDigitsOfFreshOnes() throws Exception {
    List<Supplier<IntFunction<Object>>> makers = new ArrayList<>();
    for (String text : FORMULAS) {
      makers.add(() -> Formula.parse(text).run(point())::evaluate);
      makers.add(
          () -> {
            Formula formula = Formula.parse(text).prepared();
            Definitions point = point();
            return digits -> formula.run(point).evaluate(digits);
          });
    }
    makers.add(() -> Lifetime.tew(1, "1.1", "1.5", "-0.5").moment(2)::evaluate);
    makers.add(() -> Lifetime.brxew("0.6", 4, "0.5").quantile("0.3")::evaluate);
    makers.add(
        () -> {
          DoubleLifetime law = DoubleLifetime.of("MOEW", 0.5, 2, 3, 4);
          return seed ->
              law.getMean()
                  + law.createSampler(new SplittableRandom(seed)::nextLong).samples(50).sum();
        });

    // The threads go first, so that they also race to fill the library's own caches.
    List<IntFunction<Object>> shared = makers.stream().map(Supplier::get).toList();
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Map<Job, String>>> runs = new ArrayList<>();
    for (int seed = 0; seed < THREADS; seed++) {
      List<Job> order = jobs(makers.size());
      Collections.shuffle(order, new Random(seed));
      runs.add(
          () -> {
            start.await();
            return run(order, shared::get);
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    List<Future<Map<Job, String>>> results = pool.invokeAll(runs);
    pool.shutdown();

    Map<Job, String> alone = run(jobs(makers.size()), i -> makers.get(i).get());
    for (Future<Map<Job, String>> result : results) {
      assertThat(result.get()).containsExactlyInAnyOrderEntriesOf(alone);
    }
  }

  private record Job(int subject, int digits) {}

  private static Definitions point() {
    return Definitions.none().with("u", Exact.of(5).sqrt());
  }

  private static List<Job> jobs(int subjects) {
    List<Job> jobs = new ArrayList<>();
    for (int subject = 0; subject < subjects; subject++) {
      for (int digits : DIGITS) {
        jobs.add(new Job(subject, digits));
      }
    }
    return jobs;
  }

  private static Map<Job, String> run(List<Job> jobs, IntFunction<IntFunction<Object>> subjects) {
    return jobs.stream()
        .collect(
            Collectors.toMap(
                job -> job, job -> subjects.apply(job.subject).apply(job.digits).toString()));
  }
}
