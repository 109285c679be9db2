package org.eliaspostings.list;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.eliaspostings.list.array.ArrayReader;
import org.eliaspostings.list.array.StoredArray;
import org.eliaspostings.list.format.ListReader;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe sequence of {@link PostingList}s, numbered from 0: an inverted file, or
 * a graph. Each list may have freqs or not. Tiny lists share their headers and checksums, so an
 * array is far smaller than its lists are one by one.
 *
 * <pre>{@code
 * PostingListArray graph =
 *     PostingListArray.builder().add(PostingList.of(1, 2)).add(PostingList.of()).build();
 * PostingList neighbours = graph.get(0);
 * }</pre>
 *
 * <p>{@link #map} and {@link #wrapLazily} check only the header. Each later call verifies the
 * checksums of the bytes that it needs, the first time that they are needed, and throws {@link
 * CorruptListException} if they are bad. The other ways to open an array check all of it at once,
 * and no later call can fail.
 */
public final class PostingListArray implements Iterable<PostingList> {
  private final StoredArray stored;

  PostingListArray(StoredArray stored) {
    this.stored = stored;
  }

  /** Returns a builder of an array on the heap. */
  public static PostingListArrayBuilder builder() {
    return new PostingListArrayBuilder();
  }

  /**
   * Returns a writer of an array of any length, which {@link #map} opens. The file is created or
   * replaced by {@link PostingListArrayWriter#finish}, and not before.
   */
  public static PostingListArrayWriter writer(Path file) throws IOException {
    return new PostingListArrayWriter(file);
  }

  /**
   * Maps a file of any length that holds one array and nothing else, and checks only its header.
   * The file must not change while the array or one of its lists is in use. It is unmapped once the
   * garbage collector finds that they no longer are.
   *
   * @throws CorruptListException if the header is not valid, or the file has another length
   */
  public static PostingListArray map(Path file) throws IOException {
    try {
      return new PostingListArray(StoredArray.map(file));
    } catch (CorruptPageException e) {
      throw CorruptListException.from(e);
    }
  }

  /**
   * Reads an array from a copy of bytes that hold it and nothing else.
   *
   * @throws CorruptListException if the bytes are not exactly one valid array
   */
  public static PostingListArray fromByteArray(byte[] bytes) {
    try {
      return new PostingListArray(StoredArray.wrapAll(bytes.clone())).checked();
    } catch (CorruptPageException e) {
      throw CorruptListException.from(e);
    }
  }

  /**
   * Opens the array at the position of a heap, direct or mapped buffer, and moves the position past
   * it. Nothing is copied, so those bytes must not change while the array or one of its lists is in
   * use. The buffer's byte order does not matter.
   *
   * @throws CorruptListException if no valid array starts there; the position then stays
   */
  public static PostingListArray wrap(ByteBuffer buffer) {
    ByteBuffer trial = buffer.duplicate();
    PostingListArray array = wrapLazily(trial).checked();
    buffer.position(trial.position());
    return array;
  }

  /** Does as {@link #wrap}, but checks only the header, and that the bytes are all there. */
  public static PostingListArray wrapLazily(ByteBuffer buffer) {
    try {
      StoredArray array = StoredArray.wrap(buffer);
      buffer.position(buffer.position() + (int) array.byteLength());
      return new PostingListArray(array);
    } catch (CorruptPageException e) {
      throw CorruptListException.from(e);
    }
  }

  /**
   * Reads one array from a stream, and no byte after it. The stream stays open.
   *
   * @throws CorruptListException if no valid array comes next, as when the stream is at its end
   * @throws IOException if the stream itself fails, or the array has 2 GiB or more
   */
  public static PostingListArray readFrom(InputStream in) throws IOException {
    try {
      return new PostingListArray(StoredArray.read(in)).checked();
    } catch (CorruptPageException e) {
      throw CorruptListException.from(e);
    }
  }

  private PostingListArray checked() {
    checkIntegrity();
    return this;
  }

  /**
   * Verifies every checksum, and decodes every list.
   *
   * @throws CorruptListException at the first fault
   */
  public void checkIntegrity() {
    try {
      stored.verifyChecksums();
      PageReader reader = new PageReader();
      for (PostingList list : this) {
        ListReader.checkInArray(list.stored, reader);
      }
    } catch (CorruptPageException e) {
      throw CorruptListException.from(e);
    }
  }

  /** Returns the number of lists. */
  public int size() {
    return stored.size();
  }

  /**
   * Returns a list. One of up to 256 IDs is decoded now. A longer one is read in place, and only
   * its skip pointers are unpacked; keep it for further queries.
   *
   * @throws IndexOutOfBoundsException if the index is negative or not below the size
   */
  public PostingList get(int index) {
    return next(reader(Objects.checkIndex(index, size())));
  }

  /**
   * Returns the number of IDs in a list, without opening it.
   *
   * @throws IndexOutOfBoundsException if the index is negative or not below the size
   */
  public int listSize(int index) {
    try {
      return stored.listSize(Objects.checkIndex(index, size()));
    } catch (CorruptPageException e) {
      throw CorruptListException.from(e);
    }
  }

  /** Returns the lists in order, which is faster than a {@link #get} for each. */
  @Override
  public Iterator<PostingList> iterator() {
    ArrayReader reader = reader(0);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return reader.hasNext();
      }

      @Override
      public PostingList next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return PostingListArray.next(reader);
      }
    };
  }

  private ArrayReader reader(int index) {
    return new ArrayReader(stored, index, CorruptListException::from);
  }

  private static PostingList next(ArrayReader reader) {
    try {
      StoredList list = reader.next();
      return list == null ? PostingList.EMPTY : new PostingList(list);
    } catch (CorruptPageException e) {
      throw CorruptListException.from(e);
    }
  }

  /** Returns the length of the serial form in bytes. */
  public long serializedSize() {
    return stored.byteLength();
  }

  /**
   * Returns the serial form in a new array.
   *
   * @throws IllegalStateException if it has 2 GiB or more
   */
  public byte[] toByteArray() {
    if (serializedSize() > StoredArray.MAX_HEAP_BYTES) {
      throw new IllegalStateException(
          "the array has " + serializedSize() + " bytes, too many for a byte[]; use a stream");
    }
    byte[] bytes = new byte[(int) serializedSize()];
    writeTo(ByteBuffer.wrap(bytes));
    return bytes;
  }

  /**
   * Puts the serial form at a buffer's position, and moves the position past it.
   *
   * @throws BufferOverflowException if it does not fit; nothing is then written
   */
  public void writeTo(ByteBuffer buffer) {
    if (serializedSize() > buffer.remaining()) {
      throw new BufferOverflowException();
    }
    stored.pieces().forEach(buffer::put);
  }

  /** Writes the serial form to a stream, which it neither flushes nor closes. */
  public void writeTo(OutputStream out) throws IOException {
    for (ByteBuffer piece : stored.pieces()) {
      SerialForm.write(piece, out);
    }
  }

  /** Tells whether another array has {@linkplain PostingList#equals equal} lists, in order. */
  @Override
  @SuppressWarnings("exports") // The annotation is not needed at run time.
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof PostingListArray that) || size() != that.size()) {
      return false;
    }
    Iterator<PostingList> theirs = that.iterator();
    for (PostingList list : this) {
      if (!list.equals(theirs.next())) {
        return false;
      }
    }
    return true;
  }

  /** Returns a hash of the lists. It decodes them all each time. */
  @Override
  public int hashCode() {
    int hash = 1;
    for (PostingList list : this) {
      hash = 31 * hash + list.hashCode();
    }
    return hash;
  }

  /** Gives the size and the length, as {@code 2 lists in 46 bytes}. It reads no list. */
  @Override
  public String toString() {
    return size() + (size() == 1 ? " list in " : " lists in ") + serializedSize() + " bytes";
  }
}
