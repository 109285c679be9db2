package org.eliaspostings.page;

/** Bytes that no writer produced. Callers turn this into the exception of their own API. */
public final class CorruptPageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CorruptPageException(String message) {
    super(message);
  }
}
