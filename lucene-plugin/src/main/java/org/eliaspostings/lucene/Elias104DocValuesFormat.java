package org.eliaspostings.lucene;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.eliaspostings.lucene.docvalues.ValueSegments;
import org.eliaspostings.lucene.store.FileKind;

/**
 * Stores each keyword once. Where a merged segment's sorted or sorted-set field has exactly the
 * terms of its {@link Elias104PostingsFormat} postings, it reads their dictionary and keeps no
 * copy. Otherwise it keeps a dictionary of the same kind. Ordinals, the other types of doc values,
 * updates and skip indexes are in Lucene's own format.
 *
 * <p>{@link EliasCodecs#withDocValues} turns it on. A codec of your own can return one shared
 * instance from {@code getDocValuesFormatForField}. Readers find it by name, and need no setting.
 */
public final class Elias104DocValuesFormat extends DocValuesFormat {
  /** The name under which Lucene finds this format. */
  public static final String NAME = FileKind.FORMAT_NAME;

  /** Creates the format. */
  public Elias104DocValuesFormat() {
    // No version check here: a failure while Lucene lists its formats would break every index.
    super(NAME);
  }

  @Override
  public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    return ValueSegments.writer(state);
  }

  @Override
  public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
    return ValueSegments.reader(state);
  }
}
