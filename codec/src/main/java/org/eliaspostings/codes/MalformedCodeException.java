package org.eliaspostings.codes;

/** Bits that end inside a codeword, or that are no codeword of a value in the code's range. */
public final class MalformedCodeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message says what is wrong with the bits. */
  public MalformedCodeException(String message) {
    super(message);
  }
}
