package io.sinker.model.lattice;

import io.sinker.model.Credit;
import io.sinker.model.HullWhite;
import org.jspecify.annotations.Nullable;

/** Builds one market's lattices on a mesh, sharing what does not depend on the level. */
public final class Lattices {

  private final Mesh mesh;
  private final Market market;
  private final KnownLegs known;
  private @Nullable Carries carries;

  /** The market's models must be of the kinds that the mesh was laid out for. */
  public Lattices(Mesh mesh, Market market) {
    this.mesh = mesh;
    this.market = market;
    Credit credit = mesh.hasRandomCredit() ? null : market.credit();
    Discounting discounting = market.discounting();
    known =
        new KnownLegs(
            discounting, credit == null ? null : credit.survival(discounting.curve().date()));
  }

  @SuppressWarnings("ReferenceEquality") // Levels of one price pass the same object.
  public boolean areOf(Market other) {
    return market == other;
  }

  public Grid at(int level, TimeGrid grid) {
    if (carries == null || !carries.covers(grid)) {
      HullWhite rates = market.discounts() ? market.randomRates() : null;
      carries = new Carries(known, rates == null ? ShortRate.KNOWN : ShortRate.of(rates), grid);
    }
    return new FactorLattice(mesh, level, grid, market, known, carries);
  }
}
