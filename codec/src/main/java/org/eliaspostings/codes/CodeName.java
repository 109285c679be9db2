package org.eliaspostings.codes;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;

/** Reads a code's name, one colon-separated part after another. */
final class CodeName {
  private static final int MAX_CODES = 8;
  private static final int MAX_LENGTH = 256;

  private final String text;
  private final Queue<String> parts;
  private int codes;

  private CodeName(String text) {
    this.text = text;
    this.parts = new ArrayDeque<>(Arrays.asList(text.toLowerCase(Locale.ROOT).split(":", -1)));
  }

  static Code parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a code's name has at most %s characters and nests at most %s codes"
              .formatted(MAX_LENGTH, MAX_CODES));
    }
    CodeName name = new CodeName(text);
    Code code = name.code();
    if (!name.parts.isEmpty()) {
      throw name.invalid("nothing may follow " + code.name());
    }
    return code;
  }

  RangedCode code() {
    if (++codes > MAX_CODES) {
      throw invalid("a name nests at most " + MAX_CODES + " codes");
    }
    String word = parts.poll();
    if (word == null) {
      throw invalid("it has to end in a code, such as gamma");
    }
    List<Family> named = Family.ALL.stream().filter(family -> family.word().equals(word)).toList();
    if (named.isEmpty()) {
      throw invalid(
          "the codes are " + Family.ALL.stream().map(Family::form).collect(joining(", ")));
    }
    Family family =
        named.stream()
            .filter(candidate -> candidate.hasParameters() != parts.isEmpty())
            .findFirst()
            .orElseThrow(() -> invalid("write it as " + named.get(0).form()));
    return family.builder().apply(this);
  }

  RangedCode positiveCode() {
    RangedCode code = code();
    if (code.minValue() != 1) {
      throw invalid(
          "a mapping needs a code that starts at 1, and " + code + " starts at " + code.minValue());
    }
    return code;
  }

  int order() {
    return (int) number("K", 0, Bits.MAX_TAIL);
  }

  long modulus() {
    return number("M", 1, Long.MAX_VALUE);
  }

  int threshold() {
    return (int) number("T", 0, Codes.MAX_UNARY_RUN);
  }

  private long number(String letter, long min, long max) {
    String part = parts.remove();
    if (part.matches("[0-9]+")) {
      BigInteger value = new BigInteger(part);
      if (value.bitLength() < Long.SIZE && value.longValue() >= min && value.longValue() <= max) {
        return value.longValue();
      }
    }
    throw invalid(letter + " is a number from " + min + " to " + max);
  }

  private IllegalArgumentException invalid(String why) {
    return new IllegalArgumentException("no code is named '" + text + "': " + why);
  }
}
