package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.Sorter;
import org.apache.lucene.index.SortingCodecReader;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.Bisection;
import org.eliaspostings.cli.io.Progress;

/** Renumbers the documents of each segment by recursive graph bisection. */
public final class Reordering {
  private Reordering() {}

  /** Reordered views of the segments, each in a group of its own. */
  public static List<List<CodecReader>> of(DirectoryReader index, Workspace workspace)
      throws IOException {
    List<CodecReader> segments = Workspace.segments(index);
    Bisection.requireHeap(index.maxDoc());
    List<List<CodecReader>> reordered = new ArrayList<>();
    try (Progress progress = workspace.terminal().progress("Reordering", index.maxDoc())) {
      for (CodecReader segment : segments) {
        Sorter.DocMap order =
            Bisection.order(segment, null, workspace.newDirectory(), workspace.pool());
        reordered.add(List.of(SortingCodecReader.wrap(segment, order, null)));
        progress.stepBy(segment.maxDoc());
      }
    }
    return reordered;
  }
}
