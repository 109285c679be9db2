package org.eliaspostings.lucene.model;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.InfoStream;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.Version;

/** The postings files of one field, with no index around them. Any doc ID is cheap this way. */
public final class ModelSegment {
  private final PostingsFormat format;
  private final FieldModel field;
  private final FieldInfos infos;
  private final SegmentInfo segment;

  /** Writes the field into the directory. */
  public ModelSegment(Directory directory, PostingsFormat format, FieldModel field)
      throws IOException {
    this.format = format;
    this.field = field;
    infos = new FieldInfos(new FieldInfo[] {field.info(0)});
    segment =
        new SegmentInfo(
            directory,
            Version.LATEST,
            Version.LATEST,
            "_0",
            field.maxDoc(),
            false,
            false,
            null,
            Map.of(),
            new byte[StringHelper.ID_LENGTH],
            Map.of(),
            null);
    var state =
        new SegmentWriteState(
            InfoStream.NO_OUTPUT,
            directory,
            segment,
            infos,
            null,
            IOContext.DEFAULT,
            format.getName());
    try (FieldsConsumer consumer = format.fieldsConsumer(state)) {
      consumer.write(new OneField(), new Norms());
    }
  }

  public FieldsProducer open() throws IOException {
    return format.fieldsProducer(
        new SegmentReadState(segment.dir, segment, infos, IOContext.DEFAULT, format.getName()));
  }

  private final class OneField extends Fields {
    @Override
    public Iterator<String> iterator() {
      return List.of(field.name()).iterator();
    }

    @Override
    public Terms terms(String name) {
      return field;
    }

    @Override
    public int size() {
      return 1;
    }
  }

  private final class Norms extends NormsProducer {
    @Override
    public NumericDocValues getNorms(FieldInfo info) {
      return field.norms(DocIdSetIterator.all(segment.maxDoc()));
    }

    @Override
    public void checkIntegrity() {}

    @Override
    public void close() {}
  }
}
