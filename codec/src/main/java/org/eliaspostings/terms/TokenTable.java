package org.eliaspostings.terms;

import java.util.Arrays;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.ColumnReader;
import org.eliaspostings.page.ColumnWriter;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * The strings that the codes of a block's text stand for. There are three kinds of table: {@link
 * #RAW}; an <em>alphabet</em> of single bytes, whose codes are as narrow as it allows; and
 * <em>learnt</em> tokens, with byte-wide codes and an escape for other bytes.
 *
 * <p>A token is a long: its bytes from the low end, and its length in the top byte. So one store
 * decodes it.
 */
public final class TokenTable {
  static final int MAX_TOKEN_BYTES = 7;
  static final int MAX_TOKENS = 255;
  static final int MAX_ALPHABET = 128;
  static final int ESCAPE = 255;

  /** Each byte stands for itself. It is never stored. */
  public static final TokenTable RAW = new TokenTable(new long[0], 0, Byte.SIZE);

  /** Has a slot for every code. Unused ones are empty strings. */
  private final long[] tokens;

  private final int size;
  private final int codeBits;

  private TokenTable(long[] tokens, int size, int codeBits) {
    this.tokens = tokens;
    this.size = size;
    this.codeBits = codeBits;
  }

  /** Makes a table of distinct tokens. It is an alphabet if they allow that. */
  static TokenTable of(long[] tokens, int size) {
    long[] sorted = Arrays.copyOf(tokens, size);
    Arrays.sort(sorted);
    return inOrder(sorted);
  }

  /** Makes a table of tokens whose single bytes come first. */
  private static TokenTable inOrder(long[] tokens) {
    int size = tokens.length;
    boolean isAlphabet = size <= MAX_ALPHABET && length(tokens[size - 1]) == 1;
    int codeBits = isAlphabet ? Bits.length((size - 1) | 1) : Byte.SIZE;
    return new TokenTable(Arrays.copyOf(tokens, 1 << codeBits), size, codeBits);
  }

  static long token(long bytes, int length) {
    return Bits.low(bytes, length * Byte.SIZE) | (long) length << 56;
  }

  static int length(long token) {
    return (int) (token >>> 56);
  }

  long[] tokens() {
    return tokens;
  }

  int size() {
    return size;
  }

  public boolean isRaw() {
    return size == 0;
  }

  boolean isLearnt() {
    return size > 0 && codeBits == Byte.SIZE;
  }

  int codeBits() {
    return codeBits;
  }

  /** Returns the first byte of the text that starts with code number {@code at} after a bit. */
  int firstByte(byte[] text, int start, int at) {
    int bits = (int) Bits.peek(text, start + at * codeBits);
    if (isRaw()) {
      return bits & 0xFF;
    }
    int code = bits & (tokens.length - 1);
    return (code == ESCAPE ? bits >>> Byte.SIZE : (int) tokens[code]) & 0xFF;
  }

  /** Tells whether text that ends in code number {@code at} might end in a byte. */
  boolean mayEndIn(byte[] text, int start, int at, int lastByte) {
    int code = (int) Bits.peek(text, start + at * codeBits) & ((1 << codeBits) - 1);
    if (isRaw()) {
      return code == lastByte;
    }
    long token = tokens[code];
    // After an escape, the code is the byte itself.
    return ((int) (token >>> ((length(token) - 1) * Byte.SIZE)) & 0xFF) == lastByte
        || code == lastByte;
  }

  /**
   * Decodes {@code count} codes, from code number {@code at} after bit {@code start}, and returns
   * where their text ends. The array needs room for seven bytes a code, and eight more.
   */
  int decode(byte[] text, int start, int at, int count, byte[] into, int from) {
    if (codeBits < Byte.SIZE) {
      decodeAlphabet(text, start + at * codeBits, count, into, from);
      return from + count;
    }
    int first = (start >>> 3) + at;
    if (!isRaw()) {
      return decodeTokens(text, first, count, into, from);
    }
    if (count <= Long.BYTES) {
      Bits.setLong(into, from, Bits.getLong(text, first));
    } else {
      System.arraycopy(text, first, into, from, count);
    }
    return from + count;
  }

  /** Four codes a turn, for fewer branches. Surplus ones become ESCAPE, whose token is empty. */
  private int decodeTokens(byte[] text, int first, int count, byte[] into, int from) {
    long[] tokens = this.tokens;
    int end = from;
    int i = first;
    int left = count;
    for (; left > 4; i += 4, left -= 4) {
      int codes = (int) Bits.getLong(text, i);
      if (hasEscape(codes)) {
        return decodeEscaped(text, i, left, into, end);
      }
      end = putFour(tokens, codes, into, end);
    }
    int surplus = (int) (-1L << (left * Byte.SIZE));
    int codes = (int) Bits.getLong(text, i);
    return hasEscape(codes & ~surplus)
        ? decodeEscaped(text, i, left, into, end)
        : putFour(tokens, codes | surplus, into, end);
  }

  /** One peek holds eight codes. The surplus of the last turn lands in the array's spare room. */
  private void decodeAlphabet(byte[] text, int firstBit, int count, byte[] into, int from) {
    long[] tokens = this.tokens;
    int mask = tokens.length - 1;
    int width = codeBits;
    for (int i = 0, bit = firstBit; i < count; i += Long.BYTES, bit += Long.BYTES * width) {
      long codes = Bits.peek(text, bit);
      long bytes = 0;
      for (int k = 0; k < Long.BYTES; k++, codes >>>= width) {
        bytes |= (tokens[(int) codes & mask] & 0xFF) << (k * Byte.SIZE);
      }
      Bits.setLong(into, from + i, bytes);
    }
  }

  private static boolean hasEscape(int codes) {
    return (((codes & 0x7F7F7F7F) + 0x01010101) & codes & 0x80808080) != 0;
  }

  private static int putFour(long[] tokens, int codes, byte[] into, int at) {
    // Masking by the array's own length spares the JIT its bounds checks.
    int mask = tokens.length - 1;
    int end = put(tokens[codes & mask], into, at);
    end = put(tokens[codes >>> 8 & mask], into, end);
    end = put(tokens[codes >>> 16 & mask], into, end);
    return put(tokens[codes >>> 24 & mask], into, end);
  }

  private int decodeEscaped(byte[] text, int first, int count, byte[] into, int from) {
    int end = from;
    for (int i = first; i < first + count; i++) {
      int code = text[i] & 0xFF;
      end = put(code == ESCAPE ? token(text[++i], 1) : tokens[code], into, end);
    }
    return end;
  }

  private static int put(long token, byte[] into, int at) {
    Bits.setLong(into, at, token);
    return at + length(token);
  }

  /** Writes the single bytes as gaps, then the longer tokens' lengths and bytes. */
  void write(BitSink out, ColumnWriter columns) {
    int singles = 0;
    int[] values = new int[size];
    for (int previous = -1; singles < size && length(tokens[singles]) == 1; singles++) {
      int value = (int) tokens[singles];
      values[singles] = value - previous - 1;
      previous = value;
    }
    for (int i = singles; i < size; i++) {
      values[i] = length(tokens[i]);
    }
    out.write(singles, Byte.SIZE);
    out.writeGamma(size - singles + 1L);
    columns.write(out, values, 0, singles);
    columns.write(out, values, singles, size - singles);
    for (int i = singles; i < size; i++) {
      out.write(Bits.low(tokens[i], 56), values[i] * Byte.SIZE);
    }
  }

  /** Returns about how many bytes {@link #write} takes. */
  int storedBytes() {
    int bits = 3 * Byte.SIZE;
    for (int i = 0; i < size; i++) {
      bits += 3 + (length(tokens[i]) > 1 ? length(tokens[i]) * Byte.SIZE : 0);
    }
    return bits / Byte.SIZE;
  }

  /** Reads what {@link #write} wrote. */
  public static TokenTable read(PageBuffer in) {
    int singles = (int) in.read(Byte.SIZE);
    long longer = in.readGamma() - 1;
    if (longer < 0 || longer > MAX_TOKENS - singles || singles + longer == 0) {
      throw new CorruptPageException("a table has " + (singles + longer) + " tokens");
    }
    int size = singles + (int) longer;
    int[] values = new int[size];
    var columns = new ColumnReader();
    columns.read(in, singles, values, 0);
    columns.read(in, size - singles, values, singles);
    long[] tokens = new long[size];
    for (int i = 0, value = -1; i < singles; i++) {
      value += values[i] + 1;
      tokens[i] = token(value, 1);
    }
    for (int i = singles; i < size; i++) {
      if (values[i] < 2 || values[i] > MAX_TOKEN_BYTES) {
        throw new CorruptPageException("a token has " + values[i] + " bytes");
      }
      tokens[i] = token(in.read(values[i] * Byte.SIZE), values[i]);
    }
    return inOrder(tokens);
  }
}
