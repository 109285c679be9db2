package org.eliaspostings.lucene.docvalues;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.eliaspostings.lucene.support.DocValuesChecks.termsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.Vocabulary;
import org.eliaspostings.lucene.support.Checks;
import org.eliaspostings.lucene.support.DocValuesChecks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Takes twin fields through an index's life, and checks at each stage that they agree, and that
 * exactly those share a dictionary that may. Set {@code elias.seed} for other documents.
 */
class DocValuesDifferentialTest {
  private static final String ID = "id";
  private static final String SOFT = "ours_deleted";
  private static final int BATCH = 250;

  private final Set<TwinField> shared = EnumSet.noneOf(TwinField.class);
  private final Set<TwinField> mergedApart = EnumSet.noneOf(TwinField.class);
  private Random random;
  private List<BytesRef> keys;
  private boolean isCompound;
  private boolean isSorted;
  private int docs;

  @ParameterizedTest
  @CsvSource({
    "WORDS,false,false",
    "UUIDS,true,true",
    "SERIALS,false,true",
    "EDGE_BYTES,true,false"
  })
  void twinsAgree(Vocabulary vocabulary, boolean compound, boolean sorted) throws IOException {
    random = new Random(Spread.noise(Long.getLong("elias.seed", 0)) + vocabulary.ordinal());
    keys = vocabulary.draw(random, 600).stream().map(Vocabulary::bytes).toList();
    isCompound = compound;
    isSorted = sorted;
    try (Directory directory = new ByteBuffersDirectory();
        Directory other = new ByteBuffersDirectory();
        var writer = new IndexWriter(directory, config())) {
      add(writer);
      update(writer);
      compare(writer);
      writer.forceMerge(1);
      update(writer);
      compare(writer);

      try (var otherWriter = new IndexWriter(other, config())) {
        add(otherWriter);
        otherWriter.forceMerge(1);
      }
      // This renames the segment.
      writer.addIndexes(other);
      try (var reader = DirectoryReader.open(other)) {
        writer.addIndexes((CodecReader) reader.leaves().getFirst().reader());
      }
      update(writer);
      compare(writer);
      writer.commit();
      Checks.assertCleanIndex(directory);

      // Without the odd docs, terms and values are equal again.
      writer.deleteDocuments(new Term(ID, "odd"));
      writer.forceMerge(1);
      compare(writer);
    }
    assertEquals(
        EnumSet.complementOf(EnumSet.of(TwinField.VALUES_ONLY, TwinField.LUCENE_POSTINGS)), shared);
    assertTrue(
        mergedApart.containsAll(EnumSet.range(TwinField.VALUES_ONLY, TwinField.OTHER_VALUE)),
        mergedApart::toString);
  }

  private IndexWriterConfig config() {
    var merges = new LogDocMergePolicy();
    merges.setNoCFSRatio(isCompound ? 1 : 0);
    var config =
        new IndexWriterConfig()
            .setCodec(TwinField.codec())
            .setUseCompoundFile(isCompound)
            .setMaxBufferedDocs(BATCH * 2 / 3)
            .setSoftDeletesField(SOFT)
            .setMergePolicy(merges)
            .setMergeScheduler(new SerialMergeScheduler());
    return isSorted
        ? config.setIndexSort(
            new Sort(new SortField(TwinField.SORTED.ours(), SortField.Type.STRING)))
        : config;
  }

  private void add(IndexWriter writer) throws IOException {
    for (int i = 0; i < BATCH; i++) {
      writer.addDocument(document(docs++, i == 7));
    }
  }

  private Document document(int id, boolean isOdd) {
    var document = new Document();
    document.add(new StringField(ID, isOdd ? "odd" : Integer.toString(id), Field.Store.NO));
    for (TwinField field : TwinField.values()) {
      field.addTo(document, random, keys, id, isOdd);
    }
    Stream.of(numbers(id)).forEach(document::add);
    return document;
  }

  private Field[] numbers(int number) {
    BytesRef bytes = keys.get(number % keys.size());
    return new Field[] {
      new NumericDocValuesField("ours_number", number),
      new NumericDocValuesField("twin_number", number),
      new BinaryDocValuesField("ours_bytes", bytes),
      new BinaryDocValuesField("twin_bytes", bytes)
    };
  }

  private void update(IndexWriter writer) throws IOException {
    for (int i = 0; i < 30; i++) {
      int id = random.nextInt(docs);
      var term = new Term(ID, Integer.toString(id));
      switch (i % 3) {
        case 0 -> writer.deleteDocuments(term);
        case 1 ->
            writer.softUpdateDocument(
                term, document(id, false), new NumericDocValuesField(SOFT, 1));
        default -> writer.updateDocValues(term, numbers(random.nextInt(1 << 20)));
      }
    }
  }

  private void compare(IndexWriter writer) throws IOException {
    try (var reader = DirectoryReader.open(writer)) {
      for (LeafReaderContext leaf : reader.leaves()) {
        var segment = (SegmentReader) leaf.reader();
        for (TwinField field : TwinField.values()) {
          DocValuesChecks.assertSameValues(
              random,
              DocValues.getSortedSet(segment, field.twin()),
              DocValues.getSortedSet(segment, field.ours()));
          assertSharesIfItMay(segment, field);
        }
        assertEquals(numbersOf(segment, "twin_"), numbersOf(segment, "ours_"));
      }
      assertEquals(
          countInRange(reader, TwinField.SKIP_INDEXED.twin()),
          countInRange(reader, TwinField.SKIP_INDEXED.ours()));
    }
  }

  private void assertSharesIfItMay(SegmentReader segment, TwinField field) throws IOException {
    String source = segment.getSegmentInfo().info.getDiagnostics().get(IndexWriter.SOURCE);
    boolean isMerged = !source.equals(IndexWriter.SOURCE_FLUSH);
    List<BytesRef> terms = termsOf(Terms.getTerms(segment, field.twin()).iterator());
    boolean may =
        isMerged
            && field != TwinField.LUCENE_POSTINGS
            && !terms.isEmpty()
            && terms.equals(termsOf(DocValues.getSortedSet(segment, field.twin()).termsEnum()));
    assertEquals(may, ValueSegments.sharesTerms(segment, field.ours()), field + " of " + source);
    if (isMerged) {
      (may ? shared : mergedApart).add(field);
    }
  }

  private static List<String> numbersOf(SegmentReader segment, String side) throws IOException {
    List<String> all = new ArrayList<>();
    NumericDocValues numbers = segment.getNumericDocValues(side + "number");
    BinaryDocValues bytes = segment.getBinaryDocValues(side + "bytes");
    while (numbers.nextDoc() != NO_MORE_DOCS) {
      assertEquals(numbers.docID(), bytes.nextDoc());
      all.add(numbers.longValue() + " " + bytes.binaryValue());
    }
    return all;
  }

  private int countInRange(DirectoryReader reader, String field) throws IOException {
    return new IndexSearcher(reader)
        .count(
            SortedDocValuesField.newSlowRangeQuery(
                field, keys.get(100), keys.get(400), true, false));
  }
}
