package org.eliaspostings.bench.docvalues;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Probe;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;

/** The bytes that keyword doc values take: on disk, on the heap when open, and in a merge. */
public final class DocValuesCostSuite implements Suite {
  private static final String MERGE_HEAP = "48m";
  private static final int MERGED_KEYS = 3_000_000;

  @Override
  public String name() {
    return "docvalues-size";
  }

  @Override
  public void run(Session session) throws IOException {
    Workspace workspace = session.workspace();
    Table table = new Table("what", "Lucene kB", "Elias104 kB", "ratio");
    for (Keys keys : Keys.values()) {
      for (KeywordIndex way : KeywordIndex.values()) {
        addRow(
            table,
            keys.label() + (way == KeywordIndex.INDEXED ? ", with postings" : ", alone"),
            bytes(way.of(workspace, keys, KeywordIndex.KEYS, Format.LUCENE)),
            bytes(way.of(workspace, keys, KeywordIndex.KEYS, Format.KEYWORDS)));
      }
    }
    for (KeywordIndex way : KeywordIndex.values()) {
      addRow(
          table,
          "heap of small fields" + (way == KeywordIndex.INDEXED ? ", with postings" : ", alone"),
          weigh(session, way, Format.LUCENE),
          weigh(session, way, Format.KEYWORDS));
    }
    Probe merge =
        session.probe(
            List.of("-Xms" + MERGE_HEAP, "-Xmx" + MERGE_HEAP),
            ManyKeywords.class,
            workspace.file("many-keywords"),
            MERGED_KEYS);
    session.print(
        "Doc values: size and heap",
        String.format(
            Locale.ROOT,
            "A merged index of %,d keys; and an open segment of %,d fields, after a look-up in each."
                + " With -Xmx%s, %,.0f keywords of %d bytes were indexed, merged and read back.",
            KeywordIndex.KEYS,
            SmallKeywordFields.FIELDS,
            MERGE_HEAP,
            merge.number(ManyKeywords.KEYS),
            ManyKeywords.KEY_BYTES),
        table);
  }

  private static void addRow(Table table, String what, double peer, double ours) {
    table.row(what, peer / 1e3, ours / 1e3, Table.sizeRatio(ours / peer));
  }

  private static double bytes(Path folder) throws IOException {
    try (OpenIndex index = OpenIndex.of(folder)) {
      long bytes = 0;
      for (String file : index.reader().getIndexCommit().getFileNames()) {
        bytes += index.directory().fileLength(file);
      }
      return (double) bytes;
    }
  }

  private static double weigh(Session session, KeywordIndex way, Format format) throws IOException {
    Path folder = SmallKeywordFields.index(session.workspace(), way, format);
    return session
        .probe(List.of(), SmallKeywordFields.class, folder)
        .number(SmallKeywordFields.HEAP);
  }
}
