package org.eliaspostings.cli.migrate;

import java.util.Locale;

/** The bytes of indexes, with their replicas, before and after they were moved. */
record Sizes(long before, long after) {
  static String of(long bytes) {
    return String.format(Locale.ROOT, "%,d bytes", bytes);
  }

  Sizes plus(Sizes other) {
    return new Sizes(before + other.before, after + other.after);
  }

  String describe() {
    long change = Math.abs(after - before);
    return String.format(
        Locale.ROOT,
        "%,d to %s, %s %s (%.0f%%)",
        before,
        of(after),
        of(change),
        after <= before ? "saved" : "more",
        100.0 * change / Math.max(1, before));
  }
}
