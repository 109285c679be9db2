package org.eliaspostings.terms;

import java.util.Arrays;
import org.eliaspostings.page.ColumnReader;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.PageBuffer;

/**
 * A reusable cursor over the text of one block. It spells out only the terms that it must: one that
 * shares more with the term before it than a search does is passed by its prefix length alone.
 *
 * <p>Damaged bytes give wrong terms or a {@link CorruptPageException}, and nothing else.
 */
public final class TermBlock {
  public static final int MAX_TERMS = 64;
  public static final int MAX_TERM_BYTES = 32_766;

  static final int COUNT_BITS = 6;

  /** Every byte of the longest term may be escaped. */
  private static final int MAX_CODES = 2 * MAX_TERM_BYTES;

  // Where each column starts in the one array, which a new cursor allocates sooner than three.
  private static final int PREFIXES = 0;
  private static final int CODES = MAX_TERMS;
  private static final int STEPS = 2 * MAX_TERMS;

  private final ColumnReader reader;
  private final int[] columns = new int[3 * MAX_TERMS];

  private TokenTable table = TokenTable.RAW;
  private byte[] text = {};
  private int textBit;
  private int count;
  private boolean hasSteps;

  /** The last term that was spelt or passed; -1 at the key. */
  private int index;

  /** How many codes the terms up to {@link #index} take. */
  private int codesUsed;

  /** The current term. After passed terms, it is right as far as the next term will share it. */
  private byte[] term = new byte[64];

  private int length;

  public TermBlock(ColumnReader reader) {
    this.reader = reader;
  }

  /** Opens the text at the buffer's position, and moves the buffer past it. A key must follow. */
  public void open(PageBuffer buffer, TokenTable table) {
    this.table = table;
    count = 0;
    int header = (int) buffer.read(COUNT_BITS + 1);
    int size = (header & (MAX_TERMS - 1)) + 1;
    hasSteps = header >= MAX_TERMS;
    reader.read(buffer, size - 1, columns, PREFIXES + 1);
    if (hasSteps) {
      reader.read(buffer, size - 1, columns, STEPS + 1);
    }
    reader.read(buffer, size, columns, CODES);
    int union = 0;
    int codes = 0;
    for (int i = 0; i < size; i++) {
      union |= columns[CODES + i];
      codes += columns[CODES + i];
    }
    if (Integer.compareUnsigned(union, MAX_CODES | (MAX_CODES - 1)) > 0) {
      throw new CorruptPageException("a term is longer than any can be");
    }
    text = buffer.bytes();
    textBit = buffer.bytesRead() * Byte.SIZE;
    buffer.seek((textBit + codes * table.codeBits() + 7) & ~7);
    count = size;
  }

  /** Moves before the first term, and returns the array that the caller must copy the key into. */
  public byte[] rewind(int keyLength) {
    reserve(keyLength);
    index = -1;
    codesUsed = 0;
    length = keyLength;
    columns[PREFIXES] = keyLength;
    return term;
  }

  public int count() {
    return count;
  }

  public int index() {
    return index;
  }

  /** The current term is the first {@link #length} of these. */
  public byte[] term() {
    return term;
  }

  public int length() {
    return length;
  }

  public boolean hasNext() {
    return index + 1 < count;
  }

  /** Returns how many bytes the next term shares with the current one, or with the key. */
  public int nextPrefix() {
    return columns[PREFIXES + index + 1];
  }

  /** Returns the next term's byte after its prefix, or -1 if it ends there. */
  public int nextByte() {
    int prefix = checkedPrefix();
    if (isStep(prefix)) {
      return (term[prefix] + columns[STEPS + index + 1] + 1) & 0xFF;
    }
    return columns[CODES + index + 1] == 0 ? -1 : table.firstByte(text, textBit, codesUsed);
  }

  private boolean isStep(int prefix) {
    return hasSteps && prefix < length;
  }

  private int checkedPrefix() {
    int prefix = nextPrefix();
    if (prefix < 0 || prefix > length) {
      throw new CorruptPageException("a term shares more than the one before it has");
    }
    return prefix;
  }

  /** Spells the next term. */
  public void next() {
    int end = checkedPrefix();
    int codes = columns[CODES + ++index];
    reserve(end + codes * TokenTable.MAX_TOKEN_BYTES);
    if (isStep(end)) {
      term[end] = (byte) (term[end] + columns[STEPS + index] + 1);
      end++;
    }
    end = table.decode(text, textBit, codesUsed, codes, term, end);
    codesUsed += codes;
    if (end > MAX_TERM_BYTES) {
      throw new CorruptPageException("a term has " + end + " bytes");
    }
    length = end;
  }

  /** Passes the next term, given its {@link #nextByte}, and all after it that share that byte. */
  public void passBranch(int firstByte) {
    int prefix = nextPrefix();
    reserve(prefix);
    term[prefix] = (byte) firstByte;
    length = prefix + 1;
    codesUsed += columns[CODES + ++index];
    passSharing(prefix);
  }

  /** Passes the following terms that share more than {@code bytes} with the current one. */
  public void passSharing(int bytes) {
    int[] columns = this.columns;
    int next = index + 1;
    int used = codesUsed;
    for (; next < count && columns[PREFIXES + next] > bytes; next++) {
      used += columns[CODES + next];
    }
    index = next - 1;
    codesUsed = used;
  }

  /**
   * Moves from the current term, or from the key, to the first later term that reaches a target.
   * The target must not lie below where it starts.
   *
   * @return 0 if that is the target; more if it is above; and less if the block has no such term
   */
  public int seek(byte[] target, int offset, int targetLength) {
    // The current term lies below the target, and shares this much with it.
    int matched = mismatch(0, target, offset, targetLength);
    passSharing(matched);
    while (hasNext()) {
      int prefix = nextPrefix();
      if (prefix == matched && matched < targetLength) {
        int first = nextByte();
        if (first >= 0 && first < (target[offset + matched] & 0xFF)) {
          passBranch(first);
          continue;
        }
      }
      next();
      matched = mismatch(prefix, target, offset, targetLength);
      if (matched == targetLength) {
        return length - targetLength;
      }
      if (matched < length && (term[matched] & 0xFF) > (target[offset + matched] & 0xFF)) {
        return 1;
      }
      passSharing(matched);
    }
    return -1;
  }

  private int mismatch(int from, byte[] target, int offset, int targetLength) {
    int end = Math.min(length, targetLength);
    int at = Arrays.mismatch(term, from, end, target, offset + from, offset + end);
    return at < 0 ? end : from + at;
  }

  /** Leaves room for a step, and for the whole of the last token's store. */
  private void reserve(int bytes) {
    if (bytes + 1 + Long.BYTES > term.length) {
      term = Arrays.copyOf(term, bytes + bytes / 4 + 2 * Long.BYTES);
    }
  }
}
