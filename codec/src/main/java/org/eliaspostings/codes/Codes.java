package org.eliaspostings.codes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The catalogue of codes.
 *
 * {@snippet :
 * byte[] bytes = Codes.GAMMA.encode(1, 2, 3);
 * long[] values = Codes.GAMMA.decode(bytes);
 * Code signed = Codes.forName("zigzag:delta");
 * }
 */
public final class Codes {
  /** The longest run of ones in a unary part, which bounds unary, Golomb and Rice codes. */
  public static final int MAX_UNARY_RUN = 1 << 24;

  /** The most bits in a value of a {@link BigCode}. */
  public static final int MAX_BIG_INTEGER_BITS = 1 << 20;

  /** Elias gamma, for values from 1. */
  public static final BigCode GAMMA = Gamma.INSTANCE;

  /** Elias delta, for values from 1. */
  public static final BigCode DELTA = Delta.INSTANCE;

  /** Elias omega, for values from 1. */
  public static final BigCode OMEGA = Omega.INSTANCE;

  private Codes() {}

  /**
   * Finds a code by a name such as {@code gamma}, {@code golomb:10} or {@code zigzag:delta:3}, in
   * any case. A name nests at most 8 codes. Codes of the same name are equal.
   *
   * @throws IllegalArgumentException if there is no such code; the message says why
   */
  public static Code forName(String name) {
    return CodeName.parse(name);
  }

  /** Returns the form of each name, such as {@code golomb:M}, with a line that describes it. */
  public static Map<String, String> catalogue() {
    Map<String, String> summaries = new LinkedHashMap<>();
    Family.ALL.forEach(family -> summaries.put(family.form(), family.summary()));
    return Collections.unmodifiableMap(summaries);
  }
}
