package org.eliaspostings.lucene.terms;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.postings.PostingsWriter;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.SegmentOutputs;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.terms.TermBlockWriter;
import org.eliaspostings.terms.TokenTable;

/**
 * Joins the text and the entries of a field's terms into blocks. It holds a section of them at a
 * time, since their token table is learnt from their text.
 */
final class BlocksWriter {
  private static final int MAX_SECTION_ENTRY_BYTES = 2 << 20;

  private final SegmentOutputs files;
  private final PostingsWriter postings;
  private final TermBlockWriter text = new TermBlockWriter();
  private final BlockIndexWriter index;
  private final RepeatedText repeated = new RepeatedText();
  private final BitSink scratch = new BitSink();

  // The entries of the section's blocks, and where each block's end.
  private final BitSink entries = new BitSink();
  private int[] entryEnds = {0};

  private TokenTable lastTable = TokenTable.RAW;
  private long[] tables = {};

  BlocksWriter(SegmentOutputs files, PostingsWriter postings) {
    this.files = files;
    this.postings = postings;
    index = new BlockIndexWriter(files);
  }

  void startField() {
    text.startField();
    repeated.startField();
    lastTable = TokenTable.RAW;
    tables = new long[0];
  }

  /** Adds the term whose postings were written last. */
  void add(BytesRef term) throws IOException {
    text.add(term.bytes, term.offset, term.length);
    if (text.isBlockFull()) {
      finishBlock();
      if (text.isSectionFull() || entries.byteLength() >= MAX_SECTION_ENTRY_BYTES) {
        writeSection();
      }
    }
  }

  byte[] lastTerm(int maxBytes) {
    return text.lastTerm(maxBytes);
  }

  /** Writes what is left of a field that has terms. */
  IndexRoot finishField() throws IOException {
    if (!text.isBlockEmpty()) {
      finishBlock();
    }
    if (text.blockCount() > 0) {
      writeSection();
    }
    return index.finish();
  }

  /** Where each of the field's token tables starts. */
  long[] tables() {
    return tables;
  }

  private void finishBlock() {
    text.finishBlock();
    postings.finishBlock(entries);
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
      index.add(text.key(block), start, out.getFilePointer());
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
      table.write(scratch);
      out.writeShort((short) scratch.byteLength());
      out.writeBytes(scratch.bytes(), scratch.byteLength());
    }
    return tables.length;
  }
}
