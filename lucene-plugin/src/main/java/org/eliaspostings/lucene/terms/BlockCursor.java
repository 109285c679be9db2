package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.FileSource;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/** Moves over a field's blocks by their index, without reading them. */
final class BlockCursor {
  private final DictionaryRoot root;

  /** The path from the root down. A field with one block has none. */
  private final IndexNode[] path;

  private long start;
  private long end;

  BlockCursor(FileSource files, DictionaryRoot root) throws IOException {
    this.root = root;
    path = new IndexNode[root.height()];
    start = root.start();
    end = start + root.blockBytes();
    if (path.length > 0) {
      IndexInput file = files.cloneOf(FileKind.INDEX);
      // A slice would cost a name as well as an object.
      RandomAccessInput in =
          file instanceof RandomAccessInput direct
              ? direct
              : file.randomAccessSlice(0, file.length());
      for (int level = 0; level < path.length; level++) {
        path[level] = new IndexNode(file, in);
      }
    }
  }

  /** Moves to the only block that can hold a target, which needs eight spare bytes. */
  void seek(byte[] target, int length) throws IOException {
    long pointer = root.start();
    for (IndexNode node : path) {
      node.open(pointer);
      node.seek(target, length);
      pointer = node.pointer(node.slot);
    }
    arriveAt(pointer);
  }

  /** The same, for a target that does not lie below the current block's key. */
  void advance(byte[] target, int length) throws IOException {
    if (path.length == 0) {
      return;
    }
    long from = start;
    IndexNode lowest = path[path.length - 1];
    lowest.advance(target, length);
    if (lowest.slot == lowest.count() - 1) {
      seek(target, length);
    } else {
      arriveAt(lowest.pointer(lowest.slot));
    }
    requireFrom(from);
  }

  /** Moves to the block that has an ordinal, and returns that term's place in it. */
  long seekOrdinal(long ordinal) throws IOException {
    long pointer = root.start();
    long rest = ordinal;
    for (IndexNode node : path) {
      node.open(pointer);
      rest = node.seekTerm(rest);
      pointer = node.pointer(node.slot);
    }
    arriveAt(pointer);
    return rest;
  }

  /** Returns the ordinal of the block's first term. */
  long firstOrdinal() throws IOException {
    long ordinal = 0;
    for (IndexNode node : path) {
      ordinal += node.termsBefore();
    }
    return ordinal;
  }

  void seekFirst() throws IOException {
    descend(0, root.start(), false);
  }

  void seekLast() throws IOException {
    descend(0, root.start(), true);
  }

  /** Moves to the next block, and tells whether there is one. */
  boolean next() throws IOException {
    for (int level = path.length - 1; level >= 0; level--) {
      IndexNode node = path[level];
      if (node.slot + 1 < node.count()) {
        long previous = start;
        descend(level + 1, node.pointer(++node.slot), false);
        requireFrom(previous + 1);
        return true;
      }
    }
    return false;
  }

  /** Every walk ends, even in a damaged index, since it must move forward in the file. */
  private void requireFrom(long pointer) {
    if (start < pointer) {
      throw new CorruptPageException("the terms index leads backwards");
    }
  }

  private void descend(int from, long top, boolean toLast) throws IOException {
    long pointer = top;
    for (int level = from; level < path.length; level++) {
      IndexNode node = path[level];
      node.open(pointer);
      node.slot = toLast ? node.count() - 1 : 0;
      pointer = node.pointer(node.slot);
    }
    arriveAt(pointer);
  }

  private void arriveAt(long pointer) throws IOException {
    if (path.length > 0) {
      IndexNode lowest = path[path.length - 1];
      start = pointer;
      end = lowest.pointer(lowest.slot + 1);
    }
  }

  long start() {
    return start;
  }

  /** The block's length, with that of a token table that follows it. */
  int length() {
    if (end <= start || end - start > BlockReader.MAX_BLOCK_BYTES || start < 0) {
      throw new CorruptPageException("a block of terms claims " + (end - start) + " bytes");
    }
    return (int) (end - start);
  }

  int keyLength() throws IOException {
    IndexNode node = nodeWithKey();
    return node == null ? 0 : node.keyLength();
  }

  /** Copies the block's key into an array with eight spare bytes. */
  void copyKey(byte[] into, int length) throws IOException {
    IndexNode node = nodeWithKey();
    if (node != null) {
      node.copyKey(into, length);
    }
  }

  /** Returns the node that stores the block's key. The first block's is empty, and in none. */
  private @Nullable IndexNode nodeWithKey() {
    for (int level = path.length - 1; level >= 0; level--) {
      if (path[level].slot > 0) {
        return path[level];
      }
    }
    return null;
  }
}
