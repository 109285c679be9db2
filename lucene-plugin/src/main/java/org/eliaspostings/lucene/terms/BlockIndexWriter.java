package org.eliaspostings.lucene.terms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.FileSink;

/**
 * Writes a B-tree of the blocks' keys, from the bottom up. It holds one node for each level. A node
 * leaves its first child's key to its parent, so each key is stored once.
 */
final class BlockIndexWriter {
  /** A node of short keys then fits the kilobyte that Lucene's buffered files read at a time. */
  private static final int MAX_CHILDREN = 128;

  /** A node with two children takes no third beyond this, unless it is chained. */
  private static final int MAX_KEY_BYTES = 8 << 10;

  /**
   * A node stores only one prefix for all its keys. It ends once they repeat this much beyond that,
   * and more than the next node would have to store again.
   */
  private static final int MAX_REPEATED_BYTES = 768;

  /** Keys that repeat this much each are chained instead, which makes the node slower to search. */
  private static final int CHAINING_BYTES = 48;

  private static final int MAX_OFFSET = 0xFFFF;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Child(byte[] key, long terms, long start, long end) {}

  private static final class Node {
    final List<Child> children = new ArrayList<>();

    // Of the stored keys: their bytes, and those that each shares with the one before.
    int keyBytes;
    int sharedBytes;
    boolean isChained;

    int shared(int child, byte[] later) {
      int mismatch = Arrays.mismatch(children.get(child).key(), later);
      return mismatch < 0 ? later.length : mismatch;
    }

    /** Tells whether a key fits, and chains the node if only then it does. */
    boolean takes(byte[] key) {
      int size = children.size();
      if (size < 2 || size == MAX_CHILDREN) {
        return size < 2;
      }
      int prefix = shared(1, key);
      int shared = shared(size - 1, key);
      int repeated = sharedBytes + shared - (size - 1) * prefix;
      if (!isChained
          && keyBytes + key.length - size * prefix <= MAX_KEY_BYTES
          && repeated <= MAX_REPEATED_BYTES + 2 * shared) {
        return true;
      }
      boolean chains =
          (isChained || repeated > size * CHAINING_BYTES)
              && keyBytes + key.length - sharedBytes - shared <= MAX_OFFSET;
      isChained |= chains;
      return chains;
    }

    void add(Child child) {
      int size = children.size();
      keyBytes += size > 0 ? child.key().length : 0;
      sharedBytes += size > 1 ? shared(size - 1, child.key()) : 0;
      children.add(child);
    }
  }

  private final FileSink files;
  private final List<Node> levels = new ArrayList<>();

  BlockIndexWriter(FileSink files) {
    this.files = files;
  }

  void add(byte[] key, int terms, long start, long end) throws IOException {
    add(0, new Child(key, terms, start, end));
  }

  private void add(int level, Child child) throws IOException {
    if (level == levels.size()) {
      levels.add(new Node());
    } else if (!levels.get(level).takes(child.key())) {
      finishNode(level);
    }
    levels.get(level).add(child);
  }

  /** Ends the index of a field with at least one block, and starts the next. */
  DictionaryRoot finish(long[] tables) throws IOException {
    int height = 0;
    while (height < levels.size() - 1 || levels.get(height).children.size() > 1) {
      finishNode(height++);
    }
    Child top = levels.get(height).children.get(0);
    levels.clear();
    int blockBytes = height == 0 ? (int) (top.end() - top.start()) : 0;
    return new DictionaryRoot(top.terms(), height, top.start(), blockBytes, tables);
  }

  private void finishNode(int level) throws IOException {
    Node node = levels.set(level, new Node());
    List<Child> children = node.children;
    Child first = children.get(0);
    Child last = children.get(children.size() - 1);
    int pointerBytes = bytesFor(last.end() - first.start());

    IndexOutput out = files.get(FileKind.INDEX);
    long start = out.getFilePointer();
    out.writeByte((byte) children.size());
    out.writeByte((byte) (pointerBytes | (node.isChained ? IndexNode.CHAINED : 0)));
    writeKeys(out, node);
    for (Child child : children) {
      write(out, child.start() - first.start(), pointerBytes);
    }
    write(out, last.end() - first.start(), pointerBytes);
    long terms = writeOrdinals(out, children);
    add(level + 1, new Child(first.key(), terms, start, out.getFilePointer()));
  }

  /** Writes the node from its prefix's length to its keys. */
  private static void writeKeys(IndexOutput out, Node node) throws IOException {
    List<Child> children = node.children;
    int count = children.size();
    byte[] last = children.get(count - 1).key();
    int prefix = count == 1 || node.isChained ? 0 : node.shared(1, last);
    int[] omitted = new int[count];
    for (int i = 1; i < count; i++) {
      omitted[i] = node.isChained && i > 1 ? node.shared(i - 1, children.get(i).key()) : prefix;
    }
    out.writeShort((short) (node.isChained ? count * Short.BYTES : prefix));
    out.writeLong(children.get(0).start());
    out.writeBytes(last, prefix);
    for (int i = 0; node.isChained && i < count; i++) {
      out.writeShort((short) omitted[i]);
    }
    out.writeShort((short) 0);
    for (int i = 0, end = 0; i < count; i++) {
      end += i == 0 ? 0 : children.get(i).key().length - omitted[i];
      out.writeShort((short) end);
    }
    for (int i = 1; i < count; i++) {
      byte[] key = children.get(i).key();
      out.writeBytes(key, omitted[i], key.length - omitted[i]);
    }
  }

  /** Writes how many terms lie before each child, and returns how many all of them have. */
  private static long writeOrdinals(IndexOutput out, List<Child> children) throws IOException {
    long stride = children.get(0).terms();
    boolean isRegular = true;
    long terms = 0;
    for (int i = 0; i < children.size(); i++) {
      isRegular &= terms == i * stride;
      terms += children.get(i).terms();
    }
    int width = isRegular ? 0 : bytesFor(terms);
    out.writeByte((byte) width);
    if (isRegular) {
      write(out, stride, IndexNode.STRIDE_BYTES);
    } else {
      long before = 0;
      for (Child child : children) {
        write(out, before, width);
        before += child.terms();
      }
    }
    return terms;
  }

  private static int bytesFor(long value) {
    return (Long.SIZE + 7 - Long.numberOfLeadingZeros(value)) / Byte.SIZE;
  }

  private static void write(IndexOutput out, long value, int bytes) throws IOException {
    for (int shift = 0; shift < bytes * Byte.SIZE; shift += Byte.SIZE) {
      out.writeByte((byte) (value >>> shift));
    }
  }
}
