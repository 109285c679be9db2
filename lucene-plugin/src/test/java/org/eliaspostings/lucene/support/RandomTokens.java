package org.eliaspostings.lucene.support;

import java.util.Iterator;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.model.FieldKind;

/** A few words of very unequal frequency, with all that a kind of field can hold. */
final class RandomTokens extends TokenStream {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
  private final TermFrequencyAttribute freq = addAttribute(TermFrequencyAttribute.class);

  private final FieldKind kind;
  private final Random random;
  private final Iterator<String> words;
  private int start = -1;

  RandomTokens(FieldKind kind, long seed) {
    this.kind = kind;
    random = new Random(seed);
    int length = random.nextInt(random.nextInt(200) == 0 ? 600 : 8);
    Stream<String> text =
        Stream.concat(Stream.of("w0"), Stream.generate(() -> word(random)).limit(length));
    words = (hasCustomFreqs() ? text.distinct() : text).toList().iterator();
  }

  static String word(Random random) {
    return "w" + random.nextInt(1 << random.nextInt(8));
  }

  private boolean hasCustomFreqs() {
    return kind.freqs() && !kind.positions();
  }

  @Override
  public boolean incrementToken() {
    if (!words.hasNext()) {
      return false;
    }
    clearAttributes();
    term.append(words.next());
    step.setPositionIncrement(start >= 0 && random.nextInt(8) == 0 ? random.nextInt(3) : 1);
    start = Math.max(0, start + random.nextInt(9));
    offsets.setOffset(start, start + term.length());
    if (hasCustomFreqs() && random.nextInt(4) == 0) {
      freq.setTermFrequency(1 + random.nextInt(1 << random.nextInt(23)));
    }
    if (kind.payloads()) {
      byte[] bytes = new byte[random.nextInt(4)];
      random.nextBytes(bytes);
      payload.setPayload(new BytesRef(bytes));
    }
    return true;
  }
}
