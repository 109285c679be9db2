package org.eliaspostings.lucene.golden;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.tests.util.TestUtil;
import org.eliaspostings.lucene.docvalues.ValueSegments;
import org.eliaspostings.lucene.support.Checks;
import org.eliaspostings.lucene.support.DocValuesChecks;
import org.junit.jupiter.api.Test;

/** A failure here means that users' indexes no longer read. Mend the reader, never the files. */
class DocValuesGoldenTest {
  @Test
  void readsEveryValue() throws IOException {
    try (Directory directory = FSDirectory.open(GoldenDocValues.FOLDER);
        var golden = DirectoryReader.open(directory);
        var peer = DirectoryReader.open(GoldenDocValues.write(TestUtil.getDefaultCodec()))) {
      LeafReader expected = peer.leaves().getFirst().reader();
      LeafReader actual = golden.leaves().getFirst().reader();
      for (String field :
          Stream.concat(GoldenDocValues.SHARED.stream(), GoldenDocValues.OWN.stream()).toList()) {
        assertEquals(
            GoldenDocValues.SHARED.contains(field),
            ValueSegments.sharesTerms(actual, field),
            field);
        DocValuesChecks.assertSameValues(
            new Random(1),
            DocValues.getSortedSet(expected, field),
            DocValues.getSortedSet(actual, field));
      }
      var updated = NumericDocValuesField.newSlowExactQuery(GoldenDocValues.NUMBER, -5);
      assertEquals(1, new IndexSearcher(golden).count(updated));
      Checks.assertCleanIndex(directory);
    }
  }
}
