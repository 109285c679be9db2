package org.eliaspostings.cli.compare.input;

import java.util.Iterator;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.index.IndexOptions;

/** Turns values into Lucene's fields. */
final class LuceneFields {
  private final FieldType textType;
  private final FieldType weightsType;

  LuceneFields(IndexOptions options) {
    textType = type(options);
    weightsType = type(options == IndexOptions.DOCS ? options : IndexOptions.DOCS_AND_FREQS);
  }

  Field of(Value value) {
    return switch (value) {
      case Value.Text text -> new Field(text.field(), wholeCharacters(text.text()), textType);
      case Value.Key key -> new KeywordField(key.field(), key.term(), Field.Store.NO);
      case Value.Weights weights -> {
        boolean hasFreqs = weightsType.indexOptions() != IndexOptions.DOCS;
        yield new Field(weights.field(), new WeightedTerms(weights.freqs(), hasFreqs), weightsType);
      }
    };
  }

  private static FieldType type(IndexOptions options) {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    type.freeze();
    return type;
  }

  /** StandardTokenizer drops a text that ends in half a surrogate pair. */
  private static String wholeCharacters(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        StringBuilder whole = new StringBuilder(text.length());
        text.codePoints()
            .map(c -> Character.getType(c) == Character.SURROGATE ? 0xfffd : c)
            .forEach(whole::appendCodePoint);
        return whole.toString();
      }
    }
    return text;
  }

  private static final class WeightedTerms extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final TermFrequencyAttribute freq = addAttribute(TermFrequencyAttribute.class);
    private final Iterator<Map.Entry<String, Integer>> entries;
    private final boolean hasFreqs;

    WeightedTerms(Map<String, Integer> freqs, boolean hasFreqs) {
      this.entries = freqs.entrySet().iterator();
      this.hasFreqs = hasFreqs;
    }

    @Override
    public boolean incrementToken() {
      if (!entries.hasNext()) {
        return false;
      }
      Map.Entry<String, Integer> entry = entries.next();
      clearAttributes();
      term.append(entry.getKey());
      freq.setTermFrequency(hasFreqs ? entry.getValue() : 1);
      return true;
    }
  }
}
