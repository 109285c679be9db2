package org.eliaspostings.bench.terms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Heap;
import org.eliaspostings.bench.harness.Probe;

/** A program that weighs an open segment of many small fields, as a dynamic mapping makes. */
final class SmallFields {
  static final int FIELDS = 1000;
  static final int DOCS = 256;
  static final String OPENED = "opened";
  static final String SEARCHED = "after a look-up in each field";

  private static final int COPIES = 20;
  private static final List<List<String>> VALUES =
      List.of(Keys.values()).stream().map(keys -> keys.first(DOCS).toList()).toList();

  private SmallFields() {}

  static Path index(Workspace workspace, Format format) throws IOException {
    return workspace.index(
        "small-fields",
        FIELDS + " fields",
        format,
        writer -> {
          for (int doc = 0; doc < DOCS; doc++) {
            int row = doc;
            writer.addDocument(
                IntStream.range(0, FIELDS)
                    .mapToObj(field -> term(field, row))
                    .map(term -> new StringField(term.field(), term.text(), Field.Store.NO))
                    .toList());
          }
        });
  }

  /** A field has 1, 4, 16, 64 or 256 different keys of one kind. */
  private static Term term(int field, int doc) {
    int different = 1 << (2 * (field % 5));
    return new Term("field" + field, VALUES.get(field % VALUES.size()).get(doc % different));
  }

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    // The first copy loads the classes.
    try (OpenIndex first = OpenIndex.of(folder)) {
      search(first);
    }
    long before = Heap.liveBytes();
    List<OpenIndex> copies = new ArrayList<>();
    while (copies.size() < COPIES) {
      copies.add(OpenIndex.of(folder));
    }
    Probe.report(OPENED, (Heap.liveBytes() - before) / COPIES);
    for (OpenIndex copy : copies) {
      search(copy);
    }
    Probe.report(SEARCHED, (Heap.liveBytes() - before) / COPIES);
    IOUtils.close(copies);
  }

  private static void search(OpenIndex index) throws IOException {
    for (int field = 0; field < FIELDS; field++) {
      if (index.reader().docFreq(term(field, 0)) == 0) {
        throw new IllegalStateException("a key is missing: " + term(field, 0));
      }
    }
  }
}
