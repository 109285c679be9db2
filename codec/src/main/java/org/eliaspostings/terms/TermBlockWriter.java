package org.eliaspostings.terms;

import static org.eliaspostings.terms.TermBlock.COUNT_BITS;
import static org.eliaspostings.terms.TermBlock.MAX_TERMS;
import static org.eliaspostings.terms.TermBlock.MAX_TERM_BYTES;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eliaspostings.Coding;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.ColumnWriter;
import org.eliaspostings.page.bits.Bits;

/**
 * Turns a field's rising terms into the text of blocks, a section of blocks at a time: {@link #add}
 * and {@link #finishBlock} until the section is full, then {@link #chooseTable}, {@link #write} for
 * each block, and {@link #startSection}.
 *
 * <p>A block's <em>key</em> is the shortest prefix of its first term that lies above the block
 * before. The caller keeps it in an index, and the block does not repeat it.
 */
public final class TermBlockWriter {
  /** A block ends early at this much text, since a look-up copies all of it. */
  private static final int MAX_BLOCK_TEXT = 8 << 10;

  /** But not before this: each block costs a key, and what its terms repeat, once more. */
  private static final int MIN_BLOCK_TERMS = 40;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Block(byte[] key, int firstTerm) {}

  private final Section section = new Section();
  private final TableChooser chooser = new TableChooser();
  private final Tokenizer tokenizer = new Tokenizer();
  private final ColumnWriter columns = new ColumnWriter(Coding.ADAPTIVE);
  private final List<Block> blocks = new ArrayList<>();
  private final int[] column = new int[MAX_TERMS];
  private byte[] codes = {};
  private TokenTable table = TokenTable.RAW;

  private byte[] last = {};

  /** It is -1 before a field's first term. */
  private int lastLength;

  // Of the block that is filling.
  private int blockTerms;
  private int blockText;

  public void startField() {
    lastLength = -1;
    chooser.startField();
    startSection();
  }

  public void startSection() {
    section.clear();
    blocks.clear();
  }

  /**
   * Adds a term to the block that is filling.
   *
   * @throws IllegalArgumentException if it is too long, or not above the one before
   */
  public void add(byte[] bytes, int offset, int length) {
    int shared =
        lastLength < 0 ? 0 : Arrays.mismatch(last, 0, lastLength, bytes, offset, offset + length);
    int step = Section.NO_STEP;
    boolean rises = lastLength < 0 || (shared >= 0 && shared < length);
    if (rises && shared < lastLength) {
      step = (bytes[offset + shared] & 0xFF) - (last[shared] & 0xFF) - 1;
      rises = step >= 0;
    }
    if (!rises || length > MAX_TERM_BYTES) {
      throw new IllegalArgumentException(
          rises
              ? "a term has " + length + " bytes, and the limit is " + MAX_TERM_BYTES
              : "a term is not above the one before it");
    }
    int prefix = shared;
    if (blockTerms == 0) {
      prefix = lastLength < 0 ? 0 : shared + 1;
      step = Section.NO_STEP;
      blocks.add(new Block(Arrays.copyOfRange(bytes, offset, offset + prefix), section.size()));
    }
    section.add(prefix, step, bytes, offset + prefix, length - prefix);
    blockTerms++;
    blockText += length - prefix;
    last = ByteArrays.grow(last, length);
    System.arraycopy(bytes, offset + shared, last, shared, length - shared);
    lastLength = length;
  }

  /** Returns a copy of the last term added. */
  public byte[] lastTerm() {
    return Arrays.copyOf(last, lastLength);
  }

  public boolean isBlockFull() {
    return blockTerms == MAX_TERMS
        || (blockTerms >= MIN_BLOCK_TERMS && blockText >= MAX_BLOCK_TEXT);
  }

  public boolean isBlockEmpty() {
    return blockTerms == 0;
  }

  public void finishBlock() {
    blockTerms = 0;
    blockText = 0;
  }

  public boolean isSectionFull() {
    return section.isFull();
  }

  public int blockCount() {
    return blocks.size();
  }

  public byte[] key(int block) {
    return blocks.get(block).key();
  }

  public int termCount(int block) {
    int end = block + 1 < blocks.size() ? blocks.get(block + 1).firstTerm() : section.size();
    return end - blocks.get(block).firstTerm();
  }

  /** Returns the section's table, which is the same object as before if that still serves. */
  public TokenTable chooseTable() {
    section.chooseSteps();
    table = chooser.choose(section);
    if (!table.isRaw()) {
      tokenizer.use(table);
    }
    return table;
  }

  /** Writes the section's table, which is not the raw one. */
  public void writeTable(BitSink out) {
    table.write(out, columns);
  }

  /**
   * Writes the text of a block, up to a whole byte.
   *
   * @return the bytes that its codes take, for each term
   */
  public int write(int block, BitSink out) {
    int first = blocks.get(block).firstTerm();
    int count = termCount(block);
    out.write(count - 1L, COUNT_BITS);
    out.write(section.usesSteps() ? 1 : 0, 1);
    Planes.write(out, section.prefixes(), first + 1, count - 1);
    if (section.usesSteps()) {
      for (int i = 1; i < count; i++) {
        column[i] = section.step(first + i);
      }
      Planes.write(out, column, 1, count - 1);
    }
    int codeCount = encode(first, count);
    Planes.write(out, column, 0, count);
    out.pad();
    int codeBits = table.codeBits();
    for (int at = 0; at < codeCount; at += 7) {
      int taken = Math.min(7, codeCount - at);
      out.write(pack(at, taken, codeBits), taken * codeBits);
    }
    out.pad();
    return codeCount * codeBits / Byte.SIZE / count;
  }

  /** Fills {@link #codes}, and {@link #column} with each term's count of them. */
  private int encode(int first, int count) {
    int bytes = section.end(first + count - 1) - section.codedStart(first);
    codes = ByteArrays.grow(codes, 2 * bytes + Long.BYTES, 0);
    int end = 0;
    for (int i = 0; i < count; i++) {
      int from = section.codedStart(first + i);
      int to = section.end(first + i);
      if (table.isRaw()) {
        System.arraycopy(section.text(), from, codes, end, to - from);
        column[i] = to - from;
      } else {
        column[i] = tokenizer.encode(section.text(), from, to, codes, end) - end;
      }
      end += column[i];
    }
    return end;
  }

  private long pack(int at, int count, int codeBits) {
    // Closes the gaps between neighbouring bytes, then between their pairs, then between halves.
    long bits = Bits.low(Bits.getLong(codes, at), count * Byte.SIZE);
    bits = (bits & 0x00FF00FF00FF00FFL) | (bits >>> 8 & 0x00FF00FF00FF00FFL) << codeBits;
    bits = (bits & 0x0000FFFF0000FFFFL) | (bits >>> 16 & 0x0000FFFF0000FFFFL) << (2 * codeBits);
    return (bits & 0xFFFFFFFFL) | bits >>> 32 << (4 * codeBits);
  }
}
