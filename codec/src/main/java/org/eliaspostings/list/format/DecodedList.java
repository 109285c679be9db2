package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.util.Arrays;
import org.eliaspostings.Coding;
import org.jspecify.annotations.Nullable;

/**
 * A list of one page, kept as plain ints: a tiny one, whose serial form would take more heap, or
 * one from an array, which has none there. The serial form is made when it is first asked for.
 */
public final class DecodedList extends StoredList {
  /** Slot 0 has -1, the ID before any list, and slot {@code i + 1} has ID {@code i}. */
  final int[] slots;

  private final int @Nullable [] freqs;

  /** Threads that race to fill this put equal, immutable lists here. */
  private @Nullable EncodedList encoded;

  /** Takes the arrays, which must hold a valid list that is not empty. */
  public DecodedList(int[] slots, int @Nullable [] freqs) {
    super(slots.length - 1, freqs != null, slots[1], slots[slots.length - 1]);
    assert slots[0] == -1 && size() <= PAGE_SIZE;
    this.slots = slots;
    this.freqs = freqs;
  }

  /** Copies valid IDs, of which there is at least one. */
  public static DecodedList copyOf(int[] ids) {
    int[] slots = new int[ids.length + 1];
    slots[0] = -1;
    System.arraycopy(ids, 0, slots, 1, ids.length);
    return new DecodedList(slots, null);
  }

  /** Returns the IDs in a new array. */
  public int[] ids() {
    // Most lists of an inverted file have one ID, and a copy costs more than that does.
    return size() == 1 ? new int[] {firstId()} : Arrays.copyOfRange(slots, 1, slots.length);
  }

  @Override
  public PagePrefix prefix(int page, int maxId, int maxCount) {
    return PagePrefix.of(slots, maxId, maxCount);
  }

  @Override
  public int freq(int page, int index) {
    return freqs == null ? 1 : freqs[index];
  }

  @Override
  public int lastId(int page) {
    return page < 0 ? -1 : lastId();
  }

  @Override
  public int findPage(int from, int target) {
    return 0;
  }

  @Override
  public int ceiling(int target) {
    int slot = Arrays.binarySearch(slots, 1, slots.length, target);
    return slots[slot < 0 ? ~slot : slot];
  }

  @Override
  public boolean isSearchable(int page) {
    return false;
  }

  @Override
  public boolean isBitSet(int page) {
    return false;
  }

  @Override
  public boolean hasRows(int page) {
    return false;
  }

  @Override
  EncodedList encoded() {
    EncodedList known = encoded;
    if (known == null) {
      ListWriter writer = ListWriter.start(Coding.ADAPTIVE, hasFreqs());
      for (int i = 0; i < size(); i++) {
        writer.add(slots[i + 1]);
        writer.setFreq(freq(0, i));
      }
      known = writer.finish().encoded();
      encoded = known;
    }
    return known;
  }
}
