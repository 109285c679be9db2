package org.eliaspostings.codes;

import java.util.List;
import java.util.function.Function;

/** An entry of the catalogue: the form of its names, and how to build a code from their parts. */
record Family(String form, String summary, Function<CodeName, RangedCode> builder) {
  static final List<Family> ALL =
      List.of(
          new Family("gamma", "from 1: Elias gamma", name -> Gamma.INSTANCE),
          new Family("delta", "from 1: Elias delta", name -> Delta.INSTANCE),
          new Family("omega", "from 1: Elias omega", name -> Omega.INSTANCE),
          new Family(
              "gamma:K",
              "from 1: gamma of order K, or exponential Golomb",
              name -> new OrderK(Gamma.INSTANCE, name.order())),
          new Family(
              "delta:K",
              "from 1: delta of order K",
              name -> new OrderK(Delta.INSTANCE, name.order())),
          new Family("gamma-ones", "from 1: gamma with a prefix of ones", name -> new GammaOnes()),
          new Family("unary", "from 0: n ones, then a zero", name -> new Golomb("unary", 1)),
          new Family(
              "truncated:M",
              "from 0 to M-1: truncated binary",
              name -> new Truncated(name.modulus())),
          new Family("golomb:M", "from 0: Golomb with divisor M", name -> golomb(name.modulus())),
          new Family("rice:K", "from 0: Golomb with divisor 2^K", name -> rice(name.order())),
          new Family("fibonacci", "from 1: Zeckendorf digits, then a one", name -> new Fibonacci()),
          new Family("levenshtein", "from 0: Levenshtein's code", name -> new Levenshtein()),
          new Family("ternary", "from 0: base-3 digits, then 11", name -> new Ternary()),
          new Family("clocked", "from 0: a one after each bit, then 00", name -> new Clocked()),
          new Family("doubling", "from 1: fields that double in width", name -> new Doubling()),
          new Family(
              "unary-then:T:CODE",
              "from 0: unary below T, then CODE",
              name -> new UnaryThen(name.threshold(), name.code())),
          new Family("chained", "from 1: pieces of up to three bits", name -> new Chained()),
          new Family("escalating", "from 1: a length field that widens", name -> new Escalating()),
          new Family("flagged", "from 1: a length field with flag bits", name -> new Flagged()),
          new Family(
              "plus-one:CODE", "from 0: CODE of n + 1", name -> new PlusOne(name.positiveCode())),
          new Family(
              "zero-flag:CODE",
              "from 0: a zero, or a one and CODE of n",
              name -> new ZeroFlag(name.positiveCode())),
          new Family(
              "zigzag:CODE",
              "any sign: 0, 1, -1, 2, ... as CODE of 1, 2, 3, 4, ...",
              name -> new ZigZag(name.positiveCode())));

  String word() {
    return hasParameters() ? form.substring(0, form.indexOf(':')) : form;
  }

  boolean hasParameters() {
    return form.contains(":");
  }

  private static Golomb golomb(long divisor) {
    return new Golomb("golomb:" + divisor, divisor);
  }

  private static Golomb rice(int order) {
    return new Golomb("rice:" + order, 1L << order);
  }
}
