package org.eliaspostings.lucene.model;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.apache.lucene.index.DocValuesSkipIndexType;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.index.VectorEncoding;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** One field's terms, as Lucene sees them. Each char of a term's text stands for a byte. */
public final class FieldModel extends Terms {
  private final FieldKind kind;
  private final NavigableMap<String, TermModel> terms;
  private final @Nullable IntToLongFunction norms;

  /** Creates a field without norms. */
  public FieldModel(FieldKind kind, Map<String, TermModel> terms) {
    this(kind, terms, null);
  }

  public FieldModel(
      FieldKind kind, Map<String, TermModel> terms, @Nullable IntToLongFunction norms) {
    this.kind = kind;
    this.terms = new TreeMap<>(terms);
    this.norms = norms;
  }

  /** A norm as Lucene's similarities compute it: a byte that is not zero, with its sign. */
  public static long byteNorm(int doc) {
    return (byte) (1 + Math.floorMod(Spread.noise(doc), 255));
  }

  public String name() {
    return kind.toString();
  }

  public int maxDoc() {
    return 1 + terms.values().stream().mapToInt(TermModel::lastDoc).max().orElseThrow();
  }

  FieldInfo info(int number) {
    return new FieldInfo(
        name(),
        number,
        false,
        norms == null,
        kind.payloads(),
        kind.options(),
        DocValuesType.NONE,
        DocValuesSkipIndexType.NONE,
        -1,
        new HashMap<>(),
        0,
        0,
        0,
        0,
        VectorEncoding.FLOAT32,
        VectorSimilarityFunction.EUCLIDEAN,
        false,
        false);
  }

  /** Returns norms for the docs that the given iterator has, or null if the field has none. */
  public @Nullable NumericDocValues norms(DocIdSetIterator docs) {
    return norms == null ? null : new ModelNorms(docs, norms);
  }

  FixedBitSet docsWithTerms() {
    var docs = new FixedBitSet(maxDoc());
    for (TermModel term : terms.values()) {
      IntStream.range(0, term.size()).map(term.docAt()).forEach(docs::set);
    }
    return docs;
  }

  @Override
  public TermsEnum iterator() {
    return new ModelTermsEnum(kind, terms);
  }

  @Override
  public long size() {
    return terms.size();
  }

  @Override
  public long getSumTotalTermFreq() {
    return terms.values().stream().mapToLong(term -> ModelTermsEnum.totalFreq(kind, term)).sum();
  }

  @Override
  public long getSumDocFreq() {
    return terms.values().stream().mapToLong(TermModel::size).sum();
  }

  @Override
  public int getDocCount() {
    return docsWithTerms().cardinality();
  }

  @Override
  public boolean hasFreqs() {
    return kind.freqs();
  }

  @Override
  public boolean hasOffsets() {
    return kind.offsets();
  }

  @Override
  public boolean hasPositions() {
    return kind.positions();
  }

  @Override
  public boolean hasPayloads() {
    return kind.payloads();
  }
}
