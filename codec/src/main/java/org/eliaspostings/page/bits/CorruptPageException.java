package org.eliaspostings.page.bits;

/** Bytes that no writer produced. Callers turn this into the exception of their own API. */
public final class CorruptPageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CorruptPageException(String message) {
    super(message);
  }

  public static CorruptPageException overrun() {
    return new CorruptPageException("a run goes past the end of its page");
  }
}
