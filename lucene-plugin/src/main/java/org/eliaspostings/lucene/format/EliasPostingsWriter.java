package org.eliaspostings.lucene.format;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import org.apache.lucene.codecs.BlockTermState;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsWriterBase;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.format.SizeTally.PartBits;
import org.eliaspostings.page.RunWriter;
import org.jspecify.annotations.Nullable;

/** Takes terms from the dictionary's writer, and hands their postings to the page writers. */
final class EliasPostingsWriter extends PostingsWriterBase {
  private final SegmentOutputs files;
  private final int maxDoc;
  private final @Nullable SizeTally tally;
  private final PartBits spent = new PartBits();
  private final DocsWriter docs;
  private final PositionsWriter positions;
  private final EliasTermState lastEncoded = new EliasTermState();

  private @Nullable FieldInfo field;
  private FieldShape shape = FieldShape.DOCS;
  private @Nullable PostingsEnum reuse;

  EliasPostingsWriter(SegmentWriteState state, Coding coding, @Nullable SizeTally tally) {
    this.tally = tally;
    files = new SegmentOutputs(state);
    maxDoc = state.segmentInfo.maxDoc();
    var runs = new RunWriter(coding);
    positions = new PositionsWriter(files, runs, spent);
    docs = new DocsWriter(files, runs, positions, spent, maxDoc);
  }

  @Override
  public void init(IndexOutput termsOut, SegmentWriteState state) throws IOException {
    FileKind.TERMS.writeHeader(termsOut, state);
  }

  @Override
  public void setField(FieldInfo field) {
    finishField();
    this.field = field;
    shape = FieldShape.of(field);
    docs.setField(field, shape);
    positions.setField(shape);
  }

  private void finishField() {
    if (tally != null && field != null) {
      tally.add(field.name, spent);
    }
    spent.clear();
  }

  @Override
  public @Nullable BlockTermState writeTerm(
      BytesRef text, TermsEnum terms, FixedBitSet docsSeen, NormsProducer norms)
      throws IOException {
    PostingsEnum postings = terms.postings(reuse, shape.flags());
    reuse = postings;
    docs.startTerm(norms);
    positions.startTerm();
    int docFreq = 0;
    long totalTermFreq = 0;
    int lastDoc = -1;
    for (int doc = postings.nextDoc(); doc != NO_MORE_DOCS; doc = postings.nextDoc()) {
      int freq = shape.freqs() ? postings.freq() : 1;
      if (doc <= lastDoc || freq < 1) {
        throw new CorruptIndexException(
            "doc " + doc + " with freq " + freq + " cannot follow doc " + lastDoc, "term " + text);
      }
      docsSeen.set(doc);
      docs.add(doc, freq);
      if (shape.positions()) {
        positions.addDoc(postings, freq);
      }
      docFreq++;
      totalTermFreq += freq;
      lastDoc = doc;
    }
    if (docFreq == 0) {
      return null;
    }
    var term = new EliasTermState();
    term.docFreq = docFreq;
    term.totalTermFreq = shape.freqs() ? totalTermFreq : -1;
    docs.finishTerm(term);
    return term;
  }

  @Override
  public void encodeTerm(DataOutput out, FieldInfo field, BlockTermState term, boolean absolute)
      throws IOException {
    if (absolute) {
      lastEncoded.startBlock();
    }
    TermMetadata.write(out, FieldShape.of(field), maxDoc, (EliasTermState) term, lastEncoded);
  }

  @Override
  public void close() throws IOException {
    finishField();
    files.close();
  }
}
