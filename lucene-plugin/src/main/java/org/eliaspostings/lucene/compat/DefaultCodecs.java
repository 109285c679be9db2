package org.eliaspostings.lucene.compat;

import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;

/** Puts a postings format into the running release's default codec. */
final class DefaultCodecs {
  /** The numbers in the default codecs' names. Each release has one of them in lucene-core. */
  private static final List<Integer> KNOWN = List.of(104, 103, 101, 100, 912);

  private DefaultCodecs() {}

  static Codec with(PostingsFormat format, Predicate<String> chosen) {
    Codec stock = stock();
    return stock.getName().equals("Lucene104")
        ? Extended.of(format, chosen)
        : new Wrapped(stock, format, chosen);
  }

  /**
   * Goes by class, because a program can change {@code Codec.getDefault()}, and a codec's
   * constructor may not call it.
   */
  private static Codec stock() {
    for (int number : KNOWN) {
      String name = "org.apache.lucene.codecs.lucene" + number + ".Lucene" + number + "Codec";
      try {
        return Class.forName(name).asSubclass(Codec.class).getConstructor().newInstance();
      } catch (ClassNotFoundException e) {
        // It is another release's.
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Cannot make a " + name, e);
      }
    }
    return Codec.getDefault();
  }

  /** A subclass, for programs that cast the codec to Lucene104Codec. */
  private static final class Extended extends Lucene104Codec {
    private final PostingsFormat format;
    private final Predicate<String> chosen;

    private Extended(PostingsFormat format, Predicate<String> chosen) {
      this.format = format;
      this.chosen = chosen;
    }

    /** Returns a plain Codec, so that verifying the caller does not load this class. */
    static Codec of(PostingsFormat format, Predicate<String> chosen) {
      return new Extended(format, chosen);
    }

    @Override
    public PostingsFormat getPostingsFormatForField(String field) {
      return chosen.test(field) ? format : super.getPostingsFormatForField(field);
    }
  }

  private static final class Wrapped extends FilterCodec {
    private final PostingsFormat postings;

    Wrapped(Codec stock, PostingsFormat format, Predicate<String> chosen) {
      super(stock.getName(), stock);
      var others = (PerFieldPostingsFormat) stock.postingsFormat();
      postings =
          new PerFieldPostingsFormat() {
            @Override
            public PostingsFormat getPostingsFormatForField(String field) {
              return chosen.test(field) ? format : others.getPostingsFormatForField(field);
            }
          };
    }

    @Override
    public PostingsFormat postingsFormat() {
      return postings;
    }
  }
}
