package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.Coding;
import org.eliaspostings.page.bits.Bits;

/**
 * Writes the IDs of a page that has a skip pointer, for {@link IdPage} to read. The adaptive coding
 * takes a layout that is searched in place unless the gaps are much shorter, as clustered ones are.
 */
public final class IdPageWriter {
  static final int LAYOUT_BITS = 2;

  static final int GAPS = 0;
  static final int ELIAS_FANO = 1;
  static final int BIT_SET = 2;
  static final int CONSECUTIVE = 3;

  private static final int MAX_BIT_SET_BITS = 10;

  /** The percentage of all that a page's IDs take that may go to a quicker layout of them. */
  private static final int SPARE_PERCENT = 8;

  /** The same for IDs that come with nothing else, and are mostly searched as filters. */
  private static final int SPARE_PERCENT_ALONE = 12;

  /** Evenly spread gaps pack as Lucene's own do, so no larger layout may replace them. */
  private static final int OVER_PACKED_PERCENT = 103;

  private final boolean isAdaptive;
  private final ValuesWriter values;
  private final Codewords codewords = new Codewords();
  private final int[] ids = new int[PAGE_SIZE];

  public IdPageWriter(Coding coding) {
    isAdaptive = coding == Coding.ADAPTIVE;
    values = new ValuesWriter(coding);
  }

  /** Writes a page of IDs that come with nothing else, given their gaps less one. */
  public void write(BitSink out, int[] gaps, int count) {
    write(out, gaps, count, 0);
  }

  /** The same for IDs whose freqs and positions take about so many bits. */
  public void write(BitSink out, int[] gaps, int count, long otherBits) {
    int span = 0;
    int union = 0;
    int differences = 0;
    for (int i = 0; i < count; i++) {
      span += gaps[i] + 1;
      union |= gaps[i] + 1;
      differences |= gaps[i] ^ gaps[0];
    }
    assert span >= count : "IDs lie below 2^31 - 1";
    if (isAdaptive && span == count) {
      out.write(CONSECUTIVE, LAYOUT_BITS);
      return;
    }
    // Lucene104 keeps such pages as bit sets too, and would count them far faster if we did not.
    boolean mayBeBitSet = isAdaptive && differences != 0 && span <= count * MAX_BIT_SET_BITS;
    if (mayBeBitSet && span <= count * (Bits.length(union) + 1)) {
      writeBitSet(out, gaps, count);
      return;
    }
    long least = values.choose(gaps, 0, count, ValuesWriter.Use.WHOLE) / 100;
    int percent = otherBits == 0 ? SPARE_PERCENT_ALONE : SPARE_PERCENT;
    long allowed =
        values.isPacked()
            ? least * OVER_PACKED_PERCENT / 100
            : least + (least + otherBits) * percent / 100;
    if (mayBeBitSet && span <= allowed) {
      writeBitSet(out, gaps, count);
      return;
    }
    int width = Math.max(0, Bits.length((span - 1) / count) - 1);
    if (!isAdaptive
        || HEADER_BITS + (long) count * (width + 1) + ((span - 1) >>> width) > allowed) {
      out.write(GAPS, LAYOUT_BITS);
      values.writeChosen(out, gaps, 0);
      return;
    }
    for (int i = 0, id = -1; i < count; i++) {
      ids[i] = id += gaps[i] + 1;
    }
    out.write(ELIAS_FANO, LAYOUT_BITS);
    values.writeRising(out, ids, count, width);
  }

  private void writeBitSet(BitSink out, int[] gaps, int count) {
    out.write(BIT_SET, LAYOUT_BITS);
    codewords.writeUnary(out, gaps, 0, count);
  }
}
