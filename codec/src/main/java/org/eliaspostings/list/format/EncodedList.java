package org.eliaspostings.list.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one list, where its pages lie, and the checkpoints of the pages that have been
 * searched. Threads share it, so a buffer is read by absolute index alone.
 */
final class EncodedList extends StoredList {
  /** What an array of our own has after the checksum, so that its last page is read in place. */
  static final int SLACK = Checkpoints.SLACK - Frame.CHECKSUM_BYTES;

  private static final int NEAR_PAGES = 8;
  private static final VarHandle CHECKPOINTS = MethodHandles.arrayElementVarHandle(int[][].class);

  // The bytes are in an array of our own, or else in the caller's buffer.
  private final byte @Nullable [] array;
  private final @Nullable ByteBuffer buffer;

  // See PageTable.
  private final int[] idsBefore;
  private final int[] bounds;

  /** Threads that race to fill a slot put equal arrays there. */
  private final int[] @Nullable [] checkpoints;

  /** Null if every page is known to be valid. */
  private final @Nullable DeferredChecks deferred;

  EncodedList(
      byte @Nullable [] array,
      @Nullable ByteBuffer buffer,
      PageTable table,
      int firstId,
      @Nullable DeferredChecks deferred) {
    super(table.size, table.hasFreqs, firstId, table.idsBefore[table.idsBefore.length - 1]);
    this.array = array;
    this.buffer = buffer;
    idsBefore = table.idsBefore;
    bounds = table.bounds;
    checkpoints = new int[idsBefore.length - 1][];
    this.deferred = deferred;
  }

  @Override
  EncodedList encoded() {
    return this;
  }

  @Override
  public ByteBuffer bytes() {
    return array == null ? buffer().duplicate() : ByteBuffer.wrap(array, 0, byteLength());
  }

  @Override
  public int byteLength() {
    return array == null ? buffer().limit() : array.length - SLACK;
  }

  @Override
  public int lastId(int page) {
    return idsBefore[page + 1];
  }

  @Override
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

  @Override
  public int ceiling(int target) {
    int page = findPage(0, target);
    return isSearchable(page)
        ? new PageProbe(this, page).ceiling(target)
        : ceilingByDecoding(page, target);
  }

  int ceilingByDecoding(int page, int target) {
    int[] ids = new PageDecoder().decode(this, page);
    return ids[PageIds.firstAtLeast(ids, 1, target)];
  }

  @Override
  public PagePrefix prefix(int page, int maxId, int maxCount) {
    int[] points = isSearchable(page) ? checkpoints(page) : null;
    return points == null
        ? PagePrefix.of(new PageDecoder().decode(this, page), maxId, maxCount)
        : PagePrefix.of(
            arrayWith(page), startInArray(page), points, lastId(page - 1), maxId, maxCount);
  }

  @Override
  public int freq(int page, int index) {
    PageBuffer bytes = new PageBuffer();
    load(page, bytes);
    Run run = new Run();
    // Opening a run finds its end, so the first call passes over the gaps.
    run.open(bytes, pageSize(page), 0);
    run.open(bytes, pageSize(page), 0);
    return run.get(index) + 1;
  }

  @Override
  public boolean isSearchable(int page) {
    return deferredCheck(page) == null;
  }

  @Override
  public boolean isBitSet(int page) {
    return Checkpoints.isBitSet(firstByte(page));
  }

  @Override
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

  /** Copies a page, whether or not it has been checked. */
  void load(int page, PageBuffer into) {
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

  /** Returns what must still check a page, or null if the page is known to be valid. */
  @Nullable DeferredChecks deferredCheck(int page) {
    return deferred != null && deferred.isDue(page) ? deferred : null;
  }

  private ByteBuffer buffer() {
    return Objects.requireNonNull(buffer);
  }
}
