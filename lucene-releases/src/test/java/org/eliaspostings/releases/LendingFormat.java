package org.eliaspostings.releases;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.SortedSetDocValues;
import org.eliaspostings.lucene.Elias104DocValuesFormat;
import org.eliaspostings.lucene.Elias104PostingsFormat;

/**
 * Writes our doc values, but first gives each sorted field that has no postings some with the terms
 * of its values. It fails unless the field then shares their dictionary.
 */
final class LendingFormat extends DocValuesFormat {
  private static final String SHARED = "elias.shared_dictionaries";

  private final DocValuesFormat format = new Elias104DocValuesFormat();
  private final AtomicInteger sharedFields = new AtomicInteger();

  LendingFormat() {
    super(Elias104DocValuesFormat.NAME);
  }

  int sharedFields() {
    return sharedFields.get();
  }

  @Override
  public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
    return format.fieldsProducer(state);
  }

  @Override
  public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    DocValuesConsumer out = format.fieldsConsumer(state);
    return new DocValuesConsumer() {
      @Override
      public void addSortedField(FieldInfo field, DocValuesProducer values) throws IOException {
        SortedSetDocValues set = DocValues.singleton(values.getSorted(field));
        lend(state, field, set, () -> out.addSortedField(field, values));
      }

      @Override
      public void addSortedSetField(FieldInfo field, DocValuesProducer values) throws IOException {
        lend(state, field, values.getSortedSet(field), () -> out.addSortedSetField(field, values));
      }

      @Override
      public void addNumericField(FieldInfo field, DocValuesProducer values) throws IOException {
        out.addNumericField(field, values);
      }

      @Override
      public void addBinaryField(FieldInfo field, DocValuesProducer values) throws IOException {
        out.addBinaryField(field, values);
      }

      @Override
      public void addSortedNumericField(FieldInfo field, DocValuesProducer values)
          throws IOException {
        out.addSortedNumericField(field, values);
      }

      @Override
      public void close() throws IOException {
        out.close();
      }
    };
  }

  private interface Write {
    void run() throws IOException;
  }

  private void lend(
      SegmentWriteState state, FieldInfo field, SortedSetDocValues values, Write write)
      throws IOException {
    if (field.getIndexOptions() != IndexOptions.NONE || values.getValueCount() == 0) {
      write.run();
      return;
    }
    String suffix = Integer.toString(1000 + field.number);
    var lent = new SegmentWriteState(state, Elias104PostingsFormat.NAME + "_" + suffix);
    field.putAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY, Elias104PostingsFormat.NAME);
    field.putAttribute(PerFieldPostingsFormat.PER_FIELD_SUFFIX_KEY, suffix);
    try (FieldsConsumer postings = new Elias104PostingsFormat().fieldsConsumer(lent)) {
      postings.write(new LentField(field.name, values.termsEnum()), null);
    }
    String before = state.segmentInfo.getAttribute(SHARED);
    write.run();
    assertNotEquals(before, state.segmentInfo.getAttribute(SHARED), "the field did not share");
    sharedFields.incrementAndGet();
  }
}
