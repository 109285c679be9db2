package org.eliaspostings.opensearch;

import java.io.IOException;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.eliaspostings.lucene.Elias104PostingsFormat;

/**
 * Elias104, with a label on each segment that it writes. The {@code _segments} API shows the label
 * but not the formats of fields, and an operator must know which segments need the plugin.
 */
final class LabellingPostingsFormat extends PostingsFormat {
  private static final String LABEL = "elias.postings_format";

  private final PostingsFormat elias = new Elias104PostingsFormat();

  LabellingPostingsFormat() {
    super(Elias104PostingsFormat.NAME);
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    state.segmentInfo.putAttribute(LABEL, getName());
    return elias.fieldsConsumer(state);
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    return elias.fieldsProducer(state);
  }
}
