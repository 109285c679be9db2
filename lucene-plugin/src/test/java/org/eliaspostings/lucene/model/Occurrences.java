package org.eliaspostings.lucene.model;

import java.util.function.IntBinaryOperator;

/** Where a term occurs. Each function takes a doc, and which occurrence in it, from zero. */
public record Occurrences(
    IntBinaryOperator positionGap,
    IntBinaryOperator startGap,
    IntBinaryOperator offsetLength,
    IntBinaryOperator payloadLength) {

  /** Draws positions and offsets of up to {@code bits} bits, and short payloads. */
  public static Occurrences of(Spread spread, int bits) {
    return new Occurrences(
        draw(spread, bits, 1), draw(spread, bits, 2), draw(spread, bits, 3), draw(spread, 4, 4));
  }

  public Occurrences withPayloads(IntBinaryOperator length) {
    return new Occurrences(positionGap, startGap, offsetLength, length);
  }

  private static IntBinaryOperator draw(Spread spread, int bits, int salt) {
    return (doc, nth) -> spread.value(bits, ((long) doc << 32) + 8L * nth + salt);
  }
}
