package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.lucene.postings.BlockEntries;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.terms.TermBlock;
import org.jspecify.annotations.Nullable;

/** One enum's copy of the block that its cursor is on: the text at once, the entries on demand. */
final class BlockReader {
  /** Above the longest text and the fullest pool together, and a table after them. */
  static final int MAX_BLOCK_BYTES = 1 << 22;

  final BlockCursor cursor;
  final TermBlock text;

  private final TermDictionary dictionary;
  private final PageFile file;
  private final PageBuffer buffer = new PageBuffer();
  private @Nullable PageBuffer unpacked;
  private @Nullable BlockEntries entries;

  private long loadedStart = -1;
  private boolean entriesAreOpen;

  /** The ordinal of the first term of the block in hand, or -1 until it is asked for. */
  private long firstOrdinal = -1;

  BlockReader(TermDictionary dictionary) throws IOException {
    this.dictionary = dictionary;
    cursor = new BlockCursor(dictionary.files, dictionary.root);
    file = new PageFile(dictionary.files, FileKind.TERMS);
    text = new TermBlock();
  }

  /** Tells whether the block in hand is the cursor's. */
  boolean isLoaded() {
    return loadedStart >= 0 && loadedStart == cursor.start();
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

  /** Returns the ordinal of the text's term. */
  long ordinal() throws IOException {
    assert isLoaded();
    if (firstOrdinal < 0) {
      setFirstOrdinal(cursor.firstOrdinal());
    }
    return firstOrdinal + text.index();
  }

  private void setFirstOrdinal(long ordinal) {
    if (ordinal < 0 || ordinal > dictionary.root.size() - text.count()) {
      throw new CorruptPageException("a block's ordinals lie outside its field's");
    }
    firstOrdinal = ordinal;
  }

  /** Puts the text on the term with an ordinal, given whether it now holds a whole term. */
  void seekOrdinal(long ordinal, boolean isOnTerm) throws IOException {
    long index = ordinal - firstOrdinal;
    if (firstOrdinal < 0 || index < 0 || index >= text.count() || !isLoaded()) {
      index = cursor.seekOrdinal(ordinal);
      rewind();
      if (index >= text.count()) {
        throw new CorruptPageException("a block has fewer terms than its index counts");
      }
      setFirstOrdinal(ordinal - index);
    } else if (!isOnTerm || index < text.index()) {
      rewind();
    }
    text.moveTo((int) index);
  }

  private void load() throws IOException {
    loadedStart = -1;
    entriesAreOpen = false;
    firstOrdinal = -1;
    int length = cursor.length();
    IndexInput in = file.at(cursor.start());
    if (length > in.length() - cursor.start()) {
      throw new CorruptPageException("a block of terms ends past its file");
    }
    in.readBytes(buffer.prepare(length), 0, length);
    PageBuffer source = buffer;
    if (RepeatedText.isPacked(buffer)) {
      if (unpacked == null) {
        unpacked = new PageBuffer();
      }
      source = unpacked;
      RepeatedText.unpack(buffer, length, source);
    }
    source.seek(1);
    text.open(source, dictionary.table(source.readGamma() - 1, file));
    loadedStart = cursor.start();
  }

  BlockEntries entries(FieldTerms field) {
    if (entries == null) {
      entries = field.postings.newEntries(field.shape, buffer);
    }
    if (!entriesAreOpen) {
      entries.open(text.count());
      entriesAreOpen = true;
    }
    return entries;
  }
}
