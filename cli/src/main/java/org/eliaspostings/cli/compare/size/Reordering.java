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

  /** The new order of each segment. */
  public static List<Sorter.DocMap> orders(DirectoryReader index, Workspace workspace)
      throws IOException {
    Bisection.requireHeap(index.maxDoc());
    List<Sorter.DocMap> orders = new ArrayList<>();
    try (Progress progress = workspace.terminal().progress("Reordering", index.maxDoc())) {
      for (CodecReader segment : Workspace.segments(index)) {
        orders.add(Bisection.order(segment, null, workspace.newDirectory(), workspace.pool()));
        progress.stepBy(segment.maxDoc());
      }
    }
    return orders;
  }

  /** Views of the segments in those orders, each in a group of its own. */
  public static List<List<CodecReader>> apply(List<Sorter.DocMap> orders, DirectoryReader index)
      throws IOException {
    List<CodecReader> segments = Workspace.segments(index);
    List<List<CodecReader>> reordered = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      reordered.add(List.of(SortingCodecReader.wrap(segments.get(i), orders.get(i), null)));
    }
    return reordered;
  }
}
