package org.eliaspostings.terms;

import java.util.Arrays;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;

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

  private static final int PREFIXES = MAX_TERMS;
  private static final int STEPS = 2 * MAX_TERMS;
  private static final byte[] NO_BYTES = {};

  // The first term shares the whole key and has no step, so these two start at the second.
  private final Planes prefixes = new Planes();
  private final Planes steps = new Planes();

  private final Planes codeCounts = new Planes();

  private TokenTable table = TokenTable.RAW;
  private byte[] text = {};
  private int textBit;
  private int count;
  private boolean hasSteps;

  /** The last term that was spelt or passed; -1 at the key. */
  private int index;

  // Of the term after that one: what it shares, and how many codes lie before its own.
  private int nextPrefix;
  private int nextCode;

  /** The current term. After passed terms, it is right as far as the next term will share it. */
  private byte[] term = new byte[64];

  private int length;

  // For a scan: the code counts, prefixes and steps as bytes, and the terms that they are for.
  private byte[] columns = NO_BYTES;
  private int scanEnd;

  /** Opens the text at the buffer's position, and moves the buffer past it. A key must follow. */
  public void open(PageBuffer buffer, TokenTable table) {
    this.table = table;
    count = 0;
    scanEnd = 0;
    int header = (int) buffer.read(COUNT_BITS + 1);
    int size = (header & (MAX_TERMS - 1)) + 1;
    hasSteps = header >= MAX_TERMS && size > 1;
    if (size > 1) {
      prefixes.read(buffer, size - 1);
    }
    if (hasSteps) {
      steps.read(buffer, size - 1);
    }
    codeCounts.read(buffer, size);
    text = buffer.bytes();
    textBit = buffer.bytesRead() * Byte.SIZE;
    buffer.seek((textBit + codeCounts.sum(size) * table.codeBits() + 7) & ~7);
    count = size;
  }

  /** Moves before the first term, and returns the array that the caller must copy the key into. */
  public byte[] rewind(int keyLength) {
    reserve(keyLength);
    index = -1;
    scanEnd = 0;
    length = keyLength;
    nextPrefix = keyLength;
    nextCode = 0;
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
    return nextPrefix;
  }

  /** Returns the next term's byte after its prefix, or -1 if it ends there. */
  public int nextByte() {
    int prefix = checkedPrefix();
    if (isStep(prefix)) {
      return (term[prefix] + steps.get(index) + 1) & 0xFF;
    }
    // Only a step or the key can leave a term without codes, since no term equals the one before.
    return index < 0 && codeCounts.get(0) == 0 ? -1 : table.firstByte(text, textBit, nextCode);
  }

  private boolean isStep(int prefix) {
    return hasSteps && prefix < length;
  }

  private int checkedPrefix() {
    if (nextPrefix > length) {
      throw new CorruptPageException("a term shares more than the one before it has");
    }
    return nextPrefix;
  }

  /** Spells the next term. */
  public void next() {
    int codes = codeCounts.get(index + 1);
    spell(codes);
    nextCode += codes;
    nextPrefix = prefixes.get(++index);
  }

  /** Readies {@link #scan} for the rest of the block, unless its terms are long. */
  public void startScan() {
    if ((prefixes.most() | codeCounts.most() | (hasSteps ? steps.most() : 0)) > 0xFF) {
      return;
    }
    if (columns.length == 0) {
      columns = new byte[3 * MAX_TERMS + 1];
    }
    codeCounts.unpack(columns, 0);
    prefixes.unpack(columns, PREFIXES);
    if (hasSteps) {
      steps.unpack(columns, STEPS + 1);
    }
    reserve(Math.max(nextPrefix, prefixes.most()) + codeCounts.most() * TokenTable.MAX_TOKEN_BYTES);
    scanEnd = count;
  }

  /** Does what {@link #next} does more quickly, or returns false if it cannot. */
  public boolean scan() {
    int at = index + 1;
    if (at >= scanEnd) {
      return false;
    }
    byte[] columns = this.columns;
    byte[] term = this.term;
    int end = nextPrefix;
    if (isStep(end)) {
      term[end++] += (byte) (columns[STEPS + at] + 1);
    }
    int codes = columns[at] & 0xFF;
    int code = nextCode;
    index = at;
    nextCode = code + codes;
    nextPrefix = columns[PREFIXES + at] & 0xFF;
    length = table.decode(text, textBit, code, codes, term, end);
    return true;
  }

  /** Moves from the current term, or from the key, to the term with an index that is no lower. */
  public void moveTo(int wanted) {
    assert index <= wanted && wanted < count;
    if (wanted > index + 1) {
      spellAncestors(wanted);
    }
    if (wanted > index) {
      next();
    }
  }

  /** Moves to just before a later term, and spells only the bytes that it takes from others. */
  private void spellAncestors(int wanted) {
    // A step reads the byte after the prefix too.
    int stepBytes = hasSteps ? 1 : 0;
    // Backwards: a term takes its last inherited byte from the nearest one that shares less.
    // Bit i stands for term i. The term after the current one is always spelt.
    long ancestors = 1L << wanted | 1L << (index + 1);
    long between = -2L << (index + 1);
    for (int child = wanted; ; ) {
      long sharingLess = ~prefixes.above(prefixes.get(child - 1) + stepBytes - 1) << 1;
      sharingLess &= between & ((1L << child) - 1);
      if (sharingLess == 0) {
        break;
      }
      child = 63 - Long.numberOfLeadingZeros(sharingLess);
      ancestors |= 1L << child;
    }
    while ((ancestors &= ancestors - 1) != 0) {
      int child = Long.numberOfTrailingZeros(ancestors);
      int shared = prefixes.get(child - 1);
      spellFor(shared, codeCounts.get(index + 1));
      index = child - 1;
      nextPrefix = shared;
      nextCode = codeCounts.sum(child);
    }
  }

  /** Spells enough of the next term for a later one that shares some bytes with it. */
  private void spellFor(int shared, int codes) {
    // A step needs one byte more than is shared, and a byte takes up to two codes.
    spell(Math.min(codes, Math.max(0, 2 * (shared + 1 - nextPrefix))));
  }

  /**
   * Passes terms that cannot end in a byte, and spells only as much of each as the next shares.
   *
   * @return how many bytes the term after them shares with the one that was current
   */
  public int passUnlessEndingIn(int lastByte) {
    int kept = nextPrefix;
    while (hasNext()) {
      int codes = codeCounts.get(index + 1);
      if (codes == 0 || table.mayEndIn(text, textBit, nextCode + codes - 1, lastByte)) {
        break;
      }
      int shared = prefixes.get(index + 1);
      spellFor(shared, codes);
      nextCode += codes;
      nextPrefix = shared;
      index++;
      kept = hasNext() ? Math.min(kept, shared) : kept;
    }
    return kept;
  }

  /** Spells the next term as far as its first codes go. */
  private void spell(int codes) {
    int end = checkedPrefix();
    reserve(end + codes * TokenTable.MAX_TOKEN_BYTES);
    if (isStep(end)) {
      term[end] = (byte) (term[end] + steps.get(index) + 1);
      end++;
    }
    end = table.decode(text, textBit, nextCode, codes, term, end);
    if (end > MAX_TERM_BYTES) {
      throw new CorruptPageException("a term has " + end + " bytes");
    }
    length = end;
  }

  /** Passes the next term, given its {@link #nextByte}, and all after it that share that byte. */
  public void passBranch(int firstByte) {
    reserve(nextPrefix + 1);
    term[nextPrefix] = (byte) firstByte;
    length = nextPrefix + 1;
    pass(nextPrefix);
  }

  /** Passes the following terms that share more than {@code bytes} with the current one. */
  public void passSharing(int bytes) {
    if (nextPrefix > bytes && hasNext()) {
      pass(bytes);
    }
  }

  /** Passes the next term, and those after it that share more than {@code bytes}. */
  private void pass(int bytes) {
    int passed = Long.numberOfTrailingZeros(~(prefixes.above(bytes) >>> (index + 1)));
    index = Math.min(index + 1 + passed, count - 1);
    nextPrefix = prefixes.get(index);
    nextCode = codeCounts.sum(index + 1);
  }

  /**
   * Moves from the current term, or from the key, to the first later term that reaches a target.
   * The target must not lie below where it starts, and needs eight spare bytes.
   *
   * @return 0 if that is the target; more if it is above; and less if the block has no such term
   */
  public int seek(byte[] target, int targetLength) {
    // The current term lies below the target, and shares this much with it.
    int matched = mismatch(0, target, targetLength);
    passSharing(matched);
    while (hasNext()) {
      int prefix = nextPrefix();
      if (prefix == matched && matched < targetLength) {
        int first = nextByte();
        if (first >= 0 && first < (target[matched] & 0xFF)) {
          passBranch(first);
          continue;
        }
      }
      next();
      matched = mismatch(prefix, target, targetLength);
      if (matched == targetLength) {
        return length - targetLength;
      }
      if (matched < length && (term[matched] & 0xFF) > (target[matched] & 0xFF)) {
        return 1;
      }
      passSharing(matched);
    }
    return -1;
  }

  private int mismatch(int from, byte[] target, int targetLength) {
    int end = Math.min(length, targetLength);
    for (int at = from; at < end; at += Long.BYTES) {
      long difference = Bits.getLong(term, at) ^ Bits.getLong(target, at);
      if (difference != 0) {
        return Math.min(end, at + Long.numberOfTrailingZeros(difference) / Byte.SIZE);
      }
    }
    return end;
  }

  /** Leaves room for a step, and for the whole of the last token's store. */
  private void reserve(int bytes) {
    if (bytes + 1 + Long.BYTES > term.length) {
      term = Arrays.copyOf(term, bytes + bytes / 4 + 2 * Long.BYTES);
    }
  }
}
