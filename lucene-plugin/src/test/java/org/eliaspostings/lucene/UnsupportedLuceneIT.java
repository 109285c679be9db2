package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.Version;
import org.junit.jupiter.api.Test;

/** Runs with an older Lucene on the class path, so it uses only what Lucene 9.12 has too. */
class UnsupportedLuceneIT {
  @Test
  void theCodecsNameTheSupportedVersions() {
    assertNamesVersions(assertThrows(IllegalStateException.class, EliasCodecs::allFields));
    assertNamesVersions(assertThrows(IllegalStateException.class, () -> EliasCodecs.fields("a")));
  }

  @Test
  void theFormatNamesTheSupportedVersions() {
    PostingsFormat format = PostingsFormat.forName("Elias104");
    assertNamesVersions(
        assertThrows(IllegalStateException.class, () -> format.fieldsConsumer(null)));
    assertNamesVersions(
        assertThrows(IllegalStateException.class, () -> format.fieldsProducer(null)));
  }

  @Test
  void lucenesOwnIndexesStillWork() throws IOException {
    var directory = new ByteBuffersDirectory();
    try (var writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.addDocument(List.of(new TextField("text", "two words", Field.Store.NO)));
    }
    try (var reader = DirectoryReader.open(directory)) {
      assertEquals(1, new IndexSearcher(reader).count(new PhraseQuery("text", "two", "words")));
    }
  }

  private static void assertNamesVersions(Exception refusal) {
    for (String version : List.of("10.4.0", "10.5.1", "10.6.0", "Lucene " + Version.LATEST)) {
      assertTrue(refusal.getMessage().contains(version), refusal.getMessage());
    }
  }
}
