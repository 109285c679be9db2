package org.eliaspostings.cli.io;

/** The reader of standard output has gone, as {@code head} does. The command ends quietly. */
public final class ClosedPipeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ClosedPipeException(Throwable cause) {
    super(cause);
  }
}
