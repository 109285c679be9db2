package org.eliaspostings.cli.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes a file that appears whole or not at all. */
public final class OutputFile {
  private OutputFile() {}

  /** Writes the bytes of a file. */
  public interface Content {
    /** Writes everything to a buffered stream, and flushes any wrapper that it puts around it. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** As {@link #write(Path, Content)}, with "-" for standard output. */
  public static void write(Path target, Terminal terminal, Content content) throws IOException {
    if (Terminal.isStandardStream(target)) {
      terminal.out().flush();
      copy(content, terminal.bytesOut());
    } else {
      write(target, content);
    }
  }

  /** Writes the target. If that fails, a file that was there stays as it was. */
  public static void write(Path target, Content content) {
    if (Files.isDirectory(target)) {
      throw new InputException(target + ": is a folder, not a file");
    }
    try {
      if (!Files.exists(target)) {
        replace(target, content);
      } else if (Files.isRegularFile(target)) {
        replace(target.toRealPath(), content);
      } else {
        // A rename would destroy a device or a named pipe.
        writeInPlace(target, content);
      }
    } catch (IOException e) {
      throw InputException.of(target.toString(), e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path temporary = Cleanup.track(() -> Files.createFile(Cleanup.nameBeside(target)));
    try {
      if (Files.exists(target)) {
        inheritPermissions(target, temporary);
      }
      writeInPlace(temporary, content);
      try (FileChannel file = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        file.force(true);
      }
      Cleanup.publish(temporary, target);
    } finally {
      Cleanup.delete(temporary);
    }
  }

  private static void inheritPermissions(Path old, Path temporary) throws IOException {
    if (!Files.isWritable(old)) {
      throw new AccessDeniedException(old.toString());
    }
    PosixFileAttributeView posix = Files.getFileAttributeView(old, PosixFileAttributeView.class);
    if (posix != null) {
      Files.setPosixFilePermissions(temporary, posix.readAttributes().permissions());
    }
  }

  private static void writeInPlace(Path file, Content content) throws IOException {
    try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
      copy(content, out);
    }
  }

  private static void copy(Content content, OutputStream out) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
    content.writeTo(buffered);
    buffered.flush();
  }
}
