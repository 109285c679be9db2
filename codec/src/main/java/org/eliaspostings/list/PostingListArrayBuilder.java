package org.eliaspostings.list;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.eliaspostings.list.array.ArrayWriter;
import org.eliaspostings.list.array.StoredArray;

/**
 * Builds one {@link PostingListArray} on the heap, and compresses its lists as they come. A list
 * that is refused leaves the builder as it was. A builder is for one thread.
 *
 * @see PostingListArray#builder()
 */
public final class PostingListArrayBuilder {
  /** Leaves room for the last block, the tables and the checksums. */
  private static final int MAX_BYTES = StoredArray.MAX_HEAP_BYTES - (1 << 21);

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ArrayWriter writer;
  private boolean isBuilt;

  PostingListArrayBuilder() {
    try {
      writer = new ArrayWriter(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Adds the next list.
   *
   * @throws IllegalArgumentException if the list's serial form is above 1 GiB
   * @throws IllegalStateException if the array is built, or would reach 2 GiB or 2^31 lists
   */
  public PostingListArrayBuilder add(PostingList list) {
    checkNotBuilt();
    writer.check(list.stored);
    if (writer.bytesWith(list.stored) > MAX_BYTES) {
      throw new IllegalStateException(
          "an array on the heap must be under 2 GiB; PostingListArray.writer has no such limit");
    }
    try {
      writer.add(list.stored);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /**
   * Returns the array, and ends the builder's use.
   *
   * @throws IllegalStateException if the array is already built
   */
  public PostingListArray build() {
    checkNotBuilt();
    isBuilt = true;
    try {
      ByteBuffer header = writer.finish();
      byte[] array = bytes.toByteArray();
      header.get(array, 0, header.remaining());
      return new PostingListArray(StoredArray.wrapAll(array));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void checkNotBuilt() {
    if (isBuilt) {
      throw new IllegalStateException("this builder has already built its array");
    }
  }
}
