package org.eliaspostings.lucene.postings;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.FixedBitSet;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.store.SegmentOutputs;
import org.eliaspostings.lucene.store.SizeTally.PartBits;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.ValuesWriter;
import org.jspecify.annotations.Nullable;

/** Takes terms from the dictionary's writer, and gives it back their entries a block at a time. */
public final class PostingsWriter {
  private final PartBits spent = new PartBits();
  private final DocsWriter docs;
  private final PositionsWriter positions;
  private final EntriesWriter entries;
  private final FixedBitSet docsSeen;

  private FieldShape shape = FieldShape.DOCS;
  private @Nullable PostingsEnum reuse;
  private long sumDocFreq;
  private long sumTotalTermFreq;

  public PostingsWriter(SegmentOutputs files, Coding coding, int maxDoc) {
    var values = new ValuesWriter(coding);
    positions = new PositionsWriter(files, values, spent);
    docs = new DocsWriter(files, coding, values, positions, spent);
    entries = new EntriesWriter(values, coding, spent);
    docsSeen = new FixedBitSet(maxDoc);
  }

  public void startField(FieldInfo field) {
    shape = FieldShape.of(field);
    docs.setField(field, shape);
    positions.setField(shape);
    entries.setField(shape);
    spent.clear();
    docsSeen.clear();
    sumDocFreq = 0;
    sumTotalTermFreq = 0;
  }

  /** Writes the postings of the current term, and tells whether it has any. */
  public boolean writeTerm(TermsEnum terms, NormsProducer norms) throws IOException {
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
            "doc " + doc + " with freq " + freq + " cannot follow doc " + lastDoc,
            "term " + terms.term());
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
      return false;
    }
    docs.finishTerm(docFreq, totalTermFreq, entries);
    sumDocFreq += docFreq;
    sumTotalTermFreq += totalTermFreq;
    return true;
  }

  /** Writes the entries of the terms since the last block, up to a whole byte. */
  public void finishBlock(BitSink out) {
    entries.write(out);
  }

  public int docCount() {
    return docsSeen.cardinality();
  }

  public long sumDocFreq() {
    return sumDocFreq;
  }

  public long sumTotalTermFreq() {
    return sumTotalTermFreq;
  }

  /** What the field's postings have taken so far. */
  public PartBits spent() {
    return spent;
  }
}
