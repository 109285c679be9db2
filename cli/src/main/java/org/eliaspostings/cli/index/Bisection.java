package org.eliaspostings.cli.index;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.Executor;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.Sorter;
import org.apache.lucene.misc.index.BPIndexReorderer;
import org.apache.lucene.store.Directory;
import org.eliaspostings.cli.io.InputException;
import org.jspecify.annotations.Nullable;

/** Recursive graph bisection, with the same settings for measuring and for converting. */
public final class Bisection {
  private static final long BASE_HEAP_MEGABYTES = 200;
  private static final int HEAP_BYTES_PER_DOCUMENT = 48;

  /** Rarer terms take long to weigh and say little about where a document belongs. */
  private static final int DOCUMENTS_PER_RAREST_TERM = 2048;

  private Bisection() {}

  /** An order that brings documents together that share terms of these fields, or of any. */
  public static Sorter.DocMap order(
      CodecReader segment, @Nullable Set<String> fields, Directory scratch, Executor pool)
      throws IOException {
    BPIndexReorderer reorderer = new BPIndexReorderer();
    reorderer.setFields(fields);
    reorderer.setRAMBudgetMB(heapMegabytes() / 2.0);
    reorderer.setMinDocFreq(
        Math.clamp(
            segment.maxDoc() / DOCUMENTS_PER_RAREST_TERM,
            2,
            BPIndexReorderer.DEFAULT_MIN_DOC_FREQ));
    return reorderer.computeDocMap(segment, scratch, pool);
  }

  /** Refuses to start on more documents than the heap can hold. */
  public static void requireHeap(int documents) {
    requireHeap(documents, heapMegabytes());
  }

  static void requireHeap(int documents, long heapMegabytes) {
    long needed = BASE_HEAP_MEGABYTES + (((long) documents * HEAP_BYTES_PER_DOCUMENT) >> 20);
    if (heapMegabytes < needed) {
      throw new InputException(
          "--reorder needs a heap of about %s MB for this input and has %s MB; set JAVA_OPTS=-Xmx%sm"
              .formatted(needed, heapMegabytes, 2 * needed));
    }
  }

  private static long heapMegabytes() {
    return Runtime.getRuntime().maxMemory() >> 20;
  }
}
