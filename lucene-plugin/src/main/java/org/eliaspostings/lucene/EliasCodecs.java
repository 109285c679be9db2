package org.eliaspostings.lucene;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.SegmentInfoFormat;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.compat.Compat;
import org.eliaspostings.lucene.guard.GuardCodec;

/**
 * The running Lucene's default codec, with {@link Elias104PostingsFormat} for all fields or for
 * chosen ones.
 *
 * <pre>{@code
 * config.setCodec(EliasCodecs.allFields());
 * }</pre>
 */
public final class EliasCodecs {
  private EliasCodecs() {}

  /** {@return a codec that stores every field's postings in the adaptive coding} */
  public static Codec allFields() {
    return allFields(Coding.ADAPTIVE);
  }

  /**
   * {@return a codec that stores every field's postings in the given coding}
   *
   * @param coding how to write pages
   */
  public static Codec allFields(Coding coding) {
    return codec(coding, field -> true);
  }

  /**
   * {@return a codec that uses the adaptive coding for some fields, and Lucene's for the rest}
   *
   * @param names the fields to store in Elias codes
   */
  public static Codec fields(String... names) {
    return fields(Coding.ADAPTIVE, names);
  }

  /**
   * {@return a codec that uses the given coding for some fields, and Lucene's for the rest}
   *
   * @param coding how to write pages
   * @param names the fields to store in Elias codes
   */
  public static Codec fields(Coding coding, String... names) {
    return codec(coding, Set.copyOf(List.of(names))::contains);
  }

  /**
   * Gives a codec's segments a name of ours. Without our jars, {@code CheckIndex -exorcise} then
   * stops at the commit, where it would otherwise drop every Elias104 segment as damaged.
   *
   * @param codec Lucene's default codec with any per-field formats, such as one from this class
   * @return a codec that writes the same files, which only a reader with our jars can open
   * @throws IllegalArgumentException if the codec has a name of its own
   */
  public static Codec guarded(Codec codec) {
    if (!(GuardCodec.guarded(codec) instanceof GuardCodec guard)) {
      throw new IllegalArgumentException(
          "Only Lucene's default codecs can be guarded, but this one is named " + codec.getName());
    }
    return new FilterCodec(guard.getName(), codec) {
      @Override
      public SegmentInfoFormat segmentInfoFormat() {
        return guard.segmentInfoFormat();
      }
    };
  }

  private static Codec codec(Coding coding, Predicate<String> chosen) {
    Compat.check();
    return Compat.defaultCodecWith(new Elias104PostingsFormat(coding), chosen);
  }
}
