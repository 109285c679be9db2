package org.eliaspostings.bench.harness;

/**
 * How long one fork runs in quick mode; a full run doubles both times. An iteration lasts at least
 * one whole call of the benchmark method.
 */
public record Timing(int warmupMillis, int iterations, int iterationMillis) {
  /** Enough for a small loop. */
  public static final Timing MICRO = new Timing(3000, 5, 150);
}
