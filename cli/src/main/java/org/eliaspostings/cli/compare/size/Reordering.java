package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.misc.index.BPIndexReorderer;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;

/** Renumbers the documents of each segment by recursive graph bisection. */
public final class Reordering {
  private static final long BASE_HEAP_MEGABYTES = 200;
  private static final int HEAP_BYTES_PER_DOCUMENT = 48;

  /** Rarer terms take long to weigh and say little about where a document belongs. */
  private static final int DOCUMENTS_PER_RAREST_TERM = 2048;

  private Reordering() {}

  /** Reordered views of the segments, each in a group of its own. */
  public static List<List<CodecReader>> of(DirectoryReader index, Workspace workspace)
      throws IOException {
    List<CodecReader> segments = Workspace.segments(index);
    long heapMegabytes = Runtime.getRuntime().maxMemory() >> 20;
    requireHeap(index.maxDoc(), heapMegabytes);

    List<List<CodecReader>> reordered = new ArrayList<>();
    try (Progress progress = workspace.terminal().progress("Reordering", index.maxDoc())) {
      for (CodecReader segment : segments) {
        BPIndexReorderer reorderer = new BPIndexReorderer();
        reorderer.setRAMBudgetMB(heapMegabytes / 2.0);
        reorderer.setMinDocFreq(
            Math.clamp(
                segment.maxDoc() / DOCUMENTS_PER_RAREST_TERM,
                2,
                BPIndexReorderer.DEFAULT_MIN_DOC_FREQ));
        reordered.add(
            List.of(reorderer.reorder(segment, workspace.newDirectory(), workspace.pool())));
        progress.stepBy(segment.maxDoc());
      }
    }
    return reordered;
  }

  static void requireHeap(int documents, long heapMegabytes) {
    long needed = BASE_HEAP_MEGABYTES + (((long) documents * HEAP_BYTES_PER_DOCUMENT) >> 20);
    if (heapMegabytes < needed) {
      throw new InputException(
          "--reorder needs a heap of about %s MB for this input and has %s MB; set JAVA_OPTS=-Xmx%sm"
              .formatted(needed, heapMegabytes, 2 * needed));
    }
  }
}
