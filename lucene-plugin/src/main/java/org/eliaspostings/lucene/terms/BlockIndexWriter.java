package org.eliaspostings.lucene.terms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.SegmentOutputs;

/** Writes a B-tree of the blocks' keys, from the bottom up. It holds one node for each level. */
final class BlockIndexWriter {
  /** A node of short keys then fits the kilobyte that Lucene's buffered files read at a time. */
  private static final int MAX_CHILDREN = 128;

  /** A node with two keys takes no third beyond this, so that offsets fit 16 bits. */
  private static final int MAX_KEY_BYTES = 8 << 10;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Child(byte[] key, long start, long end) {}

  private static final class Node {
    final List<Child> children = new ArrayList<>();
    int keyBytes;

    /** Returns how much every key shares with a later one. */
    int prefixWith(byte[] last) {
      int mismatch = Arrays.mismatch(children.get(0).key(), last);
      return mismatch < 0 ? last.length : mismatch;
    }

    boolean isTooFullFor(byte[] key) {
      int size = children.size();
      return size == MAX_CHILDREN
          || (size >= 2 && keyBytes + key.length - (size + 1) * prefixWith(key) > MAX_KEY_BYTES);
    }
  }

  private final SegmentOutputs files;
  private final List<Node> levels = new ArrayList<>();

  BlockIndexWriter(SegmentOutputs files) {
    this.files = files;
  }

  void add(byte[] key, long start, long end) throws IOException {
    add(0, new Child(key, start, end));
  }

  private void add(int level, Child child) throws IOException {
    if (level == levels.size()) {
      levels.add(new Node());
    } else if (levels.get(level).isTooFullFor(child.key())) {
      finishNode(level);
    }
    Node node = levels.get(level);
    node.children.add(child);
    node.keyBytes += child.key().length;
  }

  /** Ends the index of a field with at least one block, and starts the next. */
  IndexRoot finish() throws IOException {
    int height = 0;
    while (height < levels.size() - 1 || levels.get(height).children.size() > 1) {
      finishNode(height++);
    }
    Child root = levels.get(height).children.get(0);
    levels.clear();
    return new IndexRoot(height, root.start(), height == 0 ? (int) (root.end() - root.start()) : 0);
  }

  private void finishNode(int level) throws IOException {
    Node node = levels.set(level, new Node());
    List<Child> children = node.children;
    Child first = children.get(0);
    Child last = children.get(children.size() - 1);
    int prefix = node.prefixWith(last.key());
    int pointerBytes = (Long.SIZE + 7 - Long.numberOfLeadingZeros(last.end() - first.start())) / 8;

    IndexOutput out = files.get(FileKind.INDEX);
    long start = out.getFilePointer();
    out.writeByte((byte) children.size());
    out.writeByte((byte) pointerBytes);
    out.writeShort((short) prefix);
    out.writeLong(first.start());
    out.writeBytes(first.key(), prefix);
    int keyEnd = 0;
    out.writeShort((short) 0);
    for (Child child : children) {
      keyEnd += child.key().length - prefix;
      out.writeShort((short) keyEnd);
    }
    for (Child child : children) {
      out.writeBytes(child.key(), prefix, child.key().length - prefix);
    }
    for (int i = 0; i <= children.size(); i++) {
      long pointer = (i < children.size() ? children.get(i).start() : last.end()) - first.start();
      for (int shift = 0; shift < pointerBytes * Byte.SIZE; shift += Byte.SIZE) {
        out.writeByte((byte) (pointer >>> shift));
      }
    }
    add(level + 1, new Child(first.key(), start, out.getFilePointer()));
  }
}
