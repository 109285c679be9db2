package org.eliaspostings.terms;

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

  /** Text in which a smaller share of the strings repeats has no tokens but pairs. */
  private static final double RANDOM_SHARE = 1 / 16.0;

  /** Text that repeats this much and gets no tokens stays raw, where LZ4 can find the repeats. */
  private static final double PACKABLE_SHARE = 0.4;

  /** So many strings tell that share well enough. */
  private static final int MIN_STRINGS = 512;

  private static final int VERY_LONG_BYTES = 256;
  private static final int MAX_STRAY_CAPITALS = 20;
  private static final double MIN_SHARED_BYTES = 2.5;

  /** What learning costs whatever the sample, as the bytes of sample that take as long. */
  private static final int LEARNING_OVERHEAD = 1 << 10;

  private static final int FIRST_CREDIT = 16 << 10;
  private static final int MAX_CREDIT = 64 << 10;

  /**
   * The bytes of sample that may still be learnt from. Writing terms earns more, so that a segment
   * of a thousand small fields spends only a share of its time on learning.
   */
  private int credit = FIRST_CREDIT;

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
    credit = Math.min(MAX_CREDIT, credit + section.size() + bytes / 32);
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
    TokenTable[] rivals = rivals(section, sample);
    if (rivals.length == 1) {
      cost = Double.POSITIVE_INFINITY;
    }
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

  /** Returns the tables that are worth a trial; or only the raw one, if that must be taken. */
  private TokenTable[] rivals(Section section, Sample sample) {
    int bytes = section.codedBytes();
    TokenTable alphabet = alphabetOf(section);
    double repeated = sample.repeatedShare(Math.max(MIN_STRINGS, bytes / 16));
    boolean isRandom = repeated < RANDOM_SHARE;
    if (isRandom && isBetterCopied(section, alphabet)) {
      return new TokenTable[] {TokenTable.RAW};
    }
    // Random keys have no tokens but pairs, at four bits a byte, which a small flush hardly repays.
    long savedByPairs = (long) bytes * (alphabet.codeBits() - Byte.SIZE / 2) / Byte.SIZE;
    boolean isKeys = isRandom && alphabet.codeBits() <= MAX_KEY_BITS;
    if (isKeys && savedByPairs < PAIR_TABLE_BYTES) {
      return new TokenTable[] {TokenTable.RAW, alphabet};
    }
    int price = sample.bytes() + LEARNING_OVERHEAD;
    if (credit >= price) {
      credit -= price;
      int rounds = isKeys ? TokenLearner.PAIR_ROUNDS : TokenLearner.ROUNDS;
      return new TokenTable[] {TokenTable.RAW, alphabet, TokenLearner.learn(sample, bytes, rounds)};
    }
    return repeated >= PACKABLE_SHARE
        ? new TokenTable[] {TokenTable.RAW}
        : new TokenTable[] {TokenTable.RAW, alphabet};
  }

  /**
   * Decoding a very long random term takes ten times as long as copying it. Lucene's dictionary
   * pays that only for lower-case terms that share a few bytes, so to lose to it in neither size
   * nor time, we do the same.
   */
  private static boolean isBetterCopied(Section section, TokenTable alphabet) {
    if (section.codedBytes() < (long) VERY_LONG_BYTES * section.size()) {
      return false;
    }
    int capitals = 0;
    for (int code = 0; code < alphabet.size(); code++) {
      capitals += Character.isUpperCase((int) alphabet.tokens()[code]) ? 1 : 0;
    }
    return capitals > MAX_STRAY_CAPITALS || section.meanPrefix() < MIN_SHARED_BYTES;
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
    // With its length and its pointer.
    return table.isRaw() ? 0 : table.storedBytes() + 4;
  }
}
