package io.sinker.model.lattice;

import io.sinker.mdp.Slice;

/**
 * From today's node to a later time in one move, over a span in which nothing depends on the node.
 * Values at its start are the same at every node.
 *
 * @param shares of today's weight that arrive at each node; they add up to 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Leap(double[] shares) implements Move {

  @Override
  public void back(Slice values, double[] balances) {
    double[] data = values.data();
    int states = values.states();
    for (int state = 0; state < states; state++) {
      double mean = 0;
      for (int z = 0, i = state; z < shares.length; z++, i += states) {
        mean += shares[z] * data[i];
      }
      for (int z = 0, i = state; z < shares.length; z++, i += states) {
        data[i] = mean;
      }
    }
  }

  @Override
  public double forward(Slice weights, double[] balances) {
    double[] data = weights.data();
    int states = weights.states();
    for (int state = 0; state < states; state++) {
      double total = 0;
      for (int z = 0, i = state; z < shares.length; z++, i += states) {
        total += data[i];
      }
      for (int z = 0, i = state; z < shares.length; z++, i += states) {
        data[i] = shares[z] * total;
      }
    }
    return 0;
  }
}
