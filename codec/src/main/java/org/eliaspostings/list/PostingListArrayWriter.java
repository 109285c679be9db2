package org.eliaspostings.list;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.eliaspostings.list.array.ArrayWriter;

/**
 * Streams one {@link PostingListArray} to a file, in under 2 MB of heap however long it grows. A
 * writer is for one thread.
 *
 * <pre>{@code
 * try (PostingListArrayWriter writer = PostingListArray.writer(file)) {
 *   writer.add(PostingList.of(3, 7));
 *   writer.finish();
 * }
 * }</pre>
 *
 * <p>The lists go to a hidden file beside the target, which {@link #finish} renames. Without that
 * call, {@link #close} deletes it and the target stays as it was. So neither an exception nor a
 * crash leaves a part of an array that opens.
 */
public final class PostingListArrayWriter implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path target;
  private final Path temporary;
  private final FileChannel file;
  private final ArrayWriter writer;

  /** False once the writer is finished or closed, and after a write that did not return. */
  private boolean isUsable = true;

  PostingListArrayWriter(Path path) throws IOException {
    // A link keeps pointing at the file. A rename would destroy a device or a named pipe.
    target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileSystemException(path.toString(), null, "not a regular file");
    }
    if (!Files.isDirectory(target.resolveSibling("."))) {
      throw new NoSuchFileException(path.toString(), null, "its folder does not exist");
    }
    temporary = target.resolveSibling(".elias-" + UUID.randomUUID() + ".tmp");
    file = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      inheritPermissions();
      writer =
          new ArrayWriter(new BufferedOutputStream(Channels.newOutputStream(file), BUFFER_BYTES));
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private void inheritPermissions() throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
    }
  }

  /**
   * Adds the next list. One that is refused leaves the writer as it was.
   *
   * @throws IllegalArgumentException if the list's serial form is above 1 GiB
   * @throws IllegalStateException if the writer is finished, closed or has failed, or the array
   *     would reach 2^31 lists
   * @throws IOException if the file cannot be written; the writer can then only be closed
   */
  public PostingListArrayWriter add(PostingList list) throws IOException {
    checkUsable();
    writer.check(list.stored);
    isUsable = false;
    writer.add(list.stored);
    isUsable = true;
    return this;
  }

  /**
   * Completes the file, forces it to the disk, and puts it in the target's place in one step.
   *
   * @throws IllegalStateException if the writer is finished, closed or has failed
   */
  public void finish() throws IOException {
    checkUsable();
    try (PostingListArrayWriter ended = this) {
      for (ByteBuffer header = ended.writer.finish(); header.hasRemaining(); ) {
        file.write(header, header.position());
      }
      file.force(true);
      file.close();
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Discards all that was added, unless {@link #finish} has returned. */
  @Override
  public void close() throws IOException {
    isUsable = false;
    try {
      file.close();
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private void checkUsable() {
    if (!isUsable) {
      throw new IllegalStateException("this writer is finished or closed, or a write has failed");
    }
  }
}
