package org.eliaspostings.bench.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up keys, drawn from a fixed seed. */
public enum Keys {
  /** Random UUIDs, which share almost no prefix. */
  UUIDS,
  /** Order numbers in a row, which are almost all prefix. */
  SERIALS,
  /** Pages of sites of very unequal size, with paths of made-up words and a number. */
  URLS;

  /** How many keys a benchmark's field has. */
  public static final int USUAL_COUNT = 500_000;

  private static final List<String> DOMAINS = List.of("com", "com", "com", "org", "net", "de");
  private static final List<String> ENDINGS = List.of("/%d", "-%d.html", "?id=%d", "/?page=%d");
  private static final String CONSONANTS = "tnsrldcmphgbfvwk";
  private static final String VOWELS = "eaiou";

  /** Returns the name to print. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the keys in the order of their documents. More keys start with the same ones. */
  public Stream<String> first(int count) {
    Random random = new Random(1);
    return IntStream.range(0, count).mapToObj(doc -> key(random, doc));
  }

  /** Returns the folder of an index with a document for each key. */
  public Path index(Workspace workspace, int count, Format format) throws IOException {
    String name = label() + "-" + count;
    return workspace.index(
        name, name, format, writer -> Shape.KEY.addAll(writer, first(count).iterator()));
  }

  private String key(Random random, int doc) {
    return switch (this) {
      case UUIDS ->
          // Six bits say that it is a random UUID.
          new UUID((random.nextLong() & ~0xF000L) | 0x4000, (random.nextLong() >>> 2) | 1L << 63)
              .toString();
      case SERIALS -> String.format(Locale.ROOT, "order-%010d", 7_000_000 + doc);
      case URLS -> url(random);
    };
  }

  private static String url(Random random) {
    int site = skewed(random, 20_000);
    StringBuilder url = new StringBuilder(site % 3 == 0 ? "https://" : "https://www.");
    url.append(word(site + 500)).append('.').append(DOMAINS.get(site % DOMAINS.size()));
    url.append('/').append(word(site % 100 + skewed(random, 12)));
    for (int part = 0, parts = random.nextInt(1, 5); part < parts; part++) {
      url.append(part == 0 ? '/' : '-').append(word(skewed(random, 30_000)));
    }
    String number = Integer.toString(random.nextInt(1_000_000));
    return url + ENDINGS.get(site % ENDINGS.size()).replace("%d", number);
  }

  /** Returns a rank below the limit, by Zipf's law. */
  private static int skewed(Random random, int limit) {
    return (int) Math.pow(limit, random.nextDouble());
  }

  private static String word(int rank) {
    Random letters = new Random(rank * 0x9E3779B97F4A7C15L);
    StringBuilder word = new StringBuilder();
    for (int left = letters.nextInt(2, 5); left > 0; left--) {
      word.append(CONSONANTS.charAt(skewed(letters, CONSONANTS.length() + 1) - 1));
      word.append(VOWELS.charAt(letters.nextInt(VOWELS.length())));
    }
    return word.toString();
  }
}
