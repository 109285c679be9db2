package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.nio.ByteBuffer;

/** What a posting list keeps: its pages, which a {@link PageReader} reads. Threads share it. */
public abstract sealed class StoredList permits EncodedList, DecodedList {
  private final int size;
  private final boolean hasFreqs;
  private final int firstId;
  private final int lastId;

  StoredList(int size, boolean hasFreqs, int firstId, int lastId) {
    this.size = size;
    this.hasFreqs = hasFreqs;
    this.firstId = firstId;
    this.lastId = lastId;
  }

  public final int size() {
    return size;
  }

  public final boolean hasFreqs() {
    return hasFreqs;
  }

  /** Returns the first ID, or a number above every ID if there is none. */
  public final int firstId() {
    return firstId;
  }

  /** Returns the last ID, or -1 if there is none. */
  public final int lastId() {
    return lastId;
  }

  /** Returns the last ID of a page; for page -1, that is -1. */
  public abstract int lastId(int page);

  public final int pageCount() {
    return (size + PAGE_SIZE - 1) >>> Integer.numberOfTrailingZeros(PAGE_SIZE);
  }

  /** Returns the number of IDs in a page. */
  public final int pageSize(int page) {
    return Math.min(PAGE_SIZE, size - page * PAGE_SIZE);
  }

  /** Returns the first page from {@code from} on that reaches a target within the list. */
  public abstract int findPage(int from, int target);

  /** Returns the first ID that reaches a target within the list. */
  public abstract int ceiling(int target);

  /** Returns a page's first IDs: none above {@code maxId}, and up to {@code maxCount} of them. */
  public abstract PagePrefix prefix(int page, int maxId, int maxCount);

  /** Returns one freq, by its index in a page that has been read before. The list has freqs. */
  public abstract int freq(int page, int index);

  /** Tells whether a {@link PageProbe} can search a page at once, with no check to make first. */
  public abstract boolean isSearchable(int page);

  /** Tells whether a page can be searched, and put into a bit set, with no decoding. */
  public abstract boolean isBitSet(int page);

  /** Tells whether a page is stored as {@link Rows}. */
  public abstract boolean hasRows(int page);

  /** Returns the list in its serial form. */
  abstract EncodedList encoded();

  /** Returns the whole serial form, with a position of its own. */
  public ByteBuffer bytes() {
    return encoded().bytes();
  }

  public int byteLength() {
    return encoded().byteLength();
  }
}
