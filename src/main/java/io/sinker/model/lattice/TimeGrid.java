package io.sinker.model.lattice;

/**
 * The contract's times, and the number of equal steps between each and the next.
 *
 * @param days from the valuation date, rising from 0
 * @param steps one fewer than the times
 * @param firstChoice the index of a time before which nothing depends on the node
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record TimeGrid(double[] days, int[] steps, int firstChoice) {

  public static final double YEAR = 365;

  public int intervals() {
    return steps.length;
  }

  /** A contract time in years. */
  public double time(int index) {
    return days[index] / YEAR;
  }

  /** The length of an interval's steps in years; the same number for all intervals that match. */
  double stepLength(int interval) {
    return (days[interval + 1] - days[interval]) / (YEAR * steps[interval]);
  }

  public int totalSteps() {
    int total = 0;
    for (int count : steps) {
      total += count;
    }
    return total;
  }
}
