package org.eliaspostings.lucene;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.SegmentInfoFormat;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.compat.Compat;
import org.eliaspostings.lucene.docvalues.ValueSegments;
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
   * Puts a codec's doc values in {@link Elias104DocValuesFormat}, so that a merged segment stores a
   * keyword once. A field for which the codec names some other format than Lucene's keeps that.
   *
   * @param codec a codec with per-field doc values, such as one from this class
   * @return a codec of the same name, which differs only in its doc values
   * @throws IllegalArgumentException if the codec has one doc-values format for all fields
   */
  public static Codec withDocValues(Codec codec) {
    Compat.check();
    if (!(codec.docValuesFormat() instanceof PerFieldDocValuesFormat others)) {
      throw new IllegalArgumentException(
          "The codec " + codec.getName() + " does not choose its doc-values format by field");
    }
    var ours = new Elias104DocValuesFormat();
    var perField =
        new PerFieldDocValuesFormat() {
          @Override
          public DocValuesFormat getDocValuesFormatForField(String field) {
            DocValuesFormat other = others.getDocValuesFormatForField(field);
            return other.getName().equals(ValueSegments.LUCENE_FORMAT) ? ours : other;
          }
        };
    return new FilterCodec(codec.getName(), codec) {
      @Override
      public DocValuesFormat docValuesFormat() {
        return perField;
      }
    };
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
