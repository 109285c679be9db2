package org.eliaspostings.lucene.golden;

import java.util.Map;
import java.util.function.IntFunction;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.Occurrences;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.TermModel;

/** The terms that version 2's golden indexes have beyond version 1's. They may not change. */
final class GoldenTerms {
  private GoldenTerms() {}

  static void addTo(Map<String, TermModel> terms, int field, FieldKind kind, Coding coding) {
    // Both sides of the pool's limits, and a pool of several runs.
    for (int i = 0; i < 24; i++) {
      int freq = 1 + i % 5;
      terms.put("pool " + i, TermModel.of(14 + i % 4, Spread.UNIFORM, 6).withFreqs(doc -> freq));
    }
    if (kind.freqs() && !kind.positions()) {
      terms.put("weights", weights(300));
      terms.put("weights, few", weights(40));
      terms.put("weights, huge", TermModel.inDocs(1, 2, 4).withFreqs(i -> Integer.MAX_VALUE - i));
    }
    // The rest is the same in every coding.
    if (coding == Coding.ADAPTIVE) {
      addDictionary(terms, field);
    }
  }

  private static TermModel weights(int docs) {
    return TermModel.of(docs, Spread.UNIFORM, 6)
        .withFreqs(i -> 32_000 + Spread.UNIFORM.value(9, i));
  }

  /** Gives each field another way to spell its text. */
  private static void addDictionary(Map<String, TermModel> terms, int field) {
    switch (field) {
      case 0 -> {
        // Steps, two tables, two levels of index, and a list with a directory of groups.
        add(terms, 33_000, i -> "t" + (100_000 + i));
        add(terms, 600, i -> "u" + letters(i, 'A', 16, 9));
        terms.put("directory", TermModel.withGaps(50_000, i -> i % 5000 == 0 ? 3 : 0));
      }
      case 1 -> add(terms, 300, i -> letters(i, 0, 256, 12));
      case 2 -> add(terms, 400, i -> letters(i, 'a', 26, 4) + tail(i));
      case 3 -> add(terms, 100, i -> letters(i, 'a', 26, 3) + letters(0, 0, 256, 300));
      case 4 -> {
        terms.put("", TermModel.inDocs(1));
        terms.put("z".repeat(32_766), TermModel.inDocs(2));
      }
      default -> {}
    }
  }

  /** Makes tokens, and now and then a byte that has none. */
  private static String tail(int key) {
    return (key % 3 == 0 ? "@example.org" : ".html")
        + (key % 40 == 0 ? letters(key, 128, 128, 1) : "");
  }

  /** Adds terms whose docs mostly rise with them, and sometimes lie far away. */
  private static void add(Map<String, TermModel> terms, int count, IntFunction<String> text) {
    for (int i = 0; i < count; i++) {
      int doc = i % 50 == 7 ? Spread.UNIFORM.value(15, i) : i;
      terms.put(text.apply(i), TermModel.inDocs(doc).with(Occurrences.of(Spread.CONSTANT, 4)));
    }
  }

  private static String letters(int key, int first, int range, int length) {
    var text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append((char) (first + Math.floorMod(Spread.noise(1000L * key + i), range)));
    }
    return text.toString();
  }
}
