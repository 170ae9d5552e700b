package dev.mellin.cli.batch;

import dev.mellin.expressions.Definitions;
import dev.mellin.expressions.Formula;
import dev.mellin.expressions.grid.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One formula at every combination of the values of some axes; the last axis varies fastest. */
public final class Grid implements Source {
  private final String text;
  private final Formula formula;
  private final List<Axis> axes;
  private final int digits;

  /** Throws if the formula cannot be read. */
  public Grid(String text, List<Axis> axes, int digits) {
    this.text = text;
    this.formula = Single.parse(text).prepared();
    this.axes = List.copyOf(axes);
    this.digits = digits;
  }

  /** The number of points, or the largest long if there are more. */
  public long countRows() {
    return (long) axes.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
  }

  @Override
  public void feed(Batch batch) throws InterruptedException {
    feed(batch, List.of(), Definitions.none());
  }

  // The batch keeps each row and reports its failure; a grid has no need to wait for one.
  @SuppressWarnings("FutureReturnValueIgnored")
  private void feed(Batch batch, List<String> point, Definitions bound)
      throws InterruptedException {
    if (point.size() == axes.size()) {
      batch.ask(new Question(text, point), () -> Optional.of(formula.run(bound).evaluate(digits)));
      return;
    }
    Axis axis = axes.get(point.size());
    for (int i = 0; i < axis.size(); i++) {
      List<String> longer = new ArrayList<>(point);
      longer.add(axis.label(i, digits));
      feed(batch, longer, axis.bind(i, bound));
    }
  }
}
