package org.eliaspostings.lucene.format;

import java.io.IOException;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.SizeTally;

/** Writes the bytes of Elias104, and counts what they are spent on. */
public final class TallyingFormat extends PostingsFormat {
  private final Coding coding;
  private final SizeTally tally;

  public TallyingFormat(Coding coding, SizeTally tally) {
    super(FileKind.FORMAT_NAME);
    this.coding = coding;
    this.tally = tally;
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    return Segments.writer(state, coding, tally);
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    return Segments.reader(state);
  }
}
