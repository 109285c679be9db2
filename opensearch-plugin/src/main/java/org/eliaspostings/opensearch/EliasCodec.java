package org.eliaspostings.opensearch;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.SegmentInfoFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.eliaspostings.lucene.guard.GuardCodec;

/**
 * The node's own codec, with Elias104 for the fields where it chose Lucene's default postings.
 *
 * <p>It takes the name of the stock codec's {@link GuardCodec}, which reads its segments.
 */
final class EliasCodec extends FilterCodec {
  private static final PostingsFormat ELIAS = new Elias104PostingsFormat();

  private final PostingsFormat postings =
      new PerFieldPostingsFormat() {
        @Override
        public PostingsFormat getPostingsFormatForField(String field) {
          PostingsFormat stock =
              ((PerFieldPostingsFormat) delegate.postingsFormat()).getPostingsFormatForField(field);
          // The default's class and number change with the release.
          return stock.getName().startsWith("Lucene") ? ELIAS : stock;
        }
      };

  EliasCodec(Codec stock) {
    super(GuardCodec.guarded(stock).getName(), stock);
  }

  @Override
  public PostingsFormat postingsFormat() {
    return postings;
  }

  @Override
  public SegmentInfoFormat segmentInfoFormat() {
    return GuardCodec.guarded(delegate).segmentInfoFormat();
  }
}
