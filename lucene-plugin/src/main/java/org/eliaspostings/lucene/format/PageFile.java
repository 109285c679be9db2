package org.eliaspostings.lucene.format;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.PageBuffer;
import org.jspecify.annotations.Nullable;

/** One enum's view of a file. It is cloned on first use, which most rare terms never reach. */
final class PageFile {
  private final SegmentInputs files;
  private final FileKind kind;
  private @Nullable IndexInput in;

  PageFile(SegmentInputs files, FileKind kind) {
    this.files = files;
    this.kind = kind;
  }

  private IndexInput input() throws IOException {
    if (in == null) {
      in = files.cloneOf(kind);
    }
    return in;
  }

  /** Returns the file, at the given place. */
  IndexInput at(long pointer) throws IOException {
    IndexInput input = input();
    check(input, pointer);
    input.seek(pointer);
    return input;
  }

  void load(long pointer, int length, PageBuffer buffer) throws IOException {
    at(pointer).readBytes(buffer.prepare(length), 0, length);
  }

  /** Asks for the bytes at a place, unless the last read ended there, as it does in a merge. */
  void prefetch(long pointer) throws IOException {
    IndexInput input = input();
    if (input.getFilePointer() != pointer) {
      check(input, pointer);
      input.prefetch(pointer, 1);
    }
  }

  private static void check(IndexInput input, long pointer) {
    if (pointer < 0 || pointer >= input.length()) {
      throw new CorruptPageException("the pointer " + pointer + " lies outside " + input);
    }
  }
}
