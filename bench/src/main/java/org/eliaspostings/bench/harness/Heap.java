package org.eliaspostings.bench.harness;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Objects;

/** Weighs the heap. */
public final class Heap {
  private Heap() {}

  /** Returns what a full collection leaves. */
  public static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    // Usage as the collection left it does not count the allocation buffers handed out since.
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }
}
