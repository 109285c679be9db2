package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.eliaspostings.lucene.postings.EntriesReader;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.terms.TermBlock;
import org.jspecify.annotations.Nullable;

/** One enum's copy of the block that its cursor is on: the text at once, the entries on demand. */
final class BlockReader {
  /** Above the longest text and the fullest pool together, and a table after them. */
  static final int MAX_BLOCK_BYTES = 1 << 18;

  final BlockCursor cursor;
  final TermBlock text;

  private final FieldTerms field;
  private final PageFile file;
  private final PageBuffer buffer = new PageBuffer();
  private @Nullable PageBuffer unpacked;
  private @Nullable EntriesReader entries;

  private long loadedStart = -1;
  private boolean entriesAreOpen;

  BlockReader(FieldTerms field) throws IOException {
    this.field = field;
    cursor = new BlockCursor(field.files, field.summary.root());
    file = new PageFile(field.files, FileKind.TERMS);
    text = new TermBlock();
  }

  /** Tells whether the block in hand is the cursor's. */
  boolean isLoaded() {
    return loadedStart == cursor.start();
  }

  void prefetch() throws IOException {
    if (!isLoaded()) {
      file.prefetch(cursor.start(), cursor.length());
    }
  }

  /** Puts the text before the first term of the cursor's block. */
  void rewind() throws IOException {
    if (!isLoaded()) {
      load();
    }
    int keyLength = cursor.keyLength();
    cursor.copyKey(text.rewind(keyLength), keyLength);
  }

  private void load() throws IOException {
    loadedStart = -1;
    entriesAreOpen = false;
    file.load(cursor.start(), cursor.length(), buffer);
    PageBuffer source = buffer;
    if (RepeatedText.isPacked(buffer)) {
      if (unpacked == null) {
        unpacked = new PageBuffer();
      }
      source = unpacked;
      RepeatedText.unpack(buffer, source);
    }
    source.seek(1);
    text.open(source, field.table(source.readGamma() - 1, file));
    loadedStart = cursor.start();
  }

  EntriesReader entries() {
    if (entries == null) {
      entries = new EntriesReader(field.shape, field.maxDoc, buffer);
    }
    if (!entriesAreOpen) {
      entries.open(text.count());
      entriesAreOpen = true;
    }
    return entries;
  }
}
