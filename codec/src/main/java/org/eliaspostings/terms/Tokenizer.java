package org.eliaspostings.terms;

import static org.eliaspostings.terms.TokenTable.ESCAPE;
import static org.eliaspostings.terms.TokenTable.MAX_TOKENS;

import java.util.Arrays;
import org.eliaspostings.page.bits.Bits;

/** Cuts text into the tokens of a table, the longest match first. Text needs eight spare bytes. */
final class Tokenizer {
  private static final int HASH_BITS = 11;

  // Tokens of two bytes or more are chained, the longest first, by a hash of their first two.
  // ESCAPE stands for no token.
  private final byte[] heads = new byte[1 << HASH_BITS];
  private final byte[] links = new byte[MAX_TOKENS];
  private final byte[] singles = new byte[256];

  private final long[] tokens = new long[256];

  /** An alphabet has every byte of its text, so it needs no search and no escape. */
  private boolean isAlphabet;

  /** Starts on tokens in order of length, whose codes are their places. */
  void use(long[] sorted, int size) {
    Arrays.fill(heads, (byte) ESCAPE);
    Arrays.fill(singles, (byte) ESCAPE);
    System.arraycopy(sorted, 0, tokens, 0, size);
    tokens[ESCAPE] = TokenTable.token(0, 1);
    isAlphabet = false;
    for (int code = 0; code < size; code++) {
      long token = sorted[code];
      if (TokenTable.length(token) == 1) {
        singles[(int) token] = (byte) code;
      } else {
        links[code] = heads[hash(token)];
        heads[hash(token)] = (byte) code;
      }
    }
  }

  void use(TokenTable table) {
    use(table.tokens(), table.size());
    isAlphabet = !table.isLearnt();
  }

  private static int hash(long bytes) {
    return (((int) bytes & 0xFFFF) * 0x9E3779B1) >>> (Integer.SIZE - HASH_BITS);
  }

  /**
   * Returns the code of the longest token that the first {@code left} bytes of a word start with.
   */
  int match(long word, int left) {
    for (int code = heads[hash(word)] & 0xFF; code != ESCAPE; code = links[code] & 0xFF) {
      long token = tokens[code];
      int length = TokenTable.length(token);
      if ((word ^ token) << -(length * Byte.SIZE) == 0 && length <= left) {
        return code;
      }
    }
    return singles[(int) word & 0xFF] & 0xFF;
  }

  /** Returns how many bytes a code covers. */
  int length(int code) {
    return TokenTable.length(tokens[code]);
  }

  /** Stores a byte for each code, and returns where they end. It needs twice the text's room. */
  int encode(byte[] text, int from, int to, byte[] codes, int at) {
    if (isAlphabet) {
      for (int i = from; i < to; i++) {
        codes[at + i - from] = singles[text[i] & 0xFF];
      }
      return at + to - from;
    }
    int end = at;
    for (int i = from; i < to; ) {
      int code = match(Bits.getLong(text, i), to - i);
      codes[end++] = (byte) code;
      if (code == ESCAPE) {
        codes[end++] = text[i];
      }
      i += length(code);
    }
    return end;
  }

  /** Returns how many codes {@link #encode} would store for all of a sample. */
  int count(Sample sample) {
    int codes = 0;
    for (int piece = 0; piece < sample.size(); piece++) {
      int to = sample.end(piece);
      for (int i = sample.start(piece); i < to; ) {
        int code = match(Bits.getLong(sample.text(), i), to - i);
        codes += code == ESCAPE ? 2 : 1;
        i += length(code);
      }
    }
    return codes;
  }
}
