package org.eliaspostings.lucene.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.eliaspostings.lucene.EliasCodecs;
import org.junit.jupiter.api.Test;

class GuardCodecTest {
  private final Codec stock = Codec.forName(EliasCodecs.allFields().getName());

  @Test
  void everyNameThatIndexesHoldIsRegistered() {
    Set<String> names = Codec.availableCodecs();
    for (String release : List.of("90", "91", "92", "94", "95", "99", "100")) {
      assertTrue(names.contains("EliasLucene" + release), release);
    }
    for (String release : List.of("912", "101", "103", "104")) {
      assertTrue(names.contains("EliasLucene" + release), release);
      assertTrue(names.contains("EliasComposite" + release + "Codec"), release);
    }
  }

  @Test
  void onlyKnownCodecsAreGuarded() {
    Codec other = new FilterCodec("Other", stock) {};
    assertSame(stock, GuardCodec.unguarded(GuardCodec.guarded(stock)));
    assertSame(other, GuardCodec.guarded(other));
    assertSame(other, GuardCodec.unguarded(other));
  }

  @Test
  void aSegmentShowsItsGuardAndTakesUpdates() throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      IndexWriterConfig config = new IndexWriterConfig().setCodec(GuardCodec.guarded(stock));
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        writer.addDocument(
            List.of(
                new StringField("id", "a", Field.Store.YES), new NumericDocValuesField("n", 1)));
        writer.commit();
        writer.updateNumericDocValue(new Term("id", "a"), "n", 2);
      }

      SegmentInfo segment = SegmentInfos.readLatestCommit(directory).info(0).info;
      assertEquals("Elias" + stock.getName(), segment.getCodec().getName());
      assertEquals("Elias" + stock.getName(), segment.getAttribute("elias.codec"));
      try (CheckIndex checker = new CheckIndex(directory)) {
        assertTrue(checker.checkIndex().clean);
      }
    }
  }
}
