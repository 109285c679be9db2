package org.eliaspostings.releases.probe;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The probes' one assertion. */
final class Expect {
  private Expect() {}

  static void same(@Nullable Object expected, @Nullable Object actual, Object what) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError(what + ": expected " + expected + ", but got " + actual);
    }
  }
}
