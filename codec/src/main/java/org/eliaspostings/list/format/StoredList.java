package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.eliaspostings.page.PageBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one list, where its pages lie, and the checkpoints of the pages that have been
 * searched. Threads share it, so a buffer is read by absolute index alone.
 */
public final class StoredList {
  /** What an array of our own has after the checksum, so that its last page is read in place. */
  static final int SLACK = Checkpoints.SLACK - Frame.CHECKSUM_BYTES;

  private static final int NEAR_PAGES = 8;
  private static final VarHandle CHECKPOINTS = MethodHandles.arrayElementVarHandle(int[][].class);

  // The bytes are in an array of our own, or else in the caller's buffer.
  private final byte @Nullable [] array;
  private final @Nullable ByteBuffer buffer;

  private final int size;
  private final boolean hasFreqs;
  private final int firstId;
  private final int lastId;

  // See PageTable.
  private final int[] idsBefore;
  private final int[] bounds;

  /** Threads that race to fill a slot put equal arrays there. */
  private final int[] @Nullable [] checkpoints;

  /** Null if every page is known to be valid. */
  private final @Nullable DeferredChecks deferred;

  StoredList(
      byte @Nullable [] array,
      @Nullable ByteBuffer buffer,
      PageTable table,
      int firstId,
      @Nullable DeferredChecks deferred) {
    this.array = array;
    this.buffer = buffer;
    size = table.size;
    hasFreqs = table.hasFreqs;
    idsBefore = table.idsBefore;
    bounds = table.bounds;
    this.firstId = firstId;
    lastId = idsBefore[idsBefore.length - 1];
    checkpoints = new int[idsBefore.length - 1][];
    this.deferred = deferred;
  }

  public int size() {
    return size;
  }

  public boolean hasFreqs() {
    return hasFreqs;
  }

  /** Returns the first ID, or a number above every ID if there is none. */
  public int firstId() {
    return firstId;
  }

  /** Returns the last ID, or -1 if there is none. */
  public int lastId() {
    return lastId;
  }

  /** Returns the whole serial form, with a position of its own. */
  public ByteBuffer bytes() {
    return array == null ? buffer().duplicate() : ByteBuffer.wrap(array, 0, byteLength());
  }

  public int byteLength() {
    return array == null ? buffer().limit() : array.length - SLACK;
  }

  public int pageCount() {
    return checkpoints.length;
  }

  /** Returns the number of IDs in a page. */
  public int pageSize(int page) {
    return Math.min(PAGE_SIZE, size - page * PAGE_SIZE);
  }

  /** Returns the last ID of a page; for page -1, that is -1. */
  public int lastId(int page) {
    return idsBefore[page + 1];
  }

  /** Returns the first page from {@code from} on that reaches a target within the list. */
  public int findPage(int from, int target) {
    int[] ids = idsBefore;
    int page = from;
    int left = ids.length - 1 - from;
    if (left > NEAR_PAGES && ids[from + NEAR_PAGES] >= target) {
      left = NEAR_PAGES;
    }
    // The answer is one of the next left pages. No branch, since it would be mispredicted.
    while (left > 1) {
      int half = left >>> 1;
      page += half & (ids[page + half] - target) >> 31;
      left -= half;
    }
    return page;
  }

  /** Tells whether a page can be searched, and put into a bit set, with no decoding. */
  public boolean isBitSet(int page) {
    return Checkpoints.isBitSet(firstByte(page));
  }

  /** Tells whether a page is stored as {@link Rows}. */
  public boolean hasRows(int page) {
    return Rows.areStoredIn(firstByte(page));
  }

  byte firstByte(int page) {
    int start = pageStart(page);
    return array == null ? buffer().get(start) : array[start];
  }

  int pageStart(int page) {
    return bounds[PageTable.boundSlot(page)];
  }

  int pageEnd(int page) {
    return bounds[PageTable.boundSlot(page) + 1];
  }

  /** Copies a page, and first checks it if that was put off. */
  void load(int page, PageBuffer into) {
    check(page);
    loadUnchecked(page, into);
  }

  void loadUnchecked(int page, PageBuffer into) {
    int start = pageStart(page);
    int length = pageEnd(page) - start;
    if (array == null) {
      buffer().get(start, into.prepare(length), 0, length);
    } else {
      System.arraycopy(array, start, into.prepare(length), 0, length);
    }
  }

  /** Returns an array that holds a valid page from {@link #startInArray} on, with slack. */
  byte[] arrayWith(int page) {
    if (array != null) {
      return array;
    }
    check(page);
    int start = pageStart(page);
    byte[] copy = new byte[pageEnd(page) - start + Checkpoints.SLACK];
    buffer().get(start, copy, 0, copy.length - Checkpoints.SLACK);
    return copy;
  }

  int startInArray(int page) {
    return array == null ? 0 : pageStart(page);
  }

  /** Returns the checkpoints of a page, which are made on first use, or null if it has none. */
  int @Nullable [] checkpoints(int page) {
    int[] known = (int[]) CHECKPOINTS.getAcquire(checkpoints, page);
    return known == null ? makeCheckpoints(page) : known;
  }

  private int @Nullable [] makeCheckpoints(int page) {
    int[] made =
        Checkpoints.of(arrayWith(page), startInArray(page), pageSize(page), lastId(page - 1));
    CHECKPOINTS.setRelease(checkpoints, page, made);
    return made;
  }

  /** Checks a page, if that was put off when the list was opened. */
  public void check(int page) {
    if (deferred != null) {
      deferred.check(this, page);
    }
  }

  private ByteBuffer buffer() {
    return Objects.requireNonNull(buffer);
  }
}
