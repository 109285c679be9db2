package org.eliaspostings.codes;

import org.jspecify.annotations.Nullable;

/** A code's name and range, and the refusal of all that lies outside it. */
abstract class RangedCode implements Code {
  private final String name;
  private final long minValue;
  private final long maxValue;

  RangedCode(String name, long minValue, long maxValue) {
    this.name = name;
    this.minValue = minValue;
    this.maxValue = maxValue;
  }

  /** The length of the codeword of a value that is in range. */
  abstract int codewordLength(long value);

  /** Writes the codeword of a value that is in range. */
  abstract void writeCodeword(BitWriter out, long value);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final long minValue() {
    return minValue;
  }

  @Override
  public final long maxValue() {
    return maxValue;
  }

  @Override
  public final int length(long value) {
    return codewordLength(checked(value));
  }

  @Override
  public final void write(BitWriter out, long value) {
    writeCodeword(out, checked(value));
  }

  private long checked(long value) {
    if (value < minValue || value > maxValue) {
      throw outOfRange(Long.toString(value), value <= 0);
    }
    return value;
  }

  final IllegalArgumentException outOfRange(String value, boolean belowOne) {
    String message = name + " cannot code " + value + ": its range is " + range();
    if (belowOne && minValue == 1) {
      message +=
          "; use plus-one:%1$s or zero-flag:%1$s for zero, or zigzag:%1$s for any sign"
              .formatted(name);
    } else if (belowOne && minValue == 0) {
      message += "; for any sign use zigzag around a code that starts at 1, as in zigzag:gamma";
    }
    return new IllegalArgumentException(message);
  }

  /** Reads a tail whose length came from the bits, and puts its leading one in front. */
  final long readWithTail(BitReader in, long tailLength) {
    if (tailLength > Bits.MAX_TAIL) {
      throw tooLarge();
    }
    return (1L << tailLength) | in.read((int) tailLength);
  }

  /** Reads a unary number that has to be at most {@code max}. */
  final int readUnary(BitReader in, int max) {
    int ones = in.readRun(true, max);
    if (in.readBit()) {
      throw tooLarge();
    }
    return ones;
  }

  final MalformedCodeException tooLarge() {
    return new MalformedCodeException(
        "the bits stand for a value outside the range of " + name + ", " + range());
  }

  final MalformedCodeException noCodeword() {
    return new MalformedCodeException("the bits are not a codeword of " + name);
  }

  private String range() {
    return minValue + " to " + maxValue;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof RangedCode code && name.equals(code.name);
  }

  @Override
  public final int hashCode() {
    return name.hashCode();
  }

  @Override
  public final String toString() {
    return name;
  }
}
