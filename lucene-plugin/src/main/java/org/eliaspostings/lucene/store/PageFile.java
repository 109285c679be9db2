package org.eliaspostings.lucene.store;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.lucene.compat.Compat;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/** One enum's view of a file. It is cloned on first use, which most rare terms never reach. */
public final class PageFile {
  private final FileSource files;
  private final FileKind kind;
  private @Nullable IndexInput in;

  public PageFile(FileSource files, FileKind kind) {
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
  public IndexInput at(long pointer) throws IOException {
    IndexInput input = input();
    check(input, pointer);
    input.seek(pointer);
    return input;
  }

  public void load(long pointer, int length, PageBuffer buffer) throws IOException {
    at(pointer).readBytes(buffer.prepare(length), 0, length);
  }

  /** Asks for the bytes at a place, unless the last read ended there, as it does in a merge. */
  public void prefetch(long pointer, int length) throws IOException {
    IndexInput input = input();
    if (input.getFilePointer() != pointer) {
      check(input, pointer);
      Compat.prefetch(input, pointer, Math.min(length, input.length() - pointer));
    }
  }

  private static void check(IndexInput input, long pointer) {
    if (pointer < 0 || pointer >= input.length()) {
      throw new CorruptPageException("the pointer " + pointer + " lies outside " + input);
    }
  }
}
