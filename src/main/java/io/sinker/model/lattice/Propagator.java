package io.sinker.model.lattice;

import io.sinker.mdp.Slice;
import io.sinker.model.lattice.Resolvents.Blend;
import org.jspecify.annotations.Nullable;

/** One factor's generator, factorised on first use for steps of one length. */
final class Propagator {

  private final Tridiagonal generator;
  private final double step;
  private final int nodesPerPoint;
  private final double[] work;
  private @Nullable Resolvents exponential;
  private @Nullable Resolvents mean;
  private @Nullable Propagator transposed;

  /**
   * @param nodesPerPoint how many lattice nodes in a row share one point of this factor
   */
  Propagator(Tridiagonal generator, double step, int nodesPerPoint, double[] work) {
    this.generator = generator;
    this.step = step;
    this.nodesPerPoint = nodesPerPoint;
    this.work = work;
  }

  double step() {
    return step;
  }

  int lanes(Slice slice) {
    return nodesPerPoint * slice.states();
  }

  Resolvents exponential() {
    if (exponential == null) {
      exponential = new Resolvents(generator, step, Blend.EXPONENTIAL, work);
    }
    return exponential;
  }

  Resolvents mean() {
    if (mean == null) {
      mean = new Resolvents(generator, step, Blend.MEAN, work);
    }
    return mean;
  }

  Propagator transposed() {
    if (transposed == null) {
      transposed = new Propagator(generator.transposed(), step, nodesPerPoint, work);
    }
    return transposed;
  }
}
