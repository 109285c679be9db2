package org.eliaspostings.list;

/**
 * Bytes that cannot be read as a {@link PostingList}: they are cut short, damaged, not a list at
 * all, or in a newer format version. The message says which.
 *
 * <p>Only opening a list throws this, since opening checks all of it.
 */
public final class CorruptListException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CorruptListException(String message) {
    super(message);
  }
}
