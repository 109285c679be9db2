package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.eliaspostings.lucene.postings.FieldShape;
import org.eliaspostings.lucene.postings.SegmentPostings;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.jspecify.annotations.Nullable;

/** The terms of one field. */
final class FieldTerms extends Terms {
  final SegmentPostings postings;
  final FieldShape shape;
  final FieldSummary summary;
  final TermDictionary dictionary;

  FieldTerms(SegmentPostings postings, FieldShape shape, FieldSummary summary, TokenTables shared) {
    this.postings = postings;
    this.shape = shape;
    this.summary = summary;
    SegmentInputs files = postings.files();
    boolean hasOrdinals = files.version() >= TermDictionary.ORDINALS_VERSION;
    dictionary = new TermDictionary(files, summary.root(), hasOrdinals, shared);
  }

  @Override
  public TermsEnum iterator() {
    return new SeekingEnum(dictionary, this);
  }

  @Override
  public TermsEnum intersect(CompiledAutomaton automaton, @Nullable BytesRef startTerm)
      throws IOException {
    if (automaton.type != CompiledAutomaton.AUTOMATON_TYPE.NORMAL) {
      throw new IllegalArgumentException(
          "intersect takes no automaton of type " + automaton.type + "; call its getTermsEnum");
    }
    return new IntersectingEnum(this, automaton, startTerm);
  }

  @Override
  public BytesRef getMin() throws IOException {
    return bound(summary.lowest(), false);
  }

  @Override
  public BytesRef getMax() throws IOException {
    return bound(summary.highest(), true);
  }

  private BytesRef bound(byte[] start, boolean isLast) throws IOException {
    return start.length < FieldSummary.BOUND_BYTES
        ? new BytesRef(start.clone())
        : new SeekingEnum(dictionary, this).seekEnd(isLast);
  }

  @Override
  public long size() {
    return summary.root().size();
  }

  @Override
  public long getSumTotalTermFreq() {
    return summary.sumTotalTermFreq();
  }

  @Override
  public long getSumDocFreq() {
    return summary.sumDocFreq();
  }

  @Override
  public int getDocCount() {
    return summary.docCount();
  }

  @Override
  public boolean hasFreqs() {
    return shape.freqs();
  }

  @Override
  public boolean hasOffsets() {
    return shape.offsets();
  }

  @Override
  public boolean hasPositions() {
    return shape.positions();
  }

  @Override
  public boolean hasPayloads() {
    return shape.payloads();
  }
}
