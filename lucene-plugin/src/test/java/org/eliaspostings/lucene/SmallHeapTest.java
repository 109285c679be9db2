package org.eliaspostings.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.docvalues.ValueSegments;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.ModelSegment;
import org.eliaspostings.lucene.model.Occurrences;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.TermModel;
import org.eliaspostings.lucene.support.Checks;
import org.eliaspostings.lucene.support.ChildJvm;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Work that would not fit its heap if the format held a list, or all terms, in memory. */
class SmallHeapTest {
  private static final int LONG_LIST = 10_000_000;
  private static final int TERMS = 1_000_000;
  private static final int TERMS_PER_DOC = 100;
  private static final int KEYS = 400_000;
  private static final int KEY_BYTES = 100;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"long-list,16m,10000000", "many-terms,24m,1000000", "long-keys,20m,400000"})
  void fits(String job, String heap, int count) throws Exception {
    String output =
        ChildJvm.run(
            folder,
            "-Xmx" + heap,
            "-cp",
            System.getProperty("java.class.path"),
            SmallHeapTest.class.getName(),
            job,
            folder.resolve("index").toString());
    assertTrue(output.contains("read back " + count), output);
  }

  public static void main(String[] arguments) throws IOException {
    try (Directory directory = FSDirectory.open(Path.of(arguments[1]))) {
      long count =
          switch (arguments[0]) {
            case "long-list" -> longList(directory);
            case "many-terms" -> manyTerms(directory);
            default -> longKeys(directory);
          };
      System.out.println("read back " + count);
    }
  }

  /** Even compressed, the freqs and positions are larger than the heap. */
  private static long longList(Directory directory) throws IOException {
    TermModel term =
        TermModel.inFirstDocs(LONG_LIST)
            .withFreqs(i -> 1 + Spread.RARE.value(4, i) % 2)
            .with(Occurrences.of(Spread.UNIFORM, 16));
    var field = new FieldModel(FieldKind.POSITIONS, Map.of("term", term), FieldModel::byteNorm);
    try (var reader = new ModelSegment(directory, new Elias104PostingsFormat(), field).open()) {
      reader.checkIntegrity();
      Checks.assertSamePostings(field, reader.terms(field.name()));
      return reader.terms(field.name()).getSumDocFreq();
    }
  }

  /** The keys are random, and twice the heap. The benchmarks merge three million. */
  private static long longKeys(Directory directory) throws IOException {
    var config =
        new IndexWriterConfig()
            .setCodec(EliasCodecs.withDocValues(EliasCodecs.allFields()))
            .setRAMBufferSizeMB(4)
            .setMergeScheduler(new SerialMergeScheduler());
    try (var writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < KEYS; doc++) {
        writer.addDocument(List.of(new KeywordField("key", key(doc), Field.Store.NO)));
      }
      writer.forceMerge(1);
    }
    try (var reader = DirectoryReader.open(directory)) {
      LeafReader segment = reader.leaves().getFirst().reader();
      assertTrue(ValueSegments.sharesTerms(segment, "key"));
      Terms keys = segment.terms("key");
      TermsEnum terms = keys.iterator();
      for (int doc = 0; doc < KEYS; doc += 97) {
        assertTrue(terms.seekExact(key(doc)));
      }
      return keys.size();
    }
  }

  private static BytesRef key(int doc) {
    byte[] bytes = new byte[KEY_BYTES];
    new SplittableRandom(doc).nextBytes(bytes);
    return new BytesRef(bytes);
  }

  private static long manyTerms(Directory directory) throws IOException {
    var config = new IndexWriterConfig().setCodec(EliasCodecs.allFields()).setRAMBufferSizeMB(4);
    int docs = TERMS / TERMS_PER_DOC;
    try (var writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < docs; doc++) {
        var text = new StringBuilder();
        for (int position = 0; position < TERMS_PER_DOC; position++) {
          text.append(TERMS + position * docs + doc).append(' ');
        }
        writer.addDocument(
            List.of(
                new TextField("text", text.toString(), Field.Store.NO),
                new NumericDocValuesField("doc", doc)));
      }
      writer.forceMerge(1);
    }
    try (var reader = DirectoryReader.open(directory)) {
      LeafReader segment = reader.leaves().getFirst().reader();
      // A merge may reorder segments.
      int[] added = new int[docs];
      NumericDocValues numbers = segment.getNumericDocValues("doc");
      while (numbers.nextDoc() != NO_MORE_DOCS) {
        added[numbers.docID()] = (int) numbers.longValue();
      }
      TermsEnum terms = segment.terms("text").iterator();
      PostingsEnum postings = null;
      int count = 0;
      for (; terms.next() != null; count++) {
        postings = terms.postings(postings, PostingsEnum.POSITIONS);
        assertEquals(count % docs, added[postings.nextDoc()]);
        assertEquals(count / docs, postings.nextPosition());
      }
      return count;
    }
  }
}
