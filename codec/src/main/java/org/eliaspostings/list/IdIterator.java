package org.eliaspostings.list;

import it.unimi.dsi.fastutil.ints.IntIterator;
import java.util.NoSuchElementException;

/** A new cursor, seen as an iterator. */
final class IdIterator implements IntIterator {
  private final PostingCursor cursor;
  private final int lastId;

  IdIterator(PostingCursor cursor, int lastId) {
    this.cursor = cursor;
    this.lastId = lastId;
  }

  @Override
  public boolean hasNext() {
    return cursor.id() < lastId;
  }

  @Override
  public int nextInt() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return cursor.next();
  }
}
