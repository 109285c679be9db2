package org.eliaspostings.bench.cost;

import java.io.IOException;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.FixedBitSet;

/** A way through a posting list, a step at a time. */
public enum Walk {
  DOCS("nextDoc", PostingsEnum.NONE),
  FREQS("nextDoc and freq", PostingsEnum.FREQS),
  POSITIONS("nextDoc and nextPosition", PostingsEnum.POSITIONS),
  ADVANCE("advance and nextPosition", PostingsEnum.POSITIONS),
  IMPACTS("advanceShallow and getImpacts", PostingsEnum.FREQS),
  BIT_SET("intoBitSet", PostingsEnum.NONE);

  /** How many doc IDs the walks that skip pass in a step. */
  private static final int STRIDE = 200;

  final String label;
  private final int flags;

  Walk(String label, int flags) {
    this.label = label;
    this.flags = flags;
  }

  /** Returns the current term's list, on its first document. */
  PostingsEnum start(TermsEnum terms) throws IOException {
    PostingsEnum list = this == IMPACTS ? terms.impacts(flags) : terms.postings(null, flags);
    list.nextDoc();
    return list;
  }

  /** Walks on to {@code end}, and returns a sum of what it read. */
  long walk(PostingsEnum list, int end, FixedBitSet window) throws IOException {
    long sum = 0;
    for (int doc = list.docID(); doc < end; doc = list.docID()) {
      sum += step(list, doc, window);
    }
    return sum;
  }

  private int step(PostingsEnum list, int doc, FixedBitSet window) throws IOException {
    return switch (this) {
      case DOCS -> list.nextDoc();
      case FREQS -> list.freq() + list.nextDoc();
      case POSITIONS -> sumOfPositions(list) + list.nextDoc();
      case ADVANCE -> sumOfPositions(list) + list.advance(doc + STRIDE);
      case IMPACTS -> {
        ImpactsEnum impacts = (ImpactsEnum) list;
        impacts.advanceShallow(doc + STRIDE);
        yield impacts.getImpacts().getImpacts(0).size + list.advance(doc + STRIDE);
      }
      case BIT_SET -> {
        list.intoBitSet(doc + window.length(), window, doc);
        yield list.docID();
      }
    };
  }

  private static int sumOfPositions(PostingsEnum list) throws IOException {
    int sum = 0;
    for (int left = list.freq(); left > 0; left--) {
      sum += list.nextPosition();
    }
    return sum;
  }
}
