package org.eliaspostings.lucene.damage;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.EliasCodecs;
import org.eliaspostings.lucene.model.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages the dictionaries of doc values, own and shared, and reads them without the postings. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DocValuesDamageTest {
  private final Directory directory = new ByteBuffersDirectory();
  private List<BytesRef> keys;
  private SegmentInfo segment;
  private FieldInfos fields;

  /** Doc values, in the form in which a specimen opens and checks its reader. */
  private final class OpenValues extends FieldsProducer {
    final DocValuesProducer values =
        segment
            .getCodec()
            .docValuesFormat()
            .fieldsProducer(new SegmentReadState(directory, segment, fields, IOContext.DEFAULT));

    OpenValues() throws IOException {}

    @Override
    public void checkIntegrity() throws IOException {
      values.checkIntegrity();
    }

    @Override
    public void close() throws IOException {
      values.close();
    }

    @Override
    public Iterator<String> iterator() {
      return Collections.emptyIterator();
    }

    @Override
    public Terms terms(String field) {
      return null;
    }

    @Override
    public int size() {
      return 0;
    }
  }

  private Specimen specimen(Vocabulary vocabulary, String extension) throws IOException {
    keys = vocabulary.draw(new Random(1), 300).stream().map(Vocabulary::bytes).toList();
    var merges = new LogDocMergePolicy();
    merges.setNoCFSRatio(0);
    var config =
        new IndexWriterConfig()
            .setCodec(EliasCodecs.withDocValues(EliasCodecs.allFields()))
            .setMergePolicy(merges)
            .setMaxBufferedDocs(200);
    try (var writer = new IndexWriter(directory, config)) {
      for (BytesRef key : keys) {
        writer.addDocument(
            List.of(
                new KeywordField("shared", key, Field.Store.NO),
                new SortedSetDocValuesField("own", key)));
      }
      writer.forceMerge(1);
    }
    try (var reader = DirectoryReader.open(directory)) {
      var only = (SegmentReader) reader.leaves().getFirst().reader();
      segment = only.getSegmentInfo().info;
      fields = only.getFieldInfos();
    }
    return new Specimen(directory, OpenValues::new, extension);
  }

  @ParameterizedTest
  @ValueSource(strings = {"evm", "evt", "evi", "etm", "eti"})
  void flippedAndCutFilesAreReported(String extension) throws IOException {
    Specimen file = specimen(Vocabulary.WORDS, extension);
    file.assertReported(
        Specimen.bits(file.start, file.sound.length).filter(bit -> bit % 61 == 0), file::flip);
    file.assertReported(IntStream.of(0, file.start, file.end, file.sound.length - 1), file::cut);
  }

  /** The nested keys give a chained node, and the long ones a node that lists its counts. */
  @ParameterizedTest
  @CsvSource({"WORDS,evt", "SERIALS,etm", "WORDS,evi", "NESTED,evi", "ANY_LENGTH,eti"})
  void garbageGivesWrongTermsOrAnIoException(Vocabulary vocabulary, String extension)
      throws IOException {
    Specimen file = specimen(vocabulary, extension);
    int count = vocabulary == Vocabulary.ANY_LENGTH ? 40 : 150;
    file.assertReadSafely(Specimen.keys(count), file::garble, this::read);
  }

  /** The postings' own reader would accept this file: it is whole, and of the same segment. */
  @ParameterizedTest
  @ValueSource(strings = {"etm", "eti"})
  void otherPostingsAreCorruption(String extension) throws IOException {
    Specimen file = specimen(Vocabulary.UUIDS, extension);
    file.replace(Specimen.withChecksum(file.flip(file.end * Byte.SIZE - 200)));
    assertRefused(file.name + ", which is not the file that they were written beside");
    var failure = assertThrows(CorruptIndexException.class, () -> DirectoryReader.open(directory));
    assertTrue(failure.getMessage().contains(file.name), failure.getMessage());
  }

  @Test
  void missingPostingsAreCorruption() throws IOException {
    Specimen file = specimen(Vocabulary.UUIDS, "etm");
    directory.deleteFile(file.name);
    assertRefused(file.name + ", which is missing");
  }

  private void assertRefused(String report) {
    String message = assertThrows(CorruptIndexException.class, OpenValues::new).getMessage();
    assertTrue(message.contains(report), message);
  }

  private void read(FieldsProducer reader, Reports reports) throws IOException {
    for (FieldInfo field : fields) {
      // One iterator takes all look-ups, so that it is used again after it has thrown.
      SortedSetDocValues values = ((OpenValues) reader).values.getSortedSet(field);
      reports.attempt(() -> scan(values.termsEnum()));
      for (int i = 0; i < 30; i++) {
        int ord = i * 41 % keys.size();
        reports.attempt(() -> assertTrue(values.lookupOrd(ord).isValid()));
        reports.attempt(
            () -> {
              long found = values.lookupTerm(keys.get(ord * 7 % keys.size()));
              assertTrue(found >= -1 - keys.size() && found < keys.size(), "ordinal " + found);
            });
      }
    }
  }

  private void scan(TermsEnum terms) throws IOException {
    for (int count = 0; terms.next() != null; count++) {
      assertTrue(count < 100 * keys.size(), "the terms do not end");
      assertTrue(terms.term().isValid() && terms.ord() < keys.size());
    }
  }
}
