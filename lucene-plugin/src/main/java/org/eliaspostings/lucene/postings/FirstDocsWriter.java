package org.eliaspostings.lucene.postings;

import static org.eliaspostings.terms.TermBlock.MAX_TERMS;

import java.util.Arrays;
import org.eliaspostings.Coding;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.ColumnWriter;
import org.eliaspostings.page.bits.Bits;

/**
 * Writes the first docs of a block's terms. A doc that lies near the one before is a step from it,
 * as for keys that rise with their docs, or words of one source file; any other is plain bits.
 */
final class FirstDocsWriter {
  static final int WIDTH_BITS = 5;

  /** Steps have to be summed, so they must save one bit in this many. */
  private static final int STEPS_GAIN = 32;

  private final ColumnWriter columns = new ColumnWriter(Coding.ADAPTIVE);
  private final BitSink trial = new BitSink();
  private final int[] steps = new int[MAX_TERMS];
  private final int[] stepsByLength = new int[Integer.SIZE];
  private final int[] nearSteps = new int[MAX_TERMS];
  private final int[] nearRuns = new int[MAX_TERMS];

  /** Writes at least one doc. */
  void write(BitSink out, int[] docs, int count) {
    int union = docs[0];
    Arrays.fill(stepsByLength, 0);
    for (int i = 1; i < count; i++) {
      union |= docs[i];
      // The zigzag code of the difference modulo 2^31, which has 31 bits too.
      int doubled = (docs[i] - docs[i - 1]) << 1;
      steps[i] = (doubled ^ (doubled >> 31)) & Integer.MAX_VALUE;
      stepsByLength[Bits.length(steps[i])]++;
    }
    int width = Bits.length(union);
    int toBeat = (count - 1) * width * (STEPS_GAIN - 1) / STEPS_GAIN;
    int nearBits = chooseNearBits(width, toBeat);
    boolean hasSteps = nearBits >= 0 && tryWithSteps(count, nearBits, width) < toBeat;
    out.write(width, WIDTH_BITS);
    out.write(hasSteps ? 1 : 0, 1);
    if (hasSteps) {
      out.append(trial);
    }
    for (int i = 0; i < count; i++) {
      if (i == 0 || !hasSteps || Bits.length(steps[i]) > nearBits) {
        out.write(docs[i], width);
      }
    }
  }

  /** Estimates up to what length steps should be kept, or returns -1 if plain bits look best. */
  private int chooseNearBits(int width, int toBeat) {
    int bestBits = toBeat;
    int best = -1;
    for (int order = 0; order < width; order++) {
      // Under this order, a longer step would take more than a plain doc and its mark.
      int longest = (width + 1 + order) / 2;
      int bits = 0;
      for (int length = 0; length <= Math.min(width + 1, Integer.SIZE - 1); length++) {
        int each = length > longest ? width + 2 : Math.max(order + 1, 2 * length - order);
        bits += stepsByLength[length] * each;
      }
      if (bits < bestBits) {
        bestBits = bits;
        best = longest;
      }
    }
    return best;
  }

  /** Writes the places of the far docs and the steps to the others, and returns the whole cost. */
  private int tryWithSteps(int count, int nearBits, int width) {
    int near = 0;
    int far = 0;
    for (int i = 1, lastFar = 0; i < count; i++) {
      if (Bits.length(steps[i]) > nearBits) {
        nearRuns[far++] = i - lastFar - 1;
        lastFar = i;
      } else {
        nearSteps[near++] = steps[i];
      }
    }
    trial.clear();
    trial.writeGamma(far + 1L);
    columns.write(trial, nearRuns, 0, far);
    columns.write(trial, nearSteps, 0, near);
    return trial.bitLength() + far * width;
  }
}
