package org.eliaspostings.cli.compare.size;

import static org.apache.lucene.codecs.lucene103.blocktree.Lucene103BlockTreeTermsWriter.DEFAULT_MAX_BLOCK_SIZE;
import static org.apache.lucene.codecs.lucene103.blocktree.Lucene103BlockTreeTermsWriter.DEFAULT_MIN_BLOCK_SIZE;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.codecs.BlockTermState;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene103.blocktree.Lucene103BlockTreeTermsWriter;
import org.apache.lucene.codecs.lucene104.Lucene104PostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104PostingsFormat.IntBlockTermState;
import org.apache.lucene.codecs.lucene104.Lucene104PostingsWriter;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Writes the bytes of Lucene104, and counts those of the doc IDs that it keeps in the dictionary:
 * one for each term that has a lone document. For use by one thread.
 */
final class BaselineFormat extends PostingsFormat {
  private final Map<String, Long> loneDocBytes = new HashMap<>();

  BaselineFormat() {
    super("Lucene104");
  }

  long loneDocBytes(String field) {
    return loneDocBytes.getOrDefault(field, 0L);
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    CountingWriter postings = new CountingWriter(state);
    try {
      return new Lucene103BlockTreeTermsWriter(
          state, postings, DEFAULT_MIN_BLOCK_SIZE, DEFAULT_MAX_BLOCK_SIZE);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(postings);
      throw e;
    }
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    return new Lucene104PostingsFormat().fieldsProducer(state);
  }

  private final class CountingWriter extends Lucene104PostingsWriter {
    private @Nullable IntBlockTermState previous;

    CountingWriter(SegmentWriteState state) throws IOException {
      super(state);
    }

    @Override
    public void encodeTerm(DataOutput out, FieldInfo field, BlockTermState state, boolean first)
        throws IOException {
      super.encodeTerm(out, field, state, first);
      IntBlockTermState term = (IntBlockTermState) state;
      if (term.singletonDocID >= 0) {
        long stored = term.singletonDocID;
        // Among a block's lone documents, each is a step from the one before, with a flag bit.
        if (!first
            && previous != null
            && previous.singletonDocID >= 0
            && previous.docStartFP == term.docStartFP) {
          stored = 2 * BitUtil.zigZagEncode(stored - previous.singletonDocID) + 1;
        }
        loneDocBytes.merge(field.name, (long) LuceneParts.varintLength(stored), Long::sum);
      }
      previous = term;
    }
  }
}
