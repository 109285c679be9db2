package org.eliaspostings.lucene.guard;

import java.io.IOException;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.CompoundFormat;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FieldInfosFormat;
import org.apache.lucene.codecs.KnnVectorsFormat;
import org.apache.lucene.codecs.LiveDocsFormat;
import org.apache.lucene.codecs.NormsFormat;
import org.apache.lucene.codecs.PointsFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.SegmentInfoFormat;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.apache.lucene.codecs.TermVectorsFormat;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;

/**
 * A stock codec under a name of ours: the stock name with "Elias" before it.
 *
 * <p>CheckIndex takes a segment whose postings format it cannot load for a damaged one, and offers
 * to drop it. It stops, however, at a commit that names a codec it cannot load. OpenSearch's shard
 * tool is CheckIndex without the node's plugins, so the plugin gives its segments these names.
 */
public abstract class GuardCodec extends Codec {
  /** The segment attribute that shows the name, since OpenSearch's API lists no codecs. */
  public static final String ATTRIBUTE = "elias.codec";

  private static final String PREFIX = "Elias";

  private final String stockName;

  GuardCodec(String stockName) {
    super(PREFIX + stockName);
    this.stockName = stockName;
  }

  /** The guard that reads what {@code stock} writes, or {@code stock} itself if there is none. */
  public static Codec guarded(Codec stock) {
    String name = PREFIX + stock.getName();
    return availableCodecs().contains(name) ? forName(name) : stock;
  }

  /** The stock codec behind a guard; any other codec is returned as it is. */
  public static Codec unguarded(Codec codec) {
    return codec instanceof GuardCodec guard ? guard.stock() : codec;
  }

  // Found late: no codec can be looked up while Lucene lists them, and this one may be absent.
  private Codec stock() {
    return forName(stockName);
  }

  @Override
  public SegmentInfoFormat segmentInfoFormat() {
    SegmentInfoFormat stock = stock().segmentInfoFormat();
    return new SegmentInfoFormat() {
      @Override
      public SegmentInfo read(Directory directory, String name, byte[] id, IOContext context)
          throws IOException {
        return stock.read(directory, name, id, context);
      }

      @Override
      public void write(Directory directory, SegmentInfo segment, IOContext context)
          throws IOException {
        segment.putAttribute(ATTRIBUTE, getName());
        stock.write(directory, segment, context);
      }
    };
  }

  @Override
  public CompoundFormat compoundFormat() {
    return stock().compoundFormat();
  }

  @Override
  public DocValuesFormat docValuesFormat() {
    return stock().docValuesFormat();
  }

  @Override
  public FieldInfosFormat fieldInfosFormat() {
    return stock().fieldInfosFormat();
  }

  @Override
  public KnnVectorsFormat knnVectorsFormat() {
    return stock().knnVectorsFormat();
  }

  @Override
  public LiveDocsFormat liveDocsFormat() {
    return stock().liveDocsFormat();
  }

  @Override
  public NormsFormat normsFormat() {
    return stock().normsFormat();
  }

  @Override
  public PointsFormat pointsFormat() {
    return stock().pointsFormat();
  }

  @Override
  public PostingsFormat postingsFormat() {
    return stock().postingsFormat();
  }

  @Override
  public StoredFieldsFormat storedFieldsFormat() {
    return stock().storedFieldsFormat();
  }

  @Override
  public TermVectorsFormat termVectorsFormat() {
    return stock().termVectorsFormat();
  }
}
