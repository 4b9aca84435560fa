package io.sinker.model.lattice;

import static java.util.Objects.requireNonNull;

import io.sinker.mdp.Slice;
import io.sinker.model.Credit;
import io.sinker.model.Survival;
import org.jspecify.annotations.Nullable;

/**
 * The second-order lattice, for no, one or two random factors. Each interval between contract times
 * is a list of moves, run backwards for values and forwards for weights.
 */
final class FactorLattice implements Grid {

  private final Mesh mesh;
  private final int level;
  private final TimeGrid grid;
  private final Market market;
  private final int ratePoints;
  private final int nodes;
  private final @Nullable CreditFactor credit;
  private final double[] anchors;
  private final int[] firstMove;
  private final Move[] moves;

  FactorLattice(Mesh mesh, int level, TimeGrid grid, Market market) {
    this.mesh = mesh;
    this.level = level;
    this.grid = grid;
    this.market = market;
    ratePoints = mesh.ratePoints(level);
    nodes = mesh.nodes(level);
    credit = mesh.creditFactor(market, level);
    anchors = new double[grid.intervals() + 1];
    firstMove = new int[grid.intervals() + 1];

    Credit model = market.credit();
    Survival known =
        model == null || credit != null
            ? null
            : model.survival(market.discounting().curve().date());
    Moves list = new Moves(grid.totalSteps());
    Stepper stepper =
        new Stepper(
            list,
            new KnownLegs(market.discounting(), known),
            known == null && credit == null ? 0 : market.recovery(),
            mesh.rateFactor(market, level),
            credit,
            market.correlation());
    int landing = stepper.canLeapTo(grid.time(grid.firstChoice())) ? grid.firstChoice() : 0;
    for (int i = 0; i < grid.intervals(); i++) {
      if (i < landing) {
        stepper.knownInterval(grid.time(i), grid.time(i + 1));
      } else {
        stepper.interval(grid.time(i), grid.time(i + 1), grid.steps()[i], grid.stepLength(i));
      }
      if (i + 1 == landing) {
        stepper.leapTo(grid.time(landing));
      }
      firstMove[i + 1] = list.close();
      anchors[i + 1] = credit == null ? 0 : credit.anchor();
    }
    moves = list.array();
  }

  @Override
  public int nodes(int time) {
    return nodes;
  }

  @Override
  public int mostNodes() {
    return nodes;
  }

  @Override
  public int origin() {
    return mesh.origin(level);
  }

  @Override
  public int rowLength() {
    return nodes == 1 ? 0 : ratePoints == 1 ? nodes : ratePoints;
  }

  @Override
  public void rollBack(int time, Slice values, double[] balances) {
    for (int k = firstMove[time + 1] - 1; k >= firstMove[time]; k--) {
      moves[k].back(values, balances);
    }
  }

  @Override
  public double rollForward(int time, Slice weights, double[] balances) {
    double recovery = 0;
    for (int k = firstMove[time]; k < firstMove[time + 1]; k++) {
      recovery += moves[k].forward(weights, balances);
    }
    return recovery;
  }

  @Override
  public int ratePoints() {
    return ratePoints;
  }

  @Override
  public int centre(int time) {
    return origin();
  }

  @Override
  public double creditLevel(int time, double point) {
    return anchors[time] * requireNonNull(credit).multiple(point);
  }

  /** r = x + f(t) + (σ·B(t))²/2. */
  @Override
  public double shortRate(int time, double point) {
    ShortRate model = ShortRate.of(requireNonNull(market.randomRates()));
    double t = grid.time(time);
    double drift = model.volatility() * model.sensitivity(t);
    double x = Axis.between(mesh.rateOffsets(level, market), point);
    return x + market.discounting().curve().forward(t) + drift * drift / 2;
  }
}
