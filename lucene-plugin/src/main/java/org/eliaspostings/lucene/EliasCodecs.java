package org.eliaspostings.lucene;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.codecs.Codec;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.compat.Compat;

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

  private static Codec codec(Coding coding, Predicate<String> chosen) {
    Compat.check();
    return Compat.defaultCodecWith(new Elias104PostingsFormat(coding), chosen);
  }
}
