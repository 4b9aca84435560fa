package io.sinker.model.lattice;

import java.util.ArrayList;
import java.util.List;

/** A generator's factorisations, one for each length of step. A schedule has few lengths. */
final class Propagators {

  private final Tridiagonal generator;
  private final int nodesPerPoint;
  private final Room room = new Room();
  private final List<Propagator> made = new ArrayList<>();

  Propagators(Tridiagonal generator, int nodesPerPoint) {
    this.generator = generator;
    this.nodesPerPoint = nodesPerPoint;
  }

  Propagator of(double step) {
    for (int i = made.size() - 1; i >= 0; i--) {
      if (made.get(i).step() == step) {
        return made.get(i);
      }
    }
    Propagator propagator = new Propagator(generator, step, nodesPerPoint, room);
    made.add(propagator);
    return propagator;
  }
}
