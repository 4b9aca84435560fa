package io.sinker.model.lattice;

import io.sinker.mdp.Slice;
import io.sinker.model.lattice.Resolvents.Blend;
import org.jspecify.annotations.Nullable;

/** One factor's generator, factorised on first use for steps of one length. */
final class Propagator {

  private final Tridiagonal generator;
  private final double step;
  private final int nodesPerPoint;
  private final Room room;
  private @Nullable Resolvents exponential;
  private @Nullable Resolvents mean;
  private @Nullable Propagator transposed;

  /**
   * @param nodesPerPoint how many lattice nodes in a row share one point of this factor
   */
  Propagator(Tridiagonal generator, double step, int nodesPerPoint, Room room) {
    this.generator = generator;
    this.step = step;
    this.nodesPerPoint = nodesPerPoint;
    this.room = room;
  }

  double step() {
    return step;
  }

  int lanes(Slice slice) {
    return nodesPerPoint * slice.states();
  }

  Resolvents exponential() {
    if (exponential == null) {
      exponential = new Resolvents(generator, step, Blend.EXPONENTIAL, room);
    }
    return exponential;
  }

  Resolvents mean() {
    if (mean == null) {
      mean = new Resolvents(generator, step, Blend.MEAN, room);
    }
    return mean;
  }

  Propagator transposed() {
    if (transposed == null) {
      transposed = new Propagator(generator.transposed(), step, nodesPerPoint, room);
    }
    return transposed;
  }
}
