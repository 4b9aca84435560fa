package io.sinker.model.lattice;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Writes the moves of each interval, in the order of time, for the factors that are random. */
final class Stepper {

  private final Moves moves;
  private final KnownLegs known;
  private final double recovery;
  private final @Nullable RateFactor rates;
  private final @Nullable CreditFactor credit;
  private final @Nullable Link link;

  /** What the cross term needs. */
  private record Link(double correlation, Tridiagonal creditSlope, Tridiagonal rateSlope) {}

  Stepper(
      Moves moves,
      KnownLegs known,
      double recovery,
      @Nullable RateFactor rates,
      @Nullable CreditFactor credit,
      double correlation) {
    this.moves = moves;
    this.known = known;
    this.recovery = recovery;
    this.rates = rates;
    this.credit = credit;
    link =
        rates == null || credit == null || correlation == 0
            ? null
            : new Link(correlation, credit.slope(), rates.slope());
  }

  void interval(double from, double to, int steps, double length) {
    if (credit != null) {
      for (int k = 0; k < steps; k++) {
        if (rates == null) {
          creditStep(credit, from + k * length, length);
        } else {
          twoFactorStep(rates, credit, from + k * length, length);
        }
      }
    } else if (rates == null) {
      knownInterval(from, to);
    } else {
      rateSteps(rates, from, to, steps, length);
    }
  }

  /** Whether the intervals up to time t can be {@link #knownInterval}s, closed by a leap. */
  boolean canLeapTo(double t) {
    return credit == null && rates != null && rates.canLeapTo(t);
  }

  void leapTo(double t) {
    moves.add(requireNonNull(rates).leapTo(t));
  }

  /** An interval on today's curves alone. */
  void knownInterval(double from, double to) {
    KnownLegs.Span span = known.span(from, to);
    moves.pay(recovery * span.defaultLeg());
    moves.add(new Scaling(Math.exp(span.logCarry())));
  }

  /**
   * Half of each step's recovery is discounted from the step's end and half not at all, so that the
   * curve values it exactly.
   */
  private void rateSteps(RateFactor rates, double from, double to, int steps, double length) {
    Propagator propagator = rates.propagator(length);
    if (recovery == 0) {
      double logCarry = known.span(from, to).logCarry() + rates.advanceTo(to);
      moves.add(new Diffusion(propagator, Math.exp(logCarry)));
      Diffusion plain = new Diffusion(propagator, 1);
      for (int k = 1; k < steps; k++) {
        moves.add(plain);
      }
      return;
    }
    for (int k = 0; k < steps; k++) {
      double end = k == steps - 1 ? to : from + (k + 1) * length;
      KnownLegs.Span span = known.span(from + k * length, end);
      double carry = Math.exp(span.logCarry());
      double half = recovery * span.defaultLeg() / 2;
      moves.pay(half);
      moves.add(new Diffusion(propagator, carry * Math.exp(rates.advanceTo(end))));
      moves.pay(half / carry);
    }
  }

  /**
   * With P the step's transition among survivors, d its discount factor and w the mean one: V ←
   * d·P·V + R·w·(1 - P·1)·balance.
   */
  private void creditStep(CreditFactor credit, double from, double length) {
    double discount = known.discount(from, from + length);
    double paid = recovery * known.meanDiscount(from, from + length, discount);
    moves.pay(paid);
    credit.step(moves, from, length, discount);
    moves.pay(-paid / discount);
  }

  /** Strang's splitting: rates, credit, the cross term, credit, rates. */
  private void twoFactorStep(RateFactor rates, CreditFactor credit, double from, double length) {
    double half = length / 2;
    Propagator rateHalf = rates.propagator(half);
    moves.add(new Diffusion(rateHalf, Math.exp(rates.advanceTo(from + half))));
    if (link == null) {
      creditStep(credit, from, length);
    } else {
      creditStep(credit, from, half);
      double weight = link.correlation * length;
      moves.add(
          new Correlation(
              weight, link.creditSlope, link.rateSlope, credit.propagator(half), rateHalf));
      creditStep(credit, from + half, half);
    }
    moves.add(new Diffusion(rateHalf, Math.exp(rates.advanceTo(from + length))));
  }
}
