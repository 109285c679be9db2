package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;

/** Polling with a deadline. */
public final class Await {
  /** The longest wait for anything; generous, since CI machines are shared. */
  public static final Duration LIMIT = Duration.ofMinutes(2);

  /** Something that comes true in time. */
  public interface Condition {
    boolean holds() throws IOException;
  }

  private Await() {}

  public static void until(String what, Condition condition) throws IOException {
    long start = System.nanoTime();
    while (!condition.holds()) {
      if (System.nanoTime() - start > LIMIT.toNanos()) {
        throw new IOException("waited " + LIMIT.toSeconds() + " s in vain until " + what);
      }
      try {
        Thread.sleep(100);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while waiting until " + what);
      }
    }
  }
}
