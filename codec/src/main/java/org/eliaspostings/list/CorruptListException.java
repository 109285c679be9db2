package org.eliaspostings.list;

import org.eliaspostings.page.bits.CorruptPageException;

/**
 * Bytes that cannot be read as a {@link PostingList} or a {@link PostingListArray}: they are cut
 * short, damaged, of another kind, or in a newer format version. The message says which.
 *
 * <p>Opening throws this, since that checks everything. A query can throw it only after a {@code
 * wrapLazily} or {@link PostingListArray#map}.
 */
public final class CorruptListException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CorruptListException(String message) {
    super(message);
  }

  static CorruptListException from(CorruptPageException cause) {
    return new CorruptListException(String.valueOf(cause.getMessage()));
  }
}
