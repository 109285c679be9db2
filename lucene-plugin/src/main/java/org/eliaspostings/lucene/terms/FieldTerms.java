package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.eliaspostings.lucene.postings.FieldShape;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.terms.TokenTable;
import org.jspecify.annotations.Nullable;

/** The terms of one field. */
final class FieldTerms extends Terms {
  final SegmentInputs files;
  final FieldShape shape;
  final int maxDoc;
  final FieldSummary summary;

  private final TokenTables tables;

  FieldTerms(
      SegmentInputs files, FieldShape shape, int maxDoc, FieldSummary summary, TokenTables shared) {
    this.files = files;
    this.shape = shape;
    this.maxDoc = maxDoc;
    this.summary = summary;
    tables = shared.orOwn(summary);
  }

  /** Returns the table that a block names. */
  TokenTable table(long number, PageFile file) throws IOException {
    if (number == 0) {
      return TokenTable.RAW;
    }
    long[] starts = summary.tables();
    if (number < 0 || number > starts.length) {
      throw new CorruptPageException("a block names table " + number + " of " + starts.length);
    }
    return tables.get((int) number - 1, starts[(int) number - 1], file);
  }

  @Override
  public TermsEnum iterator() {
    return new SeekingEnum(this);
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
        : new SeekingEnum(this).seekEnd(isLast);
  }

  @Override
  public long size() {
    return summary.size();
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
