package org.eliaspostings.releases.probe;

import java.util.List;
import java.util.Random;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.util.BytesRef;

/** Random documents with a field for each index option, and words of skewed frequency. */
final class Documents {
  static final String KEY = "key";
  static final String TEXT = "text";

  private static final int WORDS = 4000;
  private static final FieldType FREQS = type(IndexOptions.DOCS_AND_FREQS);
  private static final FieldType POSITIONS = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);
  private static final FieldType OFFSETS =
      type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);

  private Documents() {}

  static List<Field> draw(String key, Random random) {
    return List.of(
        new StringField(KEY, key, Field.Store.NO),
        new StringField("dense", random.nextInt(20) == 0 ? "rare" : "usual", Field.Store.NO),
        new Field("freqs", new Words(random, 3, false), FREQS),
        new Field(TEXT, new Words(random, 24, false), POSITIONS),
        new Field("extras", new Words(random, 3, true), OFFSETS));
  }

  static String word(Random random) {
    return "w" + (int) StrictMath.pow(WORDS, random.nextDouble());
  }

  private static FieldType type(IndexOptions options) {
    var type = new FieldType();
    type.setIndexOptions(options);
    return type;
  }

  private static final class Words extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
    private final Random random;
    private final boolean hasPayloads;
    private int left;
    private int offset;

    Words(Random seeds, int most, boolean hasPayloads) {
      random = new Random(seeds.nextLong());
      left = 1 + random.nextInt(most);
      this.hasPayloads = hasPayloads;
    }

    @Override
    public boolean incrementToken() {
      if (left == 0) {
        return false;
      }
      left--;
      clearAttributes();
      term.append(word(random));
      offsets.setOffset(offset, offset + term.length());
      offset += term.length() + random.nextInt(3);
      if (hasPayloads && random.nextBoolean()) {
        payload.setPayload(new BytesRef(word(random)));
      }
      return true;
    }
  }
}
