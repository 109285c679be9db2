package org.eliaspostings.bench.docvalues;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.Workspace;

/** The two ways in which the benchmarks index keys. */
enum KeywordIndex {
  /** Postings and doc values, which share a dictionary once they are merged. */
  INDEXED,
  /** Doc values alone. */
  ALONE;

  static final int KEYS = 250_000;

  /** Returns the folder of a merged index. The two ways get different keys of a kind. */
  Path of(Workspace workspace, Keys keys, int count, Format format) throws IOException {
    String name = keys.label() + "-" + count + "-" + name().toLowerCase(Locale.ROOT);
    int skipped = this == INDEXED ? 0 : count;
    Stream<String> own = keys.first(skipped + count).skip(skipped);
    return workspace.index(
        name,
        name,
        format == Format.LUCENE ? format : Format.KEYWORDS,
        writer -> addAll(writer, own.iterator()));
  }

  void addAll(IndexWriter writer, Iterator<String> keys) throws IOException {
    while (keys.hasNext()) {
      writer.addDocument(List.of(field(Corpus.FIELD, keys.next())));
    }
  }

  Field field(String name, String key) {
    return this == INDEXED
        ? new KeywordField(name, key, Field.Store.NO)
        : new SortedSetDocValuesField(name, new BytesRef(key));
  }
}
