package io.sinker.pricing;

import io.sinker.pricing.plan.Balances;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Balances with an even grid among them, for a bond whose best amount lands on a corner that a put
 * makes. The corner moves with the market, and the grid misses it by up to one part.
 *
 * @param error per 100, estimated
 */
record BalanceGrid(Balances balances, double error) {

  /** Amounts to try in one solve: about 64 MB, and a quarter of a second. */
  private static final long MOST_CHOICES = 8_000_000;

  /**
   * Null if a grid of so many parts gains the issuer next to nothing. Otherwise one that is up to
   * four times as fine.
   *
   * @param price on the coarsest lattice
   */
  static @Nullable BalanceGrid ifItPays(
      Balances plain, int parts, double tolerance, ToDoubleFunction<Balances> price) {
    Balances balances = plain.withGrid(parts);
    double previous = price.applyAsDouble(balances);
    if (!(price.applyAsDouble(plain) - previous > 0.02 * tolerance)) {
      return null;
    }
    double error = Math.abs(previous - price.applyAsDouble(plain.withGrid(parts / 2)));
    for (int times = 2; times <= 4 && 4 * balances.choices() <= MOST_CHOICES; times *= 2) {
      balances = plain.withGrid(times * parts);
      double next = price.applyAsDouble(balances);
      error = Math.max(error / 4, Math.abs(next - previous));
      previous = next;
    }
    return new BalanceGrid(balances, error);
  }
}
