package dev.mellin.cli.batch;

import dev.mellin.expressions.Definitions;
import dev.mellin.expressions.Formula;
import dev.mellin.expressions.Result;
import dev.mellin.expressions.grid.Axis;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One formula at every combination of the values of some axes; the last axis varies fastest. */
public final class Grid implements Source {
  private final String text;
  private final Formula formula;
  private final List<Axis> axes;
  private final int digits;
  private final int[] indices;
  private boolean exhausted;

  /** Throws if the formula cannot be read. */
  public Grid(String text, List<Axis> axes, int digits) {
    this.text = text;
    this.formula = Single.parse(text).prepared();
    this.axes = List.copyOf(axes);
    this.digits = digits;
    this.indices = new int[axes.size()];
  }

  /** The number of points, or the largest long if there are more. */
  public long countRows() {
    return (long) axes.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
  }

  @Override
  public @Nullable Job next() {
    if (exhausted) {
      return null;
    }
    Job job = new Point(indices.clone());
    int axis = indices.length - 1;
    while (axis >= 0 && ++indices[axis] == axes.get(axis).size()) {
      indices[axis--] = 0;
    }
    exhausted = axis < 0;
    return job;
  }

  private final class Point implements Job {
    private final int[] at;

    Point(int[] at) {
      this.at = at;
    }

    @Override
    public Question prepare() {
      return new Question(
          text,
          IntStream.range(0, at.length).mapToObj(i -> axes.get(i).label(at[i], digits)).toList());
    }

    @Override
    public Optional<Result> run() {
      Definitions bound = Definitions.none();
      for (int i = 0; i < at.length; i++) {
        bound = axes.get(i).bind(at[i], bound);
      }
      return Optional.of(formula.run(bound).evaluate(digits));
    }
  }
}
