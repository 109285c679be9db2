package org.eliaspostings.page.kernel;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * Decodes 16 values at a time with AVX-512, or 8 with AVX2.
 *
 * <p>The JIT compiles vector operations to instructions only if their species is a constant, so one
 * JVM has one width. Vectors stay within a method and its small helpers, lest they be boxed.
 * Constant ones are made before each loop: a static one would be loaded again after every store.
 */
final class VectorKernel extends StagedKernel {
  private static final boolean WIDE = KernelChoice.name().equals(KernelChoice.VECTOR_512);
  private static final VectorSpecies<Integer> INTS =
      WIDE ? IntVector.SPECIES_512 : IntVector.SPECIES_256;
  private static final VectorSpecies<Byte> BYTES =
      WIDE ? ByteVector.SPECIES_512 : ByteVector.SPECIES_256;
  private static final int LANES = INTS.length();

  private static final IntVector LANE = IntVector.zero(INTS).addIndex(1);

  /** For each byte, eight slots that start with the places of its ones. AVX2 has no compress. */
  private static final int[] ONES = placesOfOnes();

  /** Masks a byte, times eight, to give its place in {@link #ONES}. */
  private static final int ROW = 0xFF * Byte.SIZE;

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
  public int spacing() {
    return VECTOR_SPACING;
  }

  @Override
  void unary(byte[] bytes, int from, int limit, int bias, int[] slots, int first, int last) {
    int bit = from & ~7;
    long word = Bits.getLong(bytes, bit >>> 3) & -1L << (from & 7);
    // A one at bit b of the next piece of the word ends a codeword whose total is base + b.
    IntVector base = IntVector.broadcast(INTS, bias + bit);
    if (WIDE) {
      base = base.add(LANE);
    }
    int slot = first;
    while (true) {
      for (int half = 0; half < 2; half++, word >>>= Integer.SIZE) {
        int bits = (int) word;
        if (WIDE) {
          base.compress(VectorMask.fromLong(INTS, bits & 0xFFFF)).intoArray(slots, slot);
          base.add(16)
              .compress(VectorMask.fromLong(INTS, bits >>> 16))
              .intoArray(slots, slot + Integer.bitCount(bits << 16));
        } else {
          base.add(IntVector.fromArray(INTS, ONES, bits << 3 & ROW)).intoArray(slots, slot);
          base.add(8)
              .add(IntVector.fromArray(INTS, ONES, bits >>> 5 & ROW))
              .intoArray(slots, slot + Integer.bitCount(bits << 24));
          base.add(16)
              .add(IntVector.fromArray(INTS, ONES, bits >>> 13 & ROW))
              .intoArray(slots, slot + Integer.bitCount(bits << 16));
          base.add(24)
              .add(IntVector.fromArray(INTS, ONES, bits >>> 21 & ROW))
              .intoArray(slots, slot + Integer.bitCount(bits << 8));
        }
        slot += Integer.bitCount(bits);
        base = base.add(Integer.SIZE);
      }
      if (slot > last) {
        return;
      }
      bit += Long.SIZE;
      if (bit >= limit) {
        throw CorruptPageException.overrun();
      }
      word = Bits.getLong(bytes, bit >>> 3);
    }
  }

  @Override
  void join(byte[] bytes, int mantissas, int order, int[] slots, int from, int count) {
    int extra = order - 1;
    IntVector one = IntVector.broadcast(INTS, 1);
    IntVector extras = IntVector.broadcast(INTS, extra);
    IntVector laneExtras = LANE.mul(extras);
    IntVector bias = IntVector.broadcast(INTS, (1 << order) - 1);
    int origin = mantissas + from * extra;
    // A mantissa has at most 31 bits, so one load from the first one's byte holds them all.
    for (int i = from; i < count; i += LANES, origin += LANES * extra) {
      int at = (origin + slots[i]) >>> 3;
      IntVector words = ByteVector.fromArray(BYTES, bytes, at).reinterpretAsInts();
      IntVector before = IntVector.fromArray(INTS, slots, i);
      IntVector widths = IntVector.fromArray(INTS, slots, i + 1).sub(before).add(extras);
      IntVector starts = before.add(laneExtras).add(origin - at * Byte.SIZE);
      IntVector word = starts.lanewise(LSHR, 5);
      // Shifts count modulo 32, so the high word goes up by 1 and then by 31 - start.
      IntVector low = word.and(LANES - 1).selectFrom(words).lanewise(LSHR, starts);
      IntVector high = word.add(one).and(LANES - 1).selectFrom(words);
      IntVector bits = low.or(high.add(high).lanewise(LSHL, starts.not()));
      IntVector leadingOne = one.lanewise(LSHL, widths);
      bits.and(leadingOne.sub(one)).add(leadingOne.sub(bias)).intoArray(slots, i);
    }
  }

  @Override
  public int eliasFano(SplitCodes codes, int lows, int[] slots, int base, int stride, int count) {
    unary(codes.bytes, codes.prefixes, codes.limit, 1 - codes.prefixes, slots, 1, count);
    int end = codes.prefixes + slots[count];
    // Slot i counts i ones beside its zeros, and the offset takes them off again.
    int rise = stride - (1 << codes.order);
    joinLows(codes.bytes, lows, codes.order, slots, count, High.OWN_SLOT, base + rise, rise);
    return end;
  }

  @Override
  public int riceSteps(SplitCodes codes, int lows, int[] slots, int bias, int count) {
    slots[0] = 0;
    unary(codes.bytes, codes.prefixes, codes.limit, 1 - codes.prefixes, slots, 1, count);
    int end = codes.prefixes + slots[count];
    // A codeword's length counts its one beside its zeros, and the offset takes that off again.
    int offset = bias - (1 << codes.order);
    if (codes.order > 0) {
      joinLows(codes.bytes, lows, codes.order, slots, count, High.RISE, offset, 0);
      return end;
    }
    IntVector offsets = IntVector.broadcast(INTS, offset);
    for (int i = 0; i < count; i += LANES) {
      IntVector before = IntVector.fromArray(INTS, slots, i).sub(offsets);
      IntVector.fromArray(INTS, slots, i + 1).sub(before).intoArray(slots, i);
    }
    return end;
  }

  @Override
  public void unpack(byte[] bytes, int lows, int width, int[] slots, int bias, int count) {
    joinLows(bytes, lows, width, slots, count, High.NONE, bias, 0);
  }

  /** Where a value's high part is. */
  private enum High {
    /** In the slot that the value replaces, from slot 1 on. */
    OWN_SLOT,
    /** In the rise from the slot that the value replaces, from slot 0 on, to the next. */
    RISE,
    NONE
  }

  /**
   * Stores each value's high part, shifted up, plus its low bits and an offset that rises. One loop
   * serves every kind of high part by masks, since a helper that is not inlined boxes its vectors.
   */
  private static void joinLows(
      byte[] bytes, int lows, int width, int[] slots, int count, High high, int offset, int rise) {
    // A vector's low bits fill whole bytes, so each lane finds its own at the same place each turn.
    IntVector starts = LANE.mul(width).add(lows & 7);
    IntVector lowWord = starts.lanewise(LSHR, 5).and(LANES - 1);
    IntVector highWord = lowWord.add(1).and(LANES - 1);
    IntVector highShift = starts.not();
    IntVector mask = IntVector.broadcast(INTS, ~(-1 << width));
    IntVector widths = IntVector.broadcast(INTS, width);
    IntVector takesSlot = IntVector.broadcast(INTS, high == High.NONE ? 0 : -1);
    IntVector takesRise = IntVector.broadcast(INTS, high == High.RISE ? -1 : 0);
    IntVector offsets = LANE.mul(rise).add(offset);
    IntVector rises = IntVector.broadcast(INTS, LANES * rise);
    int first = high == High.OWN_SLOT ? 1 : 0;
    for (int i = 0, at = lows >>> 3; i < count; i += LANES, at += LANES / Byte.SIZE * width) {
      IntVector words = ByteVector.fromArray(BYTES, bytes, at).reinterpretAsInts();
      IntVector upper = highWord.selectFrom(words);
      IntVector bits = lowWord.selectFrom(words).lanewise(LSHR, starts);
      bits = bits.or(upper.add(upper).lanewise(LSHL, highShift)).and(mask);
      IntVector before = IntVector.fromArray(INTS, slots, i + first).and(takesRise);
      IntVector highs = IntVector.fromArray(INTS, slots, i + 1).and(takesSlot).sub(before);
      highs.lanewise(LSHL, widths).add(offsets).add(bits).intoArray(slots, i + first);
      offsets = offsets.add(rises);
    }
  }

  /** A loop of its own: fused with {@link #join}, too few turns overlap to hide the permutes. */
  @Override
  public void accumulate(int base, int[] slots, int count) {
    // A prefix sum joins blocks of n lanes in pairs: a lane in the second block of a pair (all ones
    // in secondN) adds the last lane of the first (endN). For n = 1, a shift does that.
    IntVector end2 = LANE.and(-4).add(1);
    IntVector end4 = LANE.and(-8).add(3);
    IntVector end8 = IntVector.broadcast(INTS, 7);
    IntVector second2 = LANE.and(2).min(1).neg();
    IntVector second4 = LANE.and(4).min(1).neg();
    IntVector second8 = LANE.and(8).min(1).neg();
    IntVector lastLane = IntVector.broadcast(INTS, LANES - 1);
    IntVector total = IntVector.broadcast(INTS, base);
    for (int i = 0; i <= count; i += LANES) {
      IntVector steps = IntVector.fromArray(INTS, slots, i);
      IntVector sums = steps.add(steps.reinterpretAsLongs().lanewise(LSHL, 32).reinterpretAsInts());
      sums = sums.add(end2.selectFrom(sums).and(second2));
      sums = sums.add(end4.selectFrom(sums).and(second4));
      if (WIDE) {
        sums = sums.add(end8.selectFrom(sums).and(second8));
      }
      total.sub(steps).add(sums).intoArray(slots, i);
      total = total.add(lastLane.selectFrom(sums));
    }
  }

  /** One wide vector covers most moves without a branch. A narrow one does not beat scalar code. */
  @Override
  public int firstAtLeast(int[] ids, int from, int target) {
    if (!WIDE) {
      return super.firstAtLeast(ids, from, target);
    }
    int slot = from;
    while (ids[slot + LANES - 1] < target) {
      slot += LANES;
    }
    return slot + IntVector.fromArray(INTS, ids, slot).compare(LT, target).trueCount();
  }
}
