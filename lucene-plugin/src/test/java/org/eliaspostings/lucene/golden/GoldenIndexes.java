package org.eliaspostings.lucene.golden;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.LayoutTerms;
import org.eliaspostings.lucene.model.Occurrences;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.TermModel;

/** Where the golden indexes of each format version are, and what they hold. Neither may change. */
final class GoldenIndexes {
  static final List<FieldKind> KINDS =
      List.of(
          FieldKind.DOCS,
          FieldKind.FREQS,
          FieldKind.POSITIONS,
          new FieldKind(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, true),
          new FieldKind(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS, false),
          FieldKind.EVERYTHING,
          new FieldKind(IndexOptions.DOCS_AND_CUSTOM_FREQS, false));

  static final int NEWEST = 3;

  private static final int VALUE_BITS = 11;

  private GoldenIndexes() {}

  static Path zip(int version, Coding coding) {
    return Path.of("src/test/golden/v" + version, coding.name().toLowerCase(Locale.ROOT) + ".zip");
  }

  static Directory unzip(int version, Coding coding) throws IOException {
    var directory = new ByteBuffersDirectory();
    try (var zip = new ZipInputStream(Files.newInputStream(zip(version, coding)))) {
      for (ZipEntry file = zip.getNextEntry(); file != null; file = zip.getNextEntry()) {
        try (IndexOutput out = directory.createOutput(file.getName(), IOContext.DEFAULT)) {
          byte[] bytes = zip.readAllBytes();
          out.writeBytes(bytes, bytes.length);
        }
      }
    }
    return directory;
  }

  static List<FieldModel> fields(int version, Coding coding) {
    List<FieldModel> fields = new ArrayList<>();
    for (FieldKind kind : KINDS) {
      Map<String, TermModel> terms = terms(kind);
      if (version >= 2) {
        GoldenTerms.addTo(terms, KINDS.indexOf(kind), kind, coding);
      }
      if (version >= 3 && coding == Coding.ADAPTIVE && !kind.offsets()) {
        terms.putAll(LayoutTerms.all());
      }
      if (version >= 3 && coding == Coding.ADAPTIVE && kind.equals(FieldKind.DOCS)) {
        addLongKeys(terms);
      }
      fields.add(field(kind, terms));
    }
    return fields;
  }

  /** Keys that each extend the last give a chained node; long suffixes give blocks of few terms. */
  private static void addLongKeys(Map<String, TermModel> terms) {
    for (int i = 1; i <= 1200; i++) {
      terms.put("~" + "a".repeat(i), TermModel.inDocs(i));
    }
    for (int i = 0; i < 200; i++) {
      terms.put("~b" + i + Long.toHexString(Spread.noise(i)).repeat(16), TermModel.inDocs(i));
    }
  }

  static String pagedTerm(Spread spread) {
    return "paged " + spread;
  }

  /** Has fields without norms, with norms of a byte, and with norms of all 64 bits. */
  private static FieldModel field(FieldKind kind, Map<String, TermModel> terms) {
    if (!kind.freqs() || kind.payloads()) {
      return new FieldModel(kind, terms);
    }
    return new FieldModel(
        kind, terms, doc -> kind.positions() ? doc % 7 * 40 - 127 : (long) doc % 5 << 61 | 1);
  }

  private static Map<String, TermModel> terms(FieldKind kind) {
    Map<String, TermModel> terms = new TreeMap<>();
    for (Spread spread : Spread.ORIGINAL) {
      terms.put(pagedTerm(spread), term(kind, 260, spread));
      terms.put("short " + spread, term(kind, 24, spread));
    }
    Occurrences flat = Occurrences.of(Spread.ZERO, 4);
    terms.put("once", TermModel.inDocs(77));
    terms.put("one doc", TermModel.inDocs(5).withFreqs(i -> 3));
    terms.put("inline", TermModel.inDocs(0, 2, 3).with(flat));
    terms.put("clustered", TermModel.withGaps(90, i -> i == 0 ? 70_000 : i % 3).with(flat));
    terms.put("full page", TermModel.withGaps(256, i -> i % 4).with(flat));
    terms.put("position pages", TermModel.inDocs(3, 700).withFreqs(i -> 150));
    terms.put(
        "two groups",
        TermModel.withGaps(8500, i -> i % 900 == 0 ? 2 : 0)
            .withFreqs(i -> i % 1000 == 0 ? 2 + i / 1000 : 1)
            .with(flat));
    // These nest a block in version 1's dictionary, so that the lists around them do not lie back
    // to back.
    for (int i = 0; i < 30; i++) {
      terms.put("prefix " + i, i % 10 == 0 ? term(kind, 20, Spread.UNIFORM) : TermModel.inDocs(i));
    }
    return terms;
  }

  /** Freqs can be large only where they do not count positions. */
  private static TermModel term(FieldKind kind, int size, Spread spread) {
    TermModel term = TermModel.of(size, spread, VALUE_BITS);
    return kind.positions() ? term : term.withFreqs(i -> 1 + spread.value(VALUE_BITS, ~i));
  }
}
