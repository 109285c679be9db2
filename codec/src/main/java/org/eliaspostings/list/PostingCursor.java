package org.eliaspostings.list;

import org.eliaspostings.list.format.PageIds;
import org.eliaspostings.list.format.PageProbe;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Moves forward through a {@link PostingList}, and decodes little more than it stops at. It starts
 * before the first ID. A cursor is for one thread; a list can have any number of them.
 *
 * <pre>{@code
 * PostingCursor cursor = list.cursor();
 * for (int id = cursor.advance(1000); id != PostingCursor.END; id = cursor.next()) {
 *   System.out.println(id + " occurs " + cursor.freq() + " times");
 * }
 * }</pre>
 */
public final class PostingCursor {
  /** What a cursor gives once it is past the last ID. It is above every ID. */
  public static final int END = Layout.END;

  /** Decoding a page beats searching it from its checkpoints if the cursor stops this often. */
  private static final int BUSY_STOPS = 12;

  /** A page is decoded at once if the one just before it had this many stops. */
  private static final int STOPS_BEFORE = BUSY_STOPS / 2;

  /** Fewer stops tell too little about how many will follow. */
  private static final int MIN_STOPS = 3;

  /** A step counts as several stops, since more steps tend to follow. */
  private static final int STEP_STOPS = BUSY_STOPS / 2;

  private static final int[] NO_IDS = {};

  private final StoredList list;
  private int id = -1;

  private int page = -1;
  private int pageLastId = -1;
  private boolean isBitSet;
  private int stops;
  private @Nullable PageProbe probe;
  private @Nullable PageReader reader;

  // The page once it is decoded, with the current ID in ids[slot]. Until then both limits are -1.
  private int[] ids = NO_IDS;
  private int slot;
  private int lastSlot = -1;
  private int lastDecodedId = -1;

  PostingCursor(StoredList list) {
    this.list = list;
  }

  /** Returns the current ID: -1 before the first, and {@link #END} after the last. */
  public int id() {
    return id;
  }

  /** Returns the index of the current ID: -1 before the first, and the size after the last. */
  public int index() {
    if (id < 0) {
      return -1;
    }
    if (id == END) {
      return list.size();
    }
    decodeCurrent();
    return page * Layout.PAGE_SIZE + slot - 1;
  }

  /**
   * Returns the freq of the current ID, which is 1 in a list without freqs.
   *
   * @throws IllegalStateException if the cursor is before the first ID or after the last
   */
  public int freq() {
    if (id < 0 || id == END) {
      throw new IllegalStateException(
          "the cursor is " + (id < 0 ? "before the first ID" : "after the last ID"));
    }
    if (!list.hasFreqs()) {
      return 1;
    }
    decodeCurrent();
    return reader().freq(slot - 1);
  }

  /** Moves to the next ID and returns it, or returns {@link #END} if there is none. */
  public int next() {
    id = slot < lastSlot ? ids[++slot] : step();
    return id;
  }

  /**
   * Moves to the first ID that is at least {@code target} and returns it, or returns {@link #END}
   * if there is none. A cursor never moves back: if its current ID reaches the target, it stays.
   */
  public int advance(int target) {
    int wanted = Math.max(target, 0);
    if (wanted > id) {
      id =
          wanted <= lastDecodedId
              ? search(wanted)
              : wanted <= pageLastId ? stay(wanted) : jump(wanted);
    }
    return id;
  }

  /**
   * Moves over as many next IDs as fit in an array, and copies them into it. The last one becomes
   * the current ID.
   *
   * @return how many were copied. That is less than the array's length only at the list's end,
   *     where the cursor is then at {@link #END}
   */
  public int nextBatch(int[] into) {
    int filled = 0;
    while (filled < into.length && next() != END) {
      decodeCurrent();
      int length = Math.min(lastSlot + 1 - slot, into.length - filled);
      System.arraycopy(ids, slot, into, filled, length);
      filled += length;
      slot += length - 1;
      id = ids[slot];
    }
    return filled;
  }

  /**
   * Sets bit {@code id - offset} for the current ID and the later ones below {@code upTo}, and
   * moves to the first ID that is not. The cursor must have started.
   */
  void setBits(long[] words, int offset, int upTo) {
    for (int from = id; from < upTo && from <= list.lastId(); from = pageLastId + 1) {
      if (from > pageLastId) {
        enter(page + 1);
      }
      int last = Math.min(pageLastId, upTo - 1);
      if (lastSlot < 0 && isBitSet) {
        reader().setBits(list, page, from, last, words, offset);
      } else {
        decode();
        int first = PageIds.firstAtLeast(ids, Math.max(slot, 1), from);
        int end = last == pageLastId ? lastSlot + 1 : PageIds.firstAtLeast(ids, first, upTo);
        BitWindow.set(words, offset, ids, first, end);
        slot = end - 1;
      }
    }
    stops = BUSY_STOPS;
    advance(upTo);
  }

  /**
   * Advances to one of a decoded page's IDs, for a caller that will go on to those after it. They
   * tell whether decoding will pay, which {@link #advance} has to guess.
   */
  int advanceAlong(int[] targets, int index) {
    int target = targets[index];
    if (target > id) {
      id = target <= lastDecodedId ? search(target) : leap(target, targets[index + BUSY_STOPS]);
    }
    return id;
  }

  private int leap(int target, int laterTarget) {
    if (target > list.lastId()) {
      return finish();
    }
    if (target > pageLastId) {
      enter(list.findPage(page + 1, target));
    }
    return reach(target, laterTarget <= pageLastId);
  }

  /** Moves within a page that is not decoded, or has just been entered. */
  private int reach(int target, boolean isBusy) {
    if (lastSlot > 0 || (isBusy && !isBitSet)) {
      decode();
      return search(target);
    }
    return probe().ceiling(target);
  }

  private int search(int target) {
    stops++;
    slot = PageIds.firstAtLeast(ids, slot + 1, target);
    return ids[slot];
  }

  private int step() {
    if (id >= list.lastId()) {
      return finish();
    }
    boolean isScanning = id < 0 || lastSlot > 0;
    if (id == pageLastId) {
      enter(page + 1);
    }
    stops += STEP_STOPS;
    if (isScanning || lastSlot > 0 || stops >= BUSY_STOPS) {
      decode();
      return search(id + 1);
    }
    return probe().ceiling(id + 1);
  }

  /** The page is busy if, at the pace so far, all of it would have enough stops. */
  private int stay(int target) {
    long before = list.lastId(page - 1);
    stops++;
    return reach(
        target,
        stops >= MIN_STOPS && stops * (pageLastId - before) >= BUSY_STOPS * (target - before));
  }

  private int jump(int target) {
    if (target > list.lastId()) {
      return finish();
    }
    int found = list.findPage(page + 1, target);
    boolean isBusy = stops >= STOPS_BEFORE && found == page + 1;
    enter(found);
    stops++;
    return reach(target, isBusy);
  }

  /**
   * Moves to a page, and decodes it if it cannot be searched otherwise. A bad page throws before
   * the cursor moves, so that it never goes on from a wrong place.
   */
  private void enter(int number) {
    lastSlot = -1;
    lastDecodedId = -1;
    if (!list.isSearchable(number)) {
      decode(number);
    }
    page = number;
    pageLastId = list.lastId(number);
    isBitSet = list.isBitSet(number);
    stops = 0;
    probe = null;
  }

  private void decodeCurrent() {
    if (lastSlot < 0) {
      decode();
      stops = BUSY_STOPS;
      search(id);
    }
  }

  private void decode() {
    if (lastSlot < 0) {
      decode(page);
    }
  }

  private void decode(int number) {
    ids = reader().decode(list, number);
    slot = 0;
    lastSlot = list.pageSize(number);
    lastDecodedId = list.lastId(number);
  }

  private int finish() {
    lastSlot = -1;
    return END;
  }

  private PageProbe probe() {
    if (probe == null) {
      probe = new PageProbe(list, page);
    }
    return probe;
  }

  private PageReader reader() {
    if (reader == null) {
      reader = new PageReader();
    }
    return reader;
  }
}
