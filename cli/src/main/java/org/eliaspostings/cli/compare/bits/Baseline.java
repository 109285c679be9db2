package org.eliaspostings.cli.compare.bits;

import java.util.Arrays;

/**
 * What every comparison has beside the codes that were chosen. docs/experiments.md defines each.
 */
public enum Baseline {
  ADAPTIVE("adaptive"),
  VARIABLE_BYTE("variable-byte"),
  STREAM_VBYTE("stream-vbyte"),
  SIMPLE_8B("simple-8b"),
  SIMPLE_16("simple-16"),
  OPT_PFOR("opt-pfor"),
  ROARING("roaring"),
  GOLOMB("golomb-per-list"),
  RICE("rice-per-list"),
  ELIAS_FANO("elias-fano"),
  PARTITIONED_ELIAS_FANO("partitioned-elias-fano"),
  INTERPOLATIVE("interpolative"),
  ENTROPY("entropy");

  private final String key;

  Baseline(String key) {
    this.key = key;
  }

  /** The name in every report. */
  public String key() {
    return key;
  }

  /** Whether a baseline has this name. */
  public static boolean isKey(String name) {
    return Arrays.stream(values()).anyMatch(baseline -> baseline.key.equalsIgnoreCase(name));
  }

  /** A bitmap holds a set of IDs, and no freqs or positions. */
  boolean codes(Symbol symbol) {
    return this != ROARING || symbol == Symbol.GAP;
  }
}
