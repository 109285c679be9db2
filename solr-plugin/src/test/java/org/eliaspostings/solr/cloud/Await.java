package org.eliaspostings.solr.cloud;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** Polls a cluster, which refuses requests while its nodes start. */
public final class Await {
  static final Duration LIMIT = Duration.ofMinutes(2);

  /** Something that comes true in time. An IOException means "not yet". */
  public interface Condition {
    boolean holds() throws IOException;
  }

  private Await() {}

  public static void until(String what, Condition condition) throws IOException {
    var timeout = new IOException("Waited in vain until " + what);
    for (Instant end = Instant.now().plus(LIMIT); ; LockSupport.parkNanos(100_000_000)) {
      try {
        if (condition.holds()) {
          return;
        }
      } catch (IOException refusal) {
        timeout = new IOException(timeout.getMessage(), refusal);
      }
      if (Instant.now().isAfter(end)) {
        throw timeout;
      }
    }
  }
}
