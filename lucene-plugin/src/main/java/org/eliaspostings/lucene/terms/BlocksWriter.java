package org.eliaspostings.lucene.terms;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.FileSink;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.terms.TermBlockWriter;
import org.eliaspostings.terms.TokenTable;

/**
 * Joins the text and the entries of a field's terms into blocks. It holds a section of them at a
 * time, since their token table is learnt from their text.
 */
public final class BlocksWriter {
  private static final int MAX_SECTION_ENTRY_BYTES = 2 << 20;

  private final FileSink files;
  private final Consumer<BitSink> entriesOfBlock;
  private final TermBlockWriter text = new TermBlockWriter();
  private final BlockIndexWriter index;
  private final RepeatedText repeated = new RepeatedText();
  private final BitSink scratch = new BitSink();

  // The entries of the section's blocks, and where each block's end.
  private final BitSink entries = new BitSink();
  private int[] entryEnds = {0};

  private TokenTable lastTable = TokenTable.RAW;
  private long[] tables = {};

  /**
   * Starts on a segment's fields.
   *
   * @param entriesOfBlock writes, as whole bytes, what belongs to the terms since the last block
   */
  public BlocksWriter(FileSink files, Consumer<BitSink> entriesOfBlock) {
    this.files = files;
    this.entriesOfBlock = entriesOfBlock;
    index = new BlockIndexWriter(files);
  }

  public void startField() {
    text.startField();
    repeated.startField();
    lastTable = TokenTable.RAW;
    tables = new long[0];
  }

  /** Adds the next term, whose entry must be ready. */
  public void add(BytesRef term) throws IOException {
    text.add(term.bytes, term.offset, term.length);
    if (text.isBlockFull()) {
      finishBlock();
      if (text.isSectionFull() || entries.byteLength() >= MAX_SECTION_ENTRY_BYTES) {
        writeSection();
      }
    }
  }

  byte[] lastTerm() {
    return text.lastTerm();
  }

  /** Writes what is left of a field that has terms. */
  public DictionaryRoot finishField() throws IOException {
    if (!text.isBlockEmpty()) {
      finishBlock();
    }
    if (text.blockCount() > 0) {
      writeSection();
    }
    return index.finish(tables);
  }

  private void finishBlock() {
    text.finishBlock();
    entriesOfBlock.accept(entries);
    entryEnds = ArrayUtil.grow(entryEnds, text.blockCount() + 1);
    entryEnds[text.blockCount()] = entries.byteLength();
  }

  private void writeSection() throws IOException {
    IndexOutput out = files.get(FileKind.TERMS);
    int tableNumber = writeTable(out, text.chooseTable());
    for (int block = 0; block < text.blockCount(); block++) {
      long start = out.getFilePointer();
      scratch.clear();
      scratch.write(0, 1);
      scratch.writeGamma(tableNumber + 1L);
      int bytesPerTerm = text.write(block, scratch);
      repeated.write(scratch, bytesPerTerm, out);
      out.writeBytes(entries.bytes(), entryEnds[block], entryEnds[block + 1] - entryEnds[block]);
      index.add(text.key(block), text.termCount(block), start, out.getFilePointer());
    }
    text.startSection();
    entries.clear();
  }

  /** Writes a table if it is new, and returns its number, from 1; or 0 for raw text. */
  private int writeTable(IndexOutput out, TokenTable table) throws IOException {
    if (table.isRaw()) {
      return 0;
    }
    if (!table.equals(lastTable)) {
      lastTable = table;
      tables = Arrays.copyOf(tables, tables.length + 1);
      tables[tables.length - 1] = out.getFilePointer();
      scratch.clear();
      text.writeTable(scratch);
      out.writeShort((short) scratch.byteLength());
      out.writeBytes(scratch.bytes(), scratch.byteLength());
    }
    return tables.length;
  }
}
