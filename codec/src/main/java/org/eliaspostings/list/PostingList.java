package org.eliaspostings.list;

import it.unimi.dsi.fastutil.ints.IntIterable;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.ints.IntSpliterator;
import it.unimi.dsi.fastutil.ints.IntSpliterators;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.eliaspostings.Coding;
import org.eliaspostings.list.format.ListDecoder;
import org.eliaspostings.list.format.ListReader;
import org.eliaspostings.list.format.ListWriter;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.CorruptPageException;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe, compressed list of ascending IDs from 0 to {@link #MAX_ID}, with or
 * without a freq for each. A list is kept in its serial form, and a query decodes only the pages of
 * 256 IDs that it needs. For many look-ups in ascending order, a {@link #cursor} is much faster
 * than single calls.
 *
 * <pre>{@code
 * PostingList list = PostingList.of(3, 7, 8, 1000);
 * boolean found = list.contains(7);
 * byte[] bytes = list.toByteArray();
 * }</pre>
 */
public final class PostingList implements IntIterable {
  /** The largest ID, 2^31 - 2. */
  public static final int MAX_ID = PostingCursor.END - 1;

  static final PostingList EMPTY = new PostingList(new ListWriter(Coding.ADAPTIVE, false).finish());

  private static final int SHOWN_IDS = 20;
  private static final int WRITE_CHUNK_BYTES = 1 << 13;

  private final StoredList stored;

  PostingList(StoredList stored) {
    this.stored = stored;
  }

  /**
   * Compresses IDs.
   *
   * @throws IllegalArgumentException if an ID is out of range or not above the one before it
   */
  public static PostingList of(int... ids) {
    PostingListBuilder builder = builder();
    for (int id : ids) {
      builder.add(id);
    }
    return builder.build();
  }

  /**
   * Compresses IDs and their freqs.
   *
   * @throws IllegalArgumentException if an ID is out of range or not above the one before it, a
   *     freq is below 1, or the arrays differ in length
   */
  public static PostingList of(int[] ids, int[] freqs) {
    if (ids.length != freqs.length) {
      throw new IllegalArgumentException(
          "there are " + ids.length + " IDs and " + freqs.length + " freqs");
    }
    PostingListBuilder builder = builder();
    for (int i = 0; i < ids.length; i++) {
      builder.add(ids[i], freqs[i]);
    }
    return builder.build();
  }

  /**
   * Compresses the IDs of a fastutil collection, in its order.
   *
   * @throws IllegalArgumentException if an ID is out of range or not above the one before it
   */
  public static PostingList copyOf(IntIterable ids) {
    return copyOf(ids.iterator());
  }

  /**
   * Compresses what is left in an iterator, such as fastutil's or an {@link IntStream}'s.
   *
   * @throws IllegalArgumentException if an ID is out of range or not above the one before it
   */
  public static PostingList copyOf(PrimitiveIterator.OfInt ids) {
    PostingListBuilder builder = builder();
    while (ids.hasNext()) {
      builder.add(ids.nextInt());
    }
    return builder.build();
  }

  /** Returns a builder with the {@link Coding#ADAPTIVE} coding. */
  public static PostingListBuilder builder() {
    return builder(Coding.ADAPTIVE);
  }

  /** Returns a builder with the given coding. */
  public static PostingListBuilder builder(Coding coding) {
    return new PostingListBuilder(coding);
  }

  /**
   * Returns the IDs that are in all the lists, without freqs.
   *
   * @throws IllegalArgumentException if no list is given
   */
  public static PostingList intersection(PostingList... lists) {
    return SetOperations.intersection(lists);
  }

  /** Returns the IDs that are in any of the lists, without freqs. */
  public static PostingList union(PostingList... lists) {
    return SetOperations.union(lists);
  }

  /** Returns the IDs that are in {@code list} and in none of the others, without freqs. */
  public static PostingList difference(PostingList list, PostingList... others) {
    return SetOperations.difference(list, others);
  }

  /**
   * Reads a list from a copy of an array that holds it and nothing else.
   *
   * @throws CorruptListException if the bytes are not exactly one valid list
   */
  public static PostingList fromByteArray(byte[] bytes) {
    PostingList list = wrap(ByteBuffer.wrap(bytes.clone()));
    if (list.serializedSize() != bytes.length) {
      throw new CorruptListException(
          "the list ends after " + list.serializedSize() + " of the " + bytes.length + " bytes");
    }
    return list;
  }

  /**
   * Opens the list at the position of a heap, direct or mapped buffer, and moves the position past
   * it. Nothing is copied, so those bytes must not change while the list is in use. The buffer's
   * byte order does not matter.
   *
   * @throws CorruptListException if no valid list starts there; the position then stays
   */
  public static PostingList wrap(ByteBuffer buffer) {
    try {
      StoredList stored = ListReader.open(buffer);
      buffer.position(buffer.position() + stored.byteLength());
      return new PostingList(stored);
    } catch (CorruptPageException e) {
      throw corrupt(e);
    }
  }

  /**
   * Reads one list from a stream, and no byte after it. The stream stays open.
   *
   * @throws CorruptListException if no valid list comes next, as when the stream is at its end
   * @throws IOException if the stream itself fails
   */
  public static PostingList readFrom(InputStream in) throws IOException {
    try {
      return new PostingList(ListReader.read(in));
    } catch (CorruptPageException e) {
      throw corrupt(e);
    }
  }

  private static CorruptListException corrupt(CorruptPageException cause) {
    return new CorruptListException(String.valueOf(cause.getMessage()));
  }

  /** Returns the number of IDs. */
  public int size() {
    return stored.size();
  }

  /** Tells whether there are no IDs. */
  public boolean isEmpty() {
    return size() == 0;
  }

  /** Tells whether the IDs were given freqs. For an empty list that is false. */
  public boolean hasFreqs() {
    return stored.hasFreqs();
  }

  /** Tells whether the list has an ID. */
  public boolean contains(int id) {
    return id >= 0 && id <= stored.lastId() && cursor().advance(id) == id;
  }

  /**
   * Returns the ID at an index, from 0.
   *
   * @throws IndexOutOfBoundsException if the index is negative or not below the size
   */
  public int get(int index) {
    return ListDecoder.idAt(stored, Objects.checkIndex(index, size()));
  }

  /**
   * Returns the lowest ID.
   *
   * @throws NoSuchElementException if the list is empty
   */
  public int first() {
    checkNotEmpty();
    return cursor().advance(0);
  }

  /**
   * Returns the highest ID.
   *
   * @throws NoSuchElementException if the list is empty
   */
  public int last() {
    checkNotEmpty();
    return stored.lastId();
  }

  private void checkNotEmpty() {
    if (isEmpty()) {
      throw new NoSuchElementException("the list is empty");
    }
  }

  /** Returns how many IDs are at or below {@code id}. So the rank of the first ID is 1. */
  public int rank(int id) {
    if (id >= stored.lastId()) {
      return size();
    }
    PostingCursor cursor = cursor();
    cursor.advance(id + 1);
    return cursor.index();
  }

  /** Returns the freq of an ID: 0 if it is absent, and 1 if it is in a list without freqs. */
  public int freq(int id) {
    PostingCursor cursor = cursor();
    return id >= 0 && id <= stored.lastId() && cursor.advance(id) == id ? cursor.freq() : 0;
  }

  /** Returns all the IDs in a new array. */
  public int[] toArray() {
    return ListDecoder.ids(stored);
  }

  /** Returns the freq of each ID in a new array. In a list without freqs they are all 1. */
  public int[] toFreqArray() {
    int[] freqs = new int[size()];
    PostingCursor cursor = cursor();
    for (int i = 0; cursor.next() != PostingCursor.END; i++) {
      freqs[i] = cursor.freq();
    }
    return freqs;
  }

  /** Returns a new cursor, before the first ID. */
  public PostingCursor cursor() {
    return new PostingCursor(stored);
  }

  @Override
  public IntIterator iterator() {
    return new IdIterator(cursor(), stored.lastId());
  }

  @Override
  public IntSpliterator spliterator() {
    int traits = Spliterator.DISTINCT | Spliterator.IMMUTABLE;
    return IntSpliterators.asSpliteratorFromSorted(iterator(), size(), traits, null);
  }

  /** Returns the IDs as a sorted, sequential stream. */
  public IntStream stream() {
    return StreamSupport.intStream(spliterator(), false);
  }

  /** Returns the length of the serial form in bytes. */
  public int serializedSize() {
    return stored.byteLength();
  }

  /** Returns the serial form in a new array. */
  public byte[] toByteArray() {
    byte[] bytes = new byte[serializedSize()];
    stored.bytes().get(bytes);
    return bytes;
  }

  /**
   * Puts the serial form at a buffer's position, and moves the position past it.
   *
   * @throws java.nio.BufferOverflowException if it does not fit; nothing is then written
   */
  public void writeTo(ByteBuffer buffer) {
    buffer.put(stored.bytes());
  }

  /** Writes the serial form to a stream, which it neither flushes nor closes. */
  public void writeTo(OutputStream out) throws IOException {
    ByteBuffer bytes = stored.bytes();
    byte[] chunk = new byte[Math.min(bytes.remaining(), WRITE_CHUNK_BYTES)];
    while (bytes.hasRemaining()) {
      int length = Math.min(bytes.remaining(), chunk.length);
      bytes.get(chunk, 0, length);
      out.write(chunk, 0, length);
    }
  }

  /**
   * Tells whether another list has the same IDs, and either the same freqs or, like this one, none.
   * Their codings may differ.
   */
  @Override
  @SuppressWarnings("exports") // The annotation is not needed at run time.
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof PostingList that)
        || size() != that.size()
        || hasFreqs() != that.hasFreqs()) {
      return false;
    }
    if (stored.bytes().equals(that.stored.bytes())) {
      return true;
    }
    PostingCursor ours = cursor();
    PostingCursor theirs = that.cursor();
    while (ours.next() != PostingCursor.END) {
      if (ours.id() != theirs.next() || ours.freq() != theirs.freq()) {
        return false;
      }
    }
    return true;
  }

  /** Returns a hash of the IDs and freqs. It decodes the whole list each time. */
  @Override
  public int hashCode() {
    int hash = 1;
    for (PostingCursor cursor = cursor(); cursor.next() != PostingCursor.END; ) {
      hash = 31 * (31 * hash + cursor.id()) + cursor.freq();
    }
    return hash;
  }

  /** Shows the first few IDs, as {@code [3, 7]} or, with freqs, {@code [3:1, 7:2]}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    PostingCursor cursor = cursor();
    for (int i = 0; i < Math.min(size(), SHOWN_IDS); i++) {
      text.add(cursor.next() + (hasFreqs() ? ":" + cursor.freq() : ""));
    }
    if (size() > SHOWN_IDS) {
      text.add("... " + (size() - SHOWN_IDS) + " more");
    }
    return text.toString();
  }
}
