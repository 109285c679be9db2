package org.eliaspostings.lucene.golden;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.model.Spread;

/** The documents of the golden doc values. They never change, since the files never do. */
final class GoldenDocValues {
  static final Path FOLDER = Path.of("src/test/golden/doc-values-v1");

  static final String NUMBER = "number";

  /** An index of two levels, a chained node, and several values in a doc. */
  static final List<String> SHARED = List.of("serial", "nested", "tags");

  /** A learnt table, an alphabet, packed blocks that end early, and no values at all. */
  static final List<String> OWN = List.of("mail", "digits", "tails", "gone");

  private static final int DOCS = 8400;

  private GoldenDocValues() {}

  /** Returns one merged segment, with an update on top. */
  static Directory write(Codec codec) throws IOException {
    var merges = new LogDocMergePolicy();
    merges.setNoCFSRatio(0);
    var config =
        new IndexWriterConfig()
            .setCodec(codec)
            .setMergePolicy(merges)
            .setMergeScheduler(new SerialMergeScheduler());
    Directory directory = new ByteBuffersDirectory();
    try (var writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < DOCS; doc++) {
        writer.addDocument(document(doc));
      }
      writer.deleteDocuments(new Term("serial", serial(0)));
      writer.forceMerge(1);
      writer.updateNumericDocValue(new Term("serial", serial(5)), NUMBER, -5);
    }
    return directory;
  }

  private static List<Field> document(int doc) {
    long noise = Spread.noise(doc) >>> 1;
    List<Field> fields = new ArrayList<>();
    fields.add(new KeywordField("serial", serial(doc), Field.Store.NO));
    fields.add(new NumericDocValuesField(NUMBER, doc % 10));
    if (doc == 0) {
      fields.add(new SortedDocValuesField("gone", new BytesRef("deleted")));
    }
    if (doc < 1200) {
      fields.add(new KeywordField("nested", "a".repeat(doc), Field.Store.NO));
      fields.add(new KeywordField("tags", "t" + doc % 7, Field.Store.NO));
      fields.add(new KeywordField("tags", "t" + noise % 11, Field.Store.NO));
      fields.add(SortedDocValuesField.indexedField("mail", text(noise % 9999 + "@example.org")));
    }
    if (doc < 150) {
      fields.add(new SortedDocValuesField("digits", text(Long.toString(noise))));
      fields.add(new SortedSetDocValuesField("tails", text(doc + "/a/long/path".repeat(20))));
    }
    return fields;
  }

  private static BytesRef serial(int doc) {
    return text(String.format(Locale.ROOT, "order-%06d", doc));
  }

  private static BytesRef text(String text) {
    return new BytesRef(text);
  }
}
