package org.eliaspostings.list;

import org.eliaspostings.page.CorruptPageException;

/**
 * Bytes that cannot be read as a {@link PostingList}: they are cut short, damaged, not a list at
 * all, or in a newer format version. The message says which.
 *
 * <p>Opening a list throws this, since that checks all of it. A query can throw it only on a list
 * from {@link PostingList#wrapLazily}.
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
