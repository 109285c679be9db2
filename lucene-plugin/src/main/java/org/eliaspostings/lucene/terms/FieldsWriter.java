package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.postings.PostingsWriter;
import org.eliaspostings.lucene.store.SegmentOutputs;
import org.eliaspostings.lucene.store.SizeTally;

/** Writes each field in one pass over its terms, in memory that does not grow with them. */
public final class FieldsWriter extends FieldsConsumer {
  private final FieldInfos fieldInfos;
  private final SizeTally tally;
  private final SegmentOutputs files;
  private final PostingsWriter postings;
  private final BlocksWriter blocks;

  public FieldsWriter(SegmentWriteState state, Coding coding, SizeTally tally) {
    this.tally = tally;
    fieldInfos = state.fieldInfos;
    files = new SegmentOutputs(state);
    postings = new PostingsWriter(files, coding, state.segmentInfo.maxDoc());
    blocks = new BlocksWriter(files, postings::finishBlock);
  }

  @Override
  public void write(Fields fields, NormsProducer norms) throws IOException {
    for (String name : fields) {
      Terms terms = fields.terms(name);
      if (terms != null) {
        write(fieldInfos.fieldInfo(name), terms.iterator(), norms);
      }
    }
  }

  private void write(FieldInfo field, TermsEnum terms, NormsProducer norms) throws IOException {
    postings.startField(field);
    blocks.startField();
    long size = 0;
    byte[] first = {};
    for (BytesRef term = terms.next(); term != null; term = terms.next()) {
      if (postings.writeTerm(terms, norms)) {
        blocks.add(term);
        if (size++ == 0) {
          first = blocks.lastTerm();
        }
      }
    }
    // A merge may have dropped every doc of the field.
    if (size > 0) {
      byte[] last = blocks.lastTerm();
      new FieldSummary(
              postings.docCount(),
              postings.sumDocFreq(),
              postings.sumTotalTermFreq(),
              FieldSummary.bound(first, last),
              FieldSummary.bound(last, first),
              blocks.finishField())
          .write(files.summaries(), field.number);
      tally.add(field.name, postings.spent());
    }
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
