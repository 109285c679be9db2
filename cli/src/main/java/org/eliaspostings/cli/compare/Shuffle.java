package org.eliaspostings.cli.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.Sorter;
import org.apache.lucene.index.SortingCodecReader;
import org.eliaspostings.cli.compare.work.Workspace;

/** A random order of a segment's documents, which depends only on their number and a seed. */
final class Shuffle extends Sorter.DocMap {
  private final int[] newToOld;
  private final int[] oldToNew;

  private Shuffle(int documents, Random random) {
    newToOld = new int[documents];
    oldToNew = new int[documents];
    // Fisher and Yates's shuffle, spelt out so that a seed gives the same order in every release.
    for (int doc = 0; doc < documents; doc++) {
      int other = random.nextInt(doc + 1);
      newToOld[doc] = newToOld[other];
      newToOld[other] = doc;
    }
    for (int doc = 0; doc < documents; doc++) {
      oldToNew[newToOld[doc]] = doc;
    }
  }

  /** Shuffled views of the segments, each in a group of its own. */
  static List<List<CodecReader>> of(DirectoryReader index, long seed) throws IOException {
    Random random = new Random(seed);
    List<List<CodecReader>> shuffled = new ArrayList<>();
    for (CodecReader segment : Workspace.segments(index)) {
      Shuffle order = new Shuffle(segment.maxDoc(), random);
      shuffled.add(List.of(SortingCodecReader.wrap(segment, order, null)));
    }
    return shuffled;
  }

  @Override
  public int oldToNew(int doc) {
    return oldToNew[doc];
  }

  @Override
  public int newToOld(int doc) {
    return newToOld[doc];
  }

  @Override
  public int size() {
    return newToOld.length;
  }
}
