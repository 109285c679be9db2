package org.eliaspostings.lucene.postings;

import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.Bits;
import org.eliaspostings.page.ColumnReader;
import org.eliaspostings.page.ColumnWriter;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.terms.TermBlock;
import org.jspecify.annotations.Nullable;

/**
 * The first docs of a block's terms: in plain bits, or as steps from the term before if those are
 * shorter, as they are for keys that rise with their docs. An instance reads them.
 */
final class FirstDocs {
  private static final int WIDTH_BITS = 5;

  /** Steps have to be summed, so they must save one bit in this many. */
  private static final int STEPS_GAIN = 32;

  private int @Nullable [] summed;
  private boolean areSteps;
  private int width;
  private int start;

  /** Writes at least one doc. */
  static void write(BitSink out, int[] docs, int count, ColumnWriter columns, BitSink scratch) {
    int union = 0;
    int stepBits = 0;
    for (int i = 0; i < count; i++) {
      union |= docs[i];
      stepBits += i == 0 ? 0 : Bits.length(step(docs[i - 1], docs[i]));
    }
    int width = Bits.length(union);
    int plainBits = (count - 1) * width;
    int toBeat = plainBits - plainBits / STEPS_GAIN;
    out.write(width, WIDTH_BITS);
    out.write(docs[0], width);
    // A code takes more than its value's bits, which spares most blocks of random keys a trial.
    if (stepBits + count < toBeat) {
      int[] steps = new int[count - 1];
      for (int i = 1; i < count; i++) {
        steps[i - 1] = step(docs[i - 1], docs[i]);
      }
      scratch.clear();
      columns.write(scratch, steps, 0, count - 1);
      if (scratch.bitLength() < toBeat) {
        out.write(1, 1);
        out.append(scratch);
        return;
      }
    }
    out.write(0, 1);
    for (int i = 1; i < count; i++) {
      out.write(docs[i], width);
    }
  }

  /** The zigzag code of a difference modulo 2^31, so that it has 31 bits too. */
  private static int step(int from, int to) {
    int doubled = (to - from) << 1;
    return (doubled ^ (doubled >> 31)) & Integer.MAX_VALUE;
  }

  /** Opens the docs at the buffer's position, and moves the buffer past them. */
  void open(PageBuffer buffer, int count, ColumnReader columns) {
    width = (int) buffer.read(WIDTH_BITS);
    start = buffer.position();
    int doc = (int) buffer.read(width);
    areSteps = buffer.read(1) != 0;
    if (!areSteps) {
      buffer.seek(buffer.position() + (count - 1) * width);
      return;
    }
    if (summed == null) {
      summed = new int[TermBlock.MAX_TERMS];
    }
    int[] docs = summed;
    columns.read(buffer, count - 1, docs, 1);
    docs[0] = doc;
    for (int i = 1; i < count; i++) {
      doc += (docs[i] >>> 1) ^ -(docs[i] & 1);
      docs[i] = doc & Integer.MAX_VALUE;
    }
  }

  int get(PageBuffer buffer, int index) {
    if (areSteps && summed != null) {
      return summed[index];
    }
    // The bit that tells plain from steps lies after the first doc.
    int bit = start + index * width + Math.min(index, 1);
    return (int) Bits.low(Bits.peek(buffer.bytes(), bit), width);
  }
}
