package org.eliaspostings.page;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * Decodes 16 values at a time with AVX-512, or 8 with AVX2.
 *
 * <p>The JIT compiles vector operations to instructions only if their species is a constant, so one
 * JVM has one width. Vectors stay within a method and its small helpers, lest they be boxed.
 */
final class VectorKernel extends Kernel {
  private static final boolean WIDE = KernelChoice.NAME.equals(KernelChoice.VECTOR_512);
  private static final VectorSpecies<Integer> INTS =
      WIDE ? IntVector.SPECIES_512 : IntVector.SPECIES_256;
  private static final VectorSpecies<Byte> BYTES =
      WIDE ? ByteVector.SPECIES_512 : ByteVector.SPECIES_256;
  private static final int LANES = INTS.length();

  private static final IntVector LANE = IntVector.zero(INTS).addIndex(1);
  private static final IntVector LAST_LANE = IntVector.broadcast(INTS, LANES - 1);
  private static final IntVector ONE = IntVector.broadcast(INTS, 1);

  // For each step of a prefix sum, the lane that each lane adds, and all ones if there is one.
  private static final IntVector BACK_1 = LANE.sub(1).max(0);
  private static final IntVector BACK_2 = LANE.sub(2).max(0);
  private static final IntVector BACK_4 = LANE.sub(4).max(0);
  private static final IntVector BACK_8 = LANE.sub(8).max(0);
  private static final IntVector HAS_1 = LANE.min(1).neg();
  private static final IntVector HAS_2 = BACK_1.min(1).neg();
  private static final IntVector HAS_4 = LANE.sub(3).max(0).min(1).neg();
  private static final IntVector HAS_8 = LANE.sub(7).max(0).min(1).neg();

  /** For each byte, eight slots that start with the places of its ones. AVX2 has no compress. */
  private static final int[] ONES = placesOfOnes();

  private static int[] placesOfOnes() {
    int[] places = new int[256 * Byte.SIZE];
    for (int value = 0; value < 256; value++) {
      int slot = value * Byte.SIZE;
      for (int rest = value; rest != 0; rest &= rest - 1) {
        places[slot++] = Integer.numberOfTrailingZeros(rest);
      }
    }
    return places;
  }

  @Override
  public String name() {
    return WIDE ? KernelChoice.VECTOR_512 : KernelChoice.VECTOR_256;
  }

  @Override
  void unary(byte[] bytes, int from, int limit, int count, int[] totals) {
    int bit = from & ~7;
    long word = Bits.getLong(bytes, bit >>> 3) & -1L << (from & 7);
    // A one at bit b of the next piece of the word ends a codeword whose total is base + b.
    IntVector base = IntVector.broadcast(INTS, totals[0] + 1 - (from & 7));
    if (WIDE) {
      base = base.add(LANE);
    }
    int slot = 1;
    while (true) {
      for (int shift = 0; shift < Long.SIZE; shift += LANES) {
        int piece = (int) (word >>> shift) & (1 << LANES) - 1;
        if (WIDE) {
          base.compress(VectorMask.fromLong(INTS, piece)).intoArray(totals, slot);
        } else {
          base.add(IntVector.fromArray(INTS, ONES, piece * Byte.SIZE)).intoArray(totals, slot);
        }
        slot += Integer.bitCount(piece);
        base = base.add(LANES);
      }
      if (slot > count) {
        return;
      }
      bit += Long.SIZE;
      if (bit >= limit) {
        throw PageBuffer.overrun();
      }
      word = Bits.getLong(bytes, bit >>> 3);
    }
  }

  @Override
  int join(
      byte[] bytes,
      int mantissas,
      int[] prefixes,
      int order,
      int from,
      int count,
      long target,
      int[] totals) {
    int extra = order - 1;
    IntVector extras = IntVector.broadcast(INTS, extra);
    IntVector laneExtras = LANE.mul(extras);
    IntVector bias = IntVector.broadcast(INTS, (1 << order) - 1);
    IntVector total = IntVector.broadcast(INTS, totals[from]);
    // A mantissa has at most 31 bits, so one load from the first one's byte holds them all.
    for (int i = from; i < count; i += LANES) {
      int prefix = prefixes[i];
      int bit = mantissas + prefix + i * extra;
      IntVector words = ByteVector.fromArray(BYTES, bytes, bit >>> 3).reinterpretAsInts();
      IntVector before = IntVector.fromArray(INTS, prefixes, i);
      IntVector widths = IntVector.fromArray(INTS, prefixes, i + 1).sub(before).add(extras);
      IntVector starts = before.add(laneExtras).add((bit & 7) - prefix);
      IntVector word = starts.lanewise(LSHR, 5);
      // Shifts count modulo 32, so the high word goes up by 1 and then by 31 - start.
      IntVector low = word.and(LAST_LANE).selectFrom(words).lanewise(LSHR, starts);
      IntVector high = word.add(ONE).and(LAST_LANE).selectFrom(words);
      IntVector bits = low.or(high.add(high).lanewise(LSHL, starts.not()));
      IntVector leadingOne = ONE.lanewise(LSHL, widths);
      IntVector sums = prefixSums(bits.and(leadingOne.sub(ONE)).or(leadingOne).sub(bias));
      sums.add(total).intoArray(totals, i + 1);
      total = total.add(LAST_LANE.selectFrom(sums));
      if (totals[i + LANES] >= target) {
        return Math.min(count, i + LANES);
      }
    }
    return count;
  }

  @Override
  void accumulate(int[] totals, int count) {
    IntVector total = IntVector.broadcast(INTS, totals[0]);
    for (int slot = 1; slot <= count; slot += LANES) {
      IntVector sums = prefixSums(IntVector.fromArray(INTS, totals, slot).add(ONE));
      sums.add(total).intoArray(totals, slot);
      total = total.add(LAST_LANE.selectFrom(sums));
    }
  }

  private static IntVector prefixSums(IntVector values) {
    IntVector sums = values.add(BACK_1.selectFrom(values).and(HAS_1));
    sums = sums.add(BACK_2.selectFrom(sums).and(HAS_2));
    sums = sums.add(BACK_4.selectFrom(sums).and(HAS_4));
    return WIDE ? sums.add(BACK_8.selectFrom(sums).and(HAS_8)) : sums;
  }

  @Override
  int search(int[] totals, int from, int to, int target) {
    for (int slot = from; ; slot += LANES) {
      int lane = IntVector.fromArray(INTS, totals, slot).compare(GE, target).firstTrue();
      if (lane < LANES) {
        return slot + lane;
      }
    }
  }
}
