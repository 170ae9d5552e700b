package dev.mellin.special.residue;

import dev.mellin.special.exact.Scalar;
import dev.mellin.special.kernel.GammaFactor;
import dev.mellin.special.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;

/** The poles s = -(b + k) / B, k = 0, 1, …, of one factor Γ(b + B s) of a kernel. */
final class PoleFamily {
  final Kernel kernel;
  final int index;
  final GammaFactor factor;

  /** Each factor's scale over B. */
  final List<Scalar> ratios = new ArrayList<>();

  /** Each factor's argument at the first pole. */
  final List<Scalar> firstArguments = new ArrayList<>();

  PoleFamily(Kernel kernel, int index) {
    this.kernel = kernel;
    this.index = index;
    this.factor = kernel.factors().get(index);
    for (GammaFactor other : kernel.factors()) {
      Scalar ratio =
          other.scale().equals(factor.scale()) ? Scalar.ONE : other.scale().divide(factor.scale());
      ratios.add(ratio);
      firstArguments.add(other.offset().subtract(ratio.multiply(factor.offset())));
    }
  }

  /** Returns the kth pole. */
  Pole pole(long k) {
    List<Scalar> arguments = new ArrayList<>(firstArguments);
    for (int j = 0; k != 0 && j < arguments.size(); j++) {
      arguments.set(j, arguments.get(j).add(ratios.get(j).multiply(-k)));
    }
    return new Pole(this, k, arguments);
  }

  /** Returns the next pole. */
  Pole after(Pole pole) {
    List<Scalar> arguments = new ArrayList<>(pole.arguments());
    for (int j = 0; j < arguments.size(); j++) {
      arguments.set(j, arguments.get(j).subtract(ratios.get(j)));
    }
    return new Pole(this, pole.k() + 1, arguments);
  }

  /** Returns how many poles lie to the right of Re s = c, which must pass through none. */
  double countRightOf(double c) {
    return Math.max(0, Math.ceil(-factor.roughOffset().re() - factor.roughScale() * c));
  }
}
