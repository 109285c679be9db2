package org.eliaspostings.cli.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** A failure that the user can fix. Its message is printed as one line, with no stack trace. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message names the file and the cause and, where there is one, the fix. */
  public InputException(String message) {
    super(message);
  }

  /** As {@link #InputException(String)}; the cause is not printed. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault on a line of a file, counted from 1. */
  public static InputException at(String file, long line, String problem) {
    return new InputException(file + ": line " + line + ": " + problem);
  }

  /** A failure to read or write the file that the user knows by this name. */
  public static InputException of(String file, IOException cause) {
    return new InputException(file + ": " + reason(cause), cause);
  }

  /** A failure to decompress a file, or to read an archive, of this format. */
  static InputException unpacking(String file, String format, Exception cause) {
    String detail = String.valueOf(cause.getMessage());
    boolean isCut =
        cause instanceof EOFException || detail.matches("(?is).*(truncated|unexpected end).*");
    String fault = isCut ? "truncated" : "damaged (" + detail + ")";
    return new InputException(file + ": the " + format + " data is " + fault, cause);
  }

  /** Puts an I/O failure into words, with its file if it names one. */
  public static String describe(IOException e) {
    return e instanceof FileSystemException named && named.getFile() != null
        ? named.getFile() + ": " + reason(e)
        : reason(e);
  }

  private static String reason(IOException e) {
    return switch (e) {
      case NoSuchFileException missing -> "no such file or folder";
      case AccessDeniedException denied -> "permission denied";
      case NotDirectoryException file -> "not a folder";
      case DirectoryNotEmptyException full -> "the folder is not empty";
      case FileAlreadyExistsException exists -> "already exists";
      case FileSystemException other when other.getReason() != null -> other.getReason();
      default -> Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
    };
  }
}
