package org.eliaspostings.lucene.model;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeSet;
import java.util.UUID;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.BytesRef;

/** Kinds of term. Each char of a text stands for a byte, so texts sort as their terms do. */
public enum Vocabulary {
  /** Syllables in UTF-8, with the empty word among them. */
  WORDS,
  UUIDS,
  /** Consecutive numbers, with a few left out. */
  SERIALS,
  URLS,
  RANDOM_BYTES,
  /** The lowest and highest bytes only, so that many terms are prefixes of others. */
  EDGE_BYTES,
  /** Families of terms that share hundreds of bytes. */
  LONG_PREFIXES,
  /** From empty to the longest that Lucene allows. */
  ANY_LENGTH,
  /** Each parts from one long text at some place, so that keys are long and mostly alike. */
  NESTED;

  private static final List<String> SYLLABLES =
      List.of(
          "a", "e", "in", "re", "con", "ter", "s", "tion", "ing", "ly", "pro", "o", "st", "ment",
          "qu", "x", "th", "ou", "b", "é", "ß", "ών", "語", "𝄞");
  private static final String EDGES = "\0\1\177\200\376\377";
  private static final String SPINE = "\177".repeat(3000);

  /** Returns the term that a text stands for. */
  public static BytesRef bytes(String text) {
    return new BytesRef(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Returns the text that stands for a term. */
  public static String text(BytesRef term) {
    return new String(term.bytes, term.offset, term.length, StandardCharsets.ISO_8859_1);
  }

  /** Returns exactly {@code count} different texts, in order. */
  public List<String> draw(Random random, int count) {
    var texts = new TreeSet<String>();
    for (int serial = random.nextInt(100_000); texts.size() < count; serial++) {
      texts.add(one(random, serial));
    }
    return List.copyOf(texts);
  }

  private String one(Random random, int serial) {
    return switch (this) {
      case WORDS -> word(random);
      case UUIDS -> new UUID(random.nextLong(), random.nextLong()).toString();
      case SERIALS -> String.format(Locale.ROOT, "order-%09d", serial - random.nextInt(50) / 49);
      case URLS ->
          "https://%s.example/%s/%s.html?id=%s"
              .formatted(syllable(random), syllable(random), word(random), random.nextInt(1000));
      case RANDOM_BYTES -> noise(random, 16);
      case EDGE_BYTES -> edges(random, random.nextInt(9));
      case LONG_PREFIXES -> family(random.nextInt(5), random.nextInt(4) * 127) + word(random);
      case ANY_LENGTH -> anyLength(random);
      case NESTED -> SPINE.substring(0, random.nextInt(SPINE.length())) + edges(random, 1);
    };
  }

  private static String word(Random random) {
    var word = new StringBuilder();
    for (int left = random.nextInt(7); left > 0; left--) {
      word.append(syllable(random));
    }
    return word.toString();
  }

  private static String syllable(Random random) {
    return text(new BytesRef(SYLLABLES.get(random.nextInt(1 + random.nextInt(SYLLABLES.size())))));
  }

  private static String edges(Random random, int length) {
    var text = new StringBuilder();
    random.ints(length, 0, EDGES.length()).forEach(i -> text.append(EDGES.charAt(i)));
    return text.toString();
  }

  private static String noise(Random random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return text(new BytesRef(bytes));
  }

  /** Within a family, the shorter text is a prefix of the longer. */
  private static String family(int family, int length) {
    return noise(new Random(Spread.noise(family)), length);
  }

  private static String anyLength(Random random) {
    int longest = IndexWriter.MAX_TERM_LENGTH;
    return switch (random.nextInt(60)) {
      case 0 -> family(0, longest - 2) + edges(random, random.nextInt(3));
      case 1 -> noise(random, longest);
      case 2 -> edges(random, 1).repeat(longest - random.nextInt(2));
      case 3, 4 -> noise(random, random.nextInt(1 << random.nextInt(15)));
      default -> noise(random, random.nextInt(1 << random.nextInt(9)));
    };
  }
}
