package org.eliaspostings.list.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Function;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/**
 * Opens bytes that come from outside. It checks the pages as well as the checksum, so that no query
 * can see IDs out of order.
 */
public final class ListReader {
  private ListReader() {}

  /** Opens the list at the buffer's position, without a copy. The position stays. */
  public static StoredList open(ByteBuffer source) {
    return open(source.slice(), null, null);
  }

  /**
   * The same, but of the pages it checks only the first and the last.
   *
   * @param report makes what a later query throws when it meets a bad page
   */
  public static StoredList openLazily(
      ByteBuffer source, Function<CorruptPageException, RuntimeException> report) {
    return open(source.slice(), null, report);
  }

  /** Opens a copy of the list at the start of an array. */
  public static StoredList copy(byte[] source) {
    int length = Frame.whole(ByteBuffer.wrap(source)).listBytes();
    byte[] array = Arrays.copyOf(source, length + EncodedList.SLACK);
    return open(ByteBuffer.wrap(array, 0, length), array, null);
  }

  /** Reads one list, and no byte after it. */
  public static StoredList read(InputStream in) throws IOException {
    byte[] array = Frame.take(in, EncodedList.SLACK);
    return open(ByteBuffer.wrap(array), array, null);
  }

  private static StoredList open(
      ByteBuffer bytes,
      byte @Nullable [] array,
      @Nullable Function<CorruptPageException, RuntimeException> report) {
    Frame frame = Frame.verified(bytes);
    ByteBuffer buffer = array == null ? bytes.slice(0, frame.listBytes()) : null;
    try {
      PageTable table = PageTable.read(bytes, frame);
      EncodedList unchecked = new EncodedList(array, buffer, table, Layout.END, null);
      int pages = unchecked.pageCount();
      if (pages == 0) {
        return unchecked;
      }
      PageDecoder decoder = new PageDecoder();
      int firstId = decoder.check(unchecked, 0)[1];
      for (int page = report == null ? 1 : Math.max(1, pages - 1); page < pages; page++) {
        decoder.check(unchecked, page);
      }
      DeferredChecks deferred = report == null ? null : new DeferredChecks(pages, report);
      return new EncodedList(array, buffer, table, firstId, deferred);
    } catch (CorruptPageException e) {
      throw malformed(e);
    }
  }

  /**
   * Opens a long list of an array, whose own checksums have vouched for the bytes. It reads only
   * the skip pointers.
   *
   * @param bytes the list, and nothing else
   */
  public static StoredList openInArray(
      ByteBuffer bytes, int firstId, Function<CorruptPageException, RuntimeException> report) {
    Frame frame = Frame.whole(bytes);
    PageTable table = PageTable.read(bytes, frame);
    if (frame.listBytes() != bytes.limit() || table.size == 0 || firstId > table.idsBefore[1]) {
      throw new CorruptPageException("a long list does not match its block");
    }
    DeferredChecks deferred = new DeferredChecks(table.idsBefore.length - 1, report);
    return new EncodedList(null, bytes, table, firstId, deferred);
  }

  /** Makes the checks that {@link #openInArray} leaves out, if the list came from there. */
  public static void checkInArray(StoredList list, PageReader reader) {
    if (list.pageCount() > 1) {
      Frame.verified(list.bytes());
      reader.checkAll(list);
    }
  }

  static CorruptPageException malformed(CorruptPageException cause) {
    return new CorruptPageException("the list is malformed: " + cause.getMessage());
  }
}
