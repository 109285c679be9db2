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
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.eliaspostings.Coding;
import org.eliaspostings.list.format.StoredList;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe, compressed list of ascending IDs from 0 to {@link #MAX_ID}, with or
 * without a freq for each. A list of more than a few IDs is kept in its serial form, and a query
 * decodes only the stretches that it needs. For many look-ups in ascending order, a {@link #cursor}
 * is faster than single calls.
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

  static final PostingList EMPTY = of();

  final StoredList stored;

  PostingList(StoredList stored) {
    this.stored = stored;
  }

  /**
   * Compresses IDs.
   *
   * @throws IllegalArgumentException if an ID is out of range or not above the one before it
   */
  public static PostingList of(int... ids) {
    return PostingListBuilder.listOf(ids);
  }

  /**
   * Compresses IDs and their freqs.
   *
   * @throws IllegalArgumentException if an ID is out of range or not above the one before it, a
   *     freq is below 1, or the arrays differ in length
   */
  public static PostingList of(int[] ids, int[] freqs) {
    return PostingListBuilder.listOf(ids, freqs);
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
    ids.forEachRemaining((int id) -> builder.add(id));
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
    return Intersection.of(lists).toList();
  }

  /** Returns the IDs that are in any of the lists, without freqs. */
  public static PostingList union(PostingList... lists) {
    return Union.of(lists);
  }

  /** Returns the IDs that are in {@code list} and in none of the others, without freqs. */
  public static PostingList difference(PostingList list, PostingList... others) {
    return Intersection.without(list, others).toList();
  }

  /** Returns the IDs that are in an odd number of the lists, without freqs. */
  public static PostingList symmetricDifference(PostingList... lists) {
    return Union.ofOdd(lists);
  }

  /** Tells whether two lists share an ID. It stops at the first page that has one. */
  public static boolean intersects(PostingList list, PostingList other) {
    return Intersection.of(list, other).next();
  }

  /** Returns the size of the {@link #intersection}, without building it. */
  public static int intersectionSize(PostingList... lists) {
    return Intersection.of(lists).count();
  }

  /** Returns the size of the {@link #union}, without building it. */
  public static int unionSize(PostingList... lists) {
    return Union.size(lists);
  }

  /**
   * Returns the {@link #union}, with the sum of each ID's {@link #freq freqs}.
   *
   * @throws ArithmeticException if a sum is above 2^31 - 1
   */
  public static PostingList unionSummingFreqs(PostingList... lists) {
    return FreqSums.ofUnion(lists);
  }

  /**
   * Returns the {@link #intersection}, with the sum of each ID's {@link #freq freqs}.
   *
   * @throws ArithmeticException if a sum is above 2^31 - 1
   */
  public static PostingList intersectionSummingFreqs(PostingList... lists) {
    return FreqSums.ofIntersection(lists);
  }

  /**
   * Reads a list from a copy of an array that holds it and nothing else.
   *
   * @throws CorruptListException if the bytes are not exactly one valid list
   */
  public static PostingList fromByteArray(byte[] bytes) {
    return SerialForm.copy(bytes);
  }

  /**
   * Opens the list at the position of a heap, direct or mapped buffer, and moves the position past
   * it. Nothing is copied, so those bytes must not change while the list is in use. The buffer's
   * byte order does not matter.
   *
   * @throws CorruptListException if no valid list starts there; the position then stays
   */
  public static PostingList wrap(ByteBuffer buffer) {
    return SerialForm.wrap(buffer, false);
  }

  /**
   * Does as {@link #wrap}, but leaves the pages undecoded. The checksum is still verified here, and
   * finds damage. A page that is malformed under a right checksum makes each query that reaches it
   * throw {@link CorruptListException}.
   */
  public static PostingList wrapLazily(ByteBuffer buffer) {
    return SerialForm.wrap(buffer, true);
  }

  /**
   * Reads one list from a stream, and no byte after it. The stream stays open.
   *
   * @throws CorruptListException if no valid list comes next, as when the stream is at its end
   * @throws IOException if the stream itself fails
   */
  public static PostingList readFrom(InputStream in) throws IOException {
    return SerialForm.read(in);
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
    return id >= stored.firstId() && id <= stored.lastId() && ceiling(id) == id;
  }

  /**
   * Returns the ID at an index, from 0.
   *
   * @throws IndexOutOfBoundsException if the index is negative or not below the size
   */
  public int get(int index) {
    return Lookups.idAt(stored, Objects.checkIndex(index, size()));
  }

  /**
   * Returns the lowest ID.
   *
   * @throws NoSuchElementException if the list is empty
   */
  public int first() {
    checkNotEmpty();
    return stored.firstId();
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
    return Lookups.rank(stored, id);
  }

  /** Returns the lowest ID at or above {@code id}, or -1 if there is none. */
  public int ceiling(int id) {
    return Lookups.ceiling(stored, id);
  }

  /** Returns the highest ID at or below {@code id}, or -1 if there is none. */
  public int floor(int id) {
    return Lookups.floor(stored, id);
  }

  /**
   * Returns the IDs from {@code from} up to but not including {@code to}, with any freqs.
   *
   * @throws IllegalArgumentException if {@code from} is above {@code to}
   */
  public PostingList range(int from, int to) {
    return Ranges.copy(stored, from, to);
  }

  /** Returns the size of the {@link #range}, without building it. */
  public int rangeSize(int from, int to) {
    return Ranges.size(stored, from, to);
  }

  /** Returns the freq of an ID: 0 if it is absent, and 1 if it is in a list without freqs. */
  public int freq(int id) {
    return Lookups.freq(stored, id);
  }

  /** Returns all the IDs in a new array. */
  public int[] toArray() {
    return Contents.ids(stored);
  }

  /** Returns the freq of each ID in a new array. In a list without freqs they are all 1. */
  public int[] toFreqArray() {
    return Contents.freqs(stored);
  }

  /** Returns a new cursor, before the first ID. */
  public PostingCursor cursor() {
    return new PostingCursor(stored);
  }

  @Override
  public IntIterator iterator() {
    return new IdIterator(stored);
  }

  /** Returns the IDs from the highest down. */
  public IntIterator descendingIterator() {
    return new DescendingIterator(stored);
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
    SerialForm.write(stored.bytes(), out);
  }

  /**
   * Tells whether another list has the same IDs, and either the same freqs or, like this one, none.
   * Their codings may differ.
   */
  @Override
  @SuppressWarnings("exports") // The annotation is not needed at run time.
  public boolean equals(@Nullable Object other) {
    return other instanceof PostingList that && Contents.areEqual(stored, that.stored);
  }

  /** Returns a hash of the IDs and freqs. It decodes the whole list each time. */
  @Override
  public int hashCode() {
    return Contents.hash(stored);
  }

  /** Shows the first few IDs, as {@code [3, 7]} or, with freqs, {@code [3:1, 7:2]}. */
  @Override
  public String toString() {
    return Contents.show(stored);
  }
}
