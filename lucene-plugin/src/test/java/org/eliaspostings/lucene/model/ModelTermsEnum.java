package org.eliaspostings.lucene.model;

import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SlowImpactsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Walks the terms of a {@link FieldModel}. */
final class ModelTermsEnum extends BaseTermsEnum {
  private final FieldKind kind;
  private final NavigableMap<String, TermModel> terms;
  private Map.@Nullable Entry<String, TermModel> current;

  ModelTermsEnum(FieldKind kind, NavigableMap<String, TermModel> terms) {
    this.kind = kind;
    this.terms = terms;
  }

  static long totalFreq(FieldKind kind, TermModel term) {
    return kind.freqs()
        ? IntStream.range(0, term.size()).map(term.freqAt()).asLongStream().sum()
        : term.size();
  }

  @Override
  public @Nullable BytesRef next() {
    current = current == null ? terms.firstEntry() : terms.higherEntry(current.getKey());
    return current == null ? null : term();
  }

  @Override
  public SeekStatus seekCeil(BytesRef text) {
    current = terms.ceilingEntry(Vocabulary.text(text));
    if (current == null) {
      return SeekStatus.END;
    }
    return term().equals(text) ? SeekStatus.FOUND : SeekStatus.NOT_FOUND;
  }

  @Override
  public BytesRef term() {
    return Vocabulary.bytes(current.getKey());
  }

  @Override
  public int docFreq() {
    return current.getValue().size();
  }

  @Override
  public long totalTermFreq() {
    return totalFreq(kind, current.getValue());
  }

  @Override
  public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) {
    return new ModelPostings(kind, current.getValue());
  }

  @Override
  public ImpactsEnum impacts(int flags) {
    return new SlowImpactsEnum(postings(null, flags));
  }

  @Override
  public void seekExact(long ord) {
    throw new UnsupportedOperationException();
  }

  @Override
  public long ord() {
    throw new UnsupportedOperationException();
  }
}
