package org.eliaspostings.lucene;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.format.Segments;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.SizeTally;
import org.eliaspostings.page.kernel.Kernel;

/**
 * Stores terms, docs, freqs, positions and offsets in Elias codes. It supports all that Lucene's
 * default format does.
 *
 * <p>{@link EliasCodecs} turns it on in one line. A codec of your own can return it from {@code
 * getPostingsFormatForField}. Readers find it by name, and need no setting.
 */
public final class Elias104PostingsFormat extends PostingsFormat {
  /** The name under which Lucene finds this format. */
  public static final String NAME = FileKind.FORMAT_NAME;

  private final Coding coding;

  /** Creates the format with the {@link Coding#ADAPTIVE adaptive} coding. */
  public Elias104PostingsFormat() {
    this(Coding.ADAPTIVE);
  }

  /**
   * Creates the format with a chosen coding.
   *
   * @param coding how to write pages; any instance reads them all
   */
  public Elias104PostingsFormat(Coding coding) {
    // No version check here: a failure while Lucene lists its formats would break every index.
    super(NAME);
    this.coding = Objects.requireNonNull(coding, "coding");
  }

  /**
   * Names the decoder that this JVM uses.
   *
   * @return "scalar", "vector-256" or "vector-512"
   */
  public static String decoder() {
    return Kernel.ACTIVE.name();
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    return Segments.writer(state, coding, new SizeTally());
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    return Segments.reader(state);
  }
}
