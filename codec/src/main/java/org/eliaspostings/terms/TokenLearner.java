package org.eliaspostings.terms;

import static org.eliaspostings.terms.TokenTable.ESCAPE;
import static org.eliaspostings.terms.TokenTable.MAX_TOKENS;
import static org.eliaspostings.terms.TokenTable.MAX_TOKEN_BYTES;

import java.util.Arrays;
import org.eliaspostings.page.bits.Bits;

/**
 * Learns the tokens of a sample. Each round cuts it by the tokens so far, counts those and their
 * joined neighbours, and keeps the ones that cover most.
 */
final class TokenLearner {
  /** Each round can double a token's length. */
  static final int ROUNDS = 4;

  /** Random keys have no tokens but pairs. */
  static final int PAIR_ROUNDS = 1;

  /** A byte without a token of its own costs two codes, so it outweighs a longer token. */
  private static final int SINGLE_WEIGHT = 4;

  private static final int SLOT_BITS = 24;

  private final Tokenizer tokenizer = new Tokenizer();
  private final long[] tokens = new long[MAX_TOKENS];
  private final Sample sample;

  /** The section's bytes for each of the sample's, times 16. */
  private final long scale;

  // An open hash table of candidates, with the slots in use. It is never more than half full.
  private final long[] candidates;
  private final int[] counts;
  private final int[] used;
  private int usedCount;

  private int size;

  private TokenLearner(Sample sample, int sectionBytes) {
    this.sample = sample;
    scale = 16L * sectionBytes / sample.bytes();
    int most = Math.min(sample.bytes() + 2 * 256, 1 << 14);
    candidates = new long[4 * Integer.highestOneBit(most - 1)];
    counts = new int[candidates.length];
    used = new int[most];
  }

  /** Returns the best table found, or {@link TokenTable#RAW} if no long token is worth storing. */
  static TokenTable learn(Sample sample, int sectionBytes, int rounds) {
    if (sample.bytes() == 0) {
      return TokenTable.RAW;
    }
    var learner = new TokenLearner(sample, sectionBytes);
    for (int round = 0; round < rounds; round++) {
      learner.count(true);
      learner.keepBest();
    }
    // Joined neighbours overlap, so some are never matched. This round drops those.
    learner.count(false);
    learner.keepBest();
    boolean hasLongToken =
        learner.size > 0 && TokenTable.length(learner.tokens[learner.size - 1]) > 1;
    return hasLongToken ? TokenTable.of(learner.tokens, learner.size) : TokenTable.RAW;
  }

  private void count(boolean joins) {
    tokenizer.use(tokens, size);
    int[] uses = new int[256];
    int[] bytes = new int[256];
    byte[] text = sample.text();
    for (int piece = 0; piece < sample.size(); piece++) {
      int end = sample.end(piece);
      int previousLength = MAX_TOKEN_BYTES;
      for (int at = sample.start(piece); at < end; at += previousLength) {
        int code = tokenizer.match(Bits.getLong(text, at), end - at);
        int length = tokenizer.length(code);
        if (length == 1) {
          bytes[text[at] & 0xFF]++;
        } else {
          uses[code]++;
        }
        if (joins && previousLength < MAX_TOKEN_BYTES && usedCount < used.length - 2 * 256) {
          long joined = Bits.getLong(text, at - previousLength);
          add(TokenTable.token(joined, Math.min(MAX_TOKEN_BYTES, previousLength + length)), 1);
        }
        previousLength = length;
      }
    }
    for (int i = 0; i < 256; i++) {
      if (bytes[i] > 0) {
        add(TokenTable.token(i, 1), bytes[i]);
      }
      if (i != ESCAPE && uses[i] > 0) {
        add(tokens[i], uses[i]);
      }
    }
  }

  private void add(long token, int count) {
    int slot = (int) ((token * 0x9E3779B97F4A7C15L) >>> 40) & (candidates.length - 1);
    while (candidates[slot] != token) {
      if (candidates[slot] == 0) {
        candidates[slot] = token;
        used[usedCount++] = slot;
        break;
      }
      slot = (slot + 1) & (candidates.length - 1);
    }
    counts[slot] += count;
  }

  /** Quickselect, of values that differ. A sort would take a third of the learning. */
  private static void moveHighestToEnd(long[] values, int count, int wanted) {
    int cut = count - wanted;
    for (int from = 0, to = count; from < cut && cut < to; ) {
      long pivot = values[(from + to) >>> 1];
      values[(from + to) >>> 1] = values[to - 1];
      int lower = from;
      for (int i = from; i < to - 1; i++) {
        long value = values[i];
        values[i] = values[lower];
        values[lower] = value;
        lower += (int) ((value - pivot) >>> 63);
      }
      values[to - 1] = values[lower];
      values[lower] = pivot;
      if (lower < cut) {
        from = lower + 1;
      } else {
        to = lower;
      }
    }
  }

  private void keepBest() {
    long[] ranked = new long[usedCount];
    int worthy = 0;
    for (int i = 0; i < usedCount; i++) {
      int slot = used[i];
      int length = TokenTable.length(candidates[slot]);
      // One sighting says nothing of a long token, and it has to win back its place in the table.
      if (length == 1 || (counts[slot] - 1) * scale * (length - 1) >= 16L * (length + 1)) {
        long gain =
            length == 1 ? (long) SINGLE_WEIGHT * counts[slot] : (counts[slot] - 1L) * length;
        ranked[worthy++] = gain << SLOT_BITS | slot;
      }
    }
    size = Math.min(MAX_TOKENS, worthy);
    moveHighestToEnd(ranked, worthy, size);
    for (int i = 0; i < size; i++) {
      tokens[i] = candidates[(int) Bits.low(ranked[worthy - 1 - i], SLOT_BITS)];
    }
    Arrays.sort(tokens, 0, size);
    for (int i = 0; i < usedCount; i++) {
      candidates[used[i]] = 0;
      counts[used[i]] = 0;
    }
    usedCount = 0;
  }
}
