package org.eliaspostings.lucene.format;

import java.io.IOException;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.lucene103.blocktree.Lucene103BlockTreeTermsReader;
import org.apache.lucene.codecs.lucene103.blocktree.Lucene103BlockTreeTermsWriter;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.Coding;
import org.jspecify.annotations.Nullable;

/** Puts Lucene's terms dictionary on top of our postings. */
public final class BlockTree {
  private BlockTree() {}

  public static FieldsConsumer writer(
      SegmentWriteState state, Coding coding, @Nullable SizeTally tally) throws IOException {
    var postings = new EliasPostingsWriter(state, coding, tally);
    try {
      return new Lucene103BlockTreeTermsWriter(
          state,
          postings,
          Lucene103BlockTreeTermsWriter.DEFAULT_MIN_BLOCK_SIZE,
          Lucene103BlockTreeTermsWriter.DEFAULT_MAX_BLOCK_SIZE);
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(postings);
      throw failure;
    }
  }

  public static FieldsProducer reader(SegmentReadState state) throws IOException {
    var postings = new EliasPostingsReader(state);
    try {
      return new Lucene103BlockTreeTermsReader(postings, state);
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(postings);
      throw failure;
    }
  }
}
