package org.eliaspostings.bench.docvalues;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Heap;
import org.eliaspostings.bench.harness.Probe;

/** A program that weighs an open segment of many small keyword fields. */
final class SmallKeywordFields {
  static final int FIELDS = 1000;
  static final String HEAP = "heap";

  private static final int DOCS = 256;
  private static final int COPIES = 20;

  private SmallKeywordFields() {}

  /** A field has 1, 4, 16, 64 or 256 different keys of one kind. */
  static Path index(Workspace workspace, KeywordIndex way, Format format) throws IOException {
    List<List<String>> kinds = Stream.of(Keys.values()).map(k -> k.first(DOCS).toList()).toList();
    String name = "small-keywords-" + way.name().toLowerCase(Locale.ROOT);
    return workspace.index(
        name,
        name,
        format,
        writer -> {
          for (int doc = 0; doc < DOCS; doc++) {
            List<Field> document = new ArrayList<>();
            for (int field = 0; field < FIELDS; field++) {
              List<String> keys = kinds.get(field % kinds.size());
              document.add(way.field("field" + field, keys.get(doc % (1 << (2 * (field % 5))))));
            }
            writer.addDocument(document);
          }
        });
  }

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    // The first copy loads the classes.
    openAndRead(folder).close();
    long before = Heap.liveBytes();
    List<OpenIndex> copies = new ArrayList<>();
    while (copies.size() < COPIES) {
      copies.add(openAndRead(folder));
    }
    Probe.report(HEAP, (Heap.liveBytes() - before) / COPIES);
    IOUtils.close(copies);
  }

  private static OpenIndex openAndRead(Path folder) throws IOException {
    OpenIndex index = OpenIndex.of(folder);
    LeafReader segment = index.segments()[0];
    for (int field = 0; field < FIELDS; field++) {
      String name = "field" + field;
      segment.docFreq(new Term(name, segment.getSortedSetDocValues(name).lookupOrd(0)));
    }
    return index;
  }
}
