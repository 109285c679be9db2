package org.eliaspostings.releases.probe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortedSetSortField;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.Version;
import org.eliaspostings.lucene.EliasCodecs;

/** Adds keywords to the index in a folder, merges it, and sorts and filters by their doc values. */
public final class GrowKeywords {
  private static final String SHARED = "shared";
  private static final String OWN = "own";
  private static final String NUMBER = "number";
  private static final int ADDED = 1000;

  private GrowKeywords() {}

  public static void main(String[] arguments) throws IOException {
    var config =
        new IndexWriterConfig()
            .setCodec(EliasCodecs.withDocValues(EliasCodecs.allFields()))
            .setMaxBufferedDocs(ADDED / 2);
    try (Directory directory = FSDirectory.open(Path.of(arguments[0]))) {
      try (var writer = new IndexWriter(directory, config)) {
        int first = writer.getDocStats().numDocs;
        for (int number = first + ADDED - 1; number >= first; number--) {
          writer.addDocument(
              List.of(
                  new KeywordField(SHARED, key(number), Field.Store.NO),
                  new SortedDocValuesField(OWN, key(number)),
                  new NumericDocValuesField(NUMBER, number)));
        }
        writer.forceMerge(1);
        writer.updateNumericDocValue(new Term(SHARED, key(first)), NUMBER, -1);
      }
      try (var checker = new CheckIndex(directory);
          var reader = DirectoryReader.open(directory)) {
        checker.setFailFast(true);
        Expect.same(true, checker.checkIndex().clean, "CheckIndex");
        search(reader);
        System.out.println(reader.numDocs() + " keywords agree on Lucene " + Version.LATEST);
      }
    }
  }

  private static void search(DirectoryReader reader) throws IOException {
    var segment = (SegmentReader) reader.leaves().get(0).reader();
    Expect.same(
        "1", segment.getSegmentInfo().info.getAttribute("elias.shared_dictionaries"), "sharing");
    var searcher = new IndexSearcher(reader);
    for (String field : List.of(SHARED, OWN)) {
      var descending = new Sort(new SortedSetSortField(field, true));
      var top = (FieldDoc) searcher.search(new MatchAllDocsQuery(), 3, descending).scoreDocs[2];
      Expect.same(key(reader.numDocs() - 3), top.fields[0], "the third highest of " + field);
      var range = SortedDocValuesField.newSlowRangeQuery(field, key(100), key(300), true, false);
      Expect.same(200, searcher.count(range), range);
    }
    Expect.same(
        reader.numDocs() / ADDED,
        searcher.count(NumericDocValuesField.newSlowExactQuery(NUMBER, -1)),
        "updated docs");
  }

  private static BytesRef key(int number) {
    return new BytesRef(String.format(Locale.ROOT, "key-%05d", number));
  }
}
