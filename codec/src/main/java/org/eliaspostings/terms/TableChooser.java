package org.eliaspostings.terms;

import org.eliaspostings.page.BitSink;

/**
 * Picks the table for each section of a field. A reader holds a field's tables on its heap, and
 * learning one takes time, so the last table stays for as long as it fits the text.
 */
final class TableChooser {
  // A sample is this share of its section, within bounds.
  private static final int SAMPLE_SHARE = 4;
  private static final int MIN_SAMPLE_BYTES = 3 << 10;
  private static final int MAX_SAMPLE_BYTES = 16 << 10;

  /** A table that does this much worse than it did at first has a rival learnt. */
  private static final double DRIFT = 1.05;

  /** Another table must save this share of the text. */
  private static final double GAIN = 0.02;

  /**
   * About what a table of byte pairs must save, to pay for itself and for the bytes it leaves
   * single.
   */
  private static final int PAIR_TABLE_BYTES = 1 << 10;

  /** Base64 is the widest alphabet of random keys. In a wider one, a few tokens can pay. */
  private static final int MAX_KEY_BITS = 6;

  private final Tokenizer tokenizer = new Tokenizer();
  private TokenTable table = TokenTable.RAW;

  /** Codes' bytes for each byte of text, when {@link #table} last met a rival. */
  private double provenRate;

  private int sections;

  void startField() {
    table = TokenTable.RAW;
    sections = 0;
  }

  TokenTable choose(Section section) {
    int bytes = section.codedBytes();
    sections++;
    if (bytes == 0) {
      return table;
    }
    int wanted = Math.max(MIN_SAMPLE_BYTES, Math.min(MAX_SAMPLE_BYTES, bytes / SAMPLE_SHARE));
    var sample = new Sample(section, wanted);
    double rate = fits(table, section) ? rate(table, sample) : Double.POSITIVE_INFINITY;
    // Text may also grow easier than its table knows, so rivals are tried ever more rarely.
    if (Integer.bitCount(sections) > 1
        && rate <= provenRate * DRIFT
        && rate >= provenRate / DRIFT) {
      return table;
    }
    double cost = rate * bytes * (1 - GAIN);
    TokenTable alphabet = alphabetOf(section);
    TokenTable learnt =
        mayRepayLearning(alphabet, sample, bytes)
            ? TokenLearner.learn(sample, bytes)
            : TokenTable.RAW;
    TokenTable[] rivals = {TokenTable.RAW, alphabet, learnt};
    for (TokenTable rival : rivals) {
      double rivalRate = rate(rival, sample);
      double rivalCost = rivalRate * bytes + storedBytes(rival);
      if (rivalCost < cost) {
        table = rival;
        rate = rivalRate;
        cost = rivalCost;
      }
    }
    provenRate = rate;
    return table;
  }

  /**
   * Random keys have no tokens but pairs, at four bits a byte. A small flush of them saves too
   * little by that, and would spend most of its time learning.
   */
  private static boolean mayRepayLearning(TokenTable alphabet, Sample sample, int bytes) {
    long savedByPairs = (long) bytes * (alphabet.codeBits() - Byte.SIZE / 2) / Byte.SIZE;
    return alphabet.codeBits() > MAX_KEY_BITS
        || savedByPairs >= PAIR_TABLE_BYTES
        || !sample.seldomRepeats();
  }

  /** Returns the alphabet of all of a section, or the raw table if that is no narrower. */
  private static TokenTable alphabetOf(Section section) {
    boolean[] seen = new boolean[256];
    byte[] text = section.text();
    for (int i = 0, end = section.end(section.size() - 1); i < end; i++) {
      seen[text[i] & 0xFF] = true;
    }
    long[] tokens = new long[256];
    int size = 0;
    for (int value = 0; value < 256; value++) {
      if (seen[value]) {
        tokens[size++] = TokenTable.token(value, 1);
      }
    }
    return size > TokenTable.MAX_ALPHABET ? TokenTable.RAW : TokenTable.of(tokens, size);
  }

  /** An alphabet has no escape, so it must hold every byte. */
  private static boolean fits(TokenTable table, Section section) {
    if (table.codeBits() == Byte.SIZE) {
      return true;
    }
    TokenTable needed = alphabetOf(section);
    int found = 0;
    for (int code = 0; code < table.size() && found < needed.size(); code++) {
      found += table.tokens()[code] == needed.tokens()[found] ? 1 : 0;
    }
    return found > 0 && found == needed.size();
  }

  private double rate(TokenTable table, Sample sample) {
    if (!table.isLearnt() || sample.bytes() == 0) {
      return table.codeBits() / (double) Byte.SIZE;
    }
    tokenizer.use(table);
    return tokenizer.count(sample) / (double) sample.bytes();
  }

  private static int storedBytes(TokenTable table) {
    if (table.isRaw()) {
      return 0;
    }
    var out = new BitSink();
    table.write(out);
    // With its length and its pointer.
    return out.byteLength() + 4;
  }
}
