package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.MAX_ORDER;
import static org.eliaspostings.page.Layout.PAGE_SIZE;
import static org.eliaspostings.page.Layout.UNARY;

import java.util.Arrays;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.page.kernel.Kernel;
import org.eliaspostings.page.kernel.SplitCodes;
import org.jspecify.annotations.Nullable;

/**
 * A reusable view of 1 to 256 stored values. It reads a few where they lie, or decodes them all
 * into its caller's slots; and any call may follow any other. The buffer must keep its page.
 *
 * <p>A <em>step</em> is a value plus one. A <em>total</em> is a base plus the steps before its
 * slot, modulo 2^32. Damaged bytes give wrong values or a {@link CorruptPageException}.
 */
public final class Values {
  /** The most steps that {@link #fewSteps} gives. */
  private static final int FEW = 4;

  // How the values are stored. In the first three forms, a unary codeword gives a high part.
  private static final int RICE = 0;
  private static final int SUMS = 1;
  private static final int GAMMA = 2;
  private static final int PACKED = 3;
  private static final int LISTED = 4;

  private static final int[] NO_INTS = {};

  private final SplitCodes codes = new SplitCodes();

  private int form;
  private int count;

  /** What each value has above what is stored. */
  private int floor;

  /** The number of low bits that each value has. */
  private int width;

  private int lowsStart;

  /** The bit after the values, or -1 until that is needed. Gamma's mantissas are found with it. */
  private int end;

  // The packed values that did not fit: each has its index in a byte, and then its high bits.
  private int patches;
  private int patchesStart;
  private int highBits;

  // Values that were decoded elsewhere, or on opening since their code allows nothing else.
  private int[] listed = NO_INTS;
  private int firstListed;
  private @Nullable Run run;

  /** Returns these slots, or new ones if so many values could not be decoded into them. */
  public static int[] withRoom(int[] slots, int count) {
    if (slots.length >= count + Kernel.SLACK) {
      return slots;
    }
    return new int[(slots.length == 0 ? count : Math.min(2 * count, PAGE_SIZE)) + Kernel.SLACK];
  }

  /** Opens what {@link ValuesWriter} wrote at the buffer's position. */
  public void open(PageBuffer buffer, int count) {
    assert count >= 1 && count <= PAGE_SIZE : count;
    int header = (int) buffer.read(ValuesWriter.KIND_BITS + 1);
    int kind = header >>> 1;
    floor = 0;
    patches = 0;
    if ((header & 1) != 0) {
      readAdjustments(buffer, kind, count);
    }
    if (kind == ValuesWriter.RUN) {
      openRun(buffer, count, floor);
      return;
    }
    this.count = count;
    width = (int) buffer.read(HEADER_BITS);
    lowsStart = buffer.position;
    buffer.seek(lowsStart + count * width);
    codes.open(buffer.bytes(), buffer.position(), buffer.limit(), width);
    end = -1;
    if (kind != ValuesWriter.PACKED) {
      form = kind == ValuesWriter.RICE ? RICE : SUMS;
      return;
    }
    form = PACKED;
    if (patches > 0) {
      highBits = (int) buffer.read(HEADER_BITS);
      patchesStart = buffer.position;
      buffer.seek(patchesStart + patches * (Byte.SIZE + highBits));
    }
    end = buffer.position;
  }

  private void readAdjustments(PageBuffer buffer, int kind, int count) {
    floor = (int) buffer.readGamma() - 1;
    long stored = kind == ValuesWriter.PACKED ? buffer.readGamma() - 1 : 0;
    if (stored < 0 || stored > count) {
      throw new CorruptPageException(count + " values have " + stored + " patches");
    }
    patches = (int) stored;
  }

  /** Opens a bare run, whose values each lie {@code floor} above what it stores. */
  public void openRun(PageBuffer buffer, int count, int floor) {
    int header = Run.headerAt(buffer);
    if (header <= MAX_ORDER || header == UNARY) {
      buffer.seek(buffer.position + HEADER_BITS);
      this.count = count;
      this.floor = floor;
      form = header == UNARY ? SUMS : GAMMA;
      width = 0;
      lowsStart = 0;
      codes.open(buffer.bytes(), buffer.position(), buffer.limit(), header == UNARY ? 0 : header);
      end = -1;
      return;
    }
    if (header == EQUAL) {
      buffer.seek(buffer.position + HEADER_BITS);
      openEqual(floor + (int) buffer.readGamma() - 1, count);
    } else {
      if (run == null) {
        run = new Run();
      }
      run.open(buffer, count, 0);
      openListed(run.steps(0, count), 0, count);
      this.floor = floor - 1;
    }
    end = buffer.position;
  }

  /** Stands for values that are not stored, since they are known to be equal. */
  public void openEqual(int value, int count) {
    this.count = count;
    form = PACKED;
    floor = value;
    width = 0;
    patches = 0;
  }

  /** Stands for values in an array, which must keep them. There may be none. */
  public void openListed(int[] values, int from, int count) {
    this.count = count;
    form = LISTED;
    floor = 0;
    // Storing a reference costs a barrier, and the array seldom changes.
    if (listed != values) {
      listed = values;
    }
    firstListed = from;
  }

  /** Returns the bit after values that were read from a buffer. */
  public int end() {
    if (end < 0) {
      int unaryEnd = codes.skipPrefixes(count);
      if (form == GAMMA) {
        codes.setMantissas(unaryEnd, count);
      }
      end = form == GAMMA ? codes.end : unaryEnd;
    }
    return end;
  }

  /** Returns one value. It is quickest for rising indexes. */
  public int get(int index) {
    assert index >= 0 && index < count : index + " of " + count;
    if (form <= SUMS) {
      int value = floor + codes.zeros(index);
      return width == 0 ? value : withLows(index, value - floor);
    }
    if (form == GAMMA) {
      end();
      return floor + codes.step(index) - 1;
    }
    return floor + (form == PACKED ? packed(index) : listed[firstListed + index]);
  }

  private int withLows(int index, int high) {
    int value = floor + (high << width) + low(index);
    return form == RICE || index == 0 ? value : value - low(index - 1);
  }

  private int low(int index) {
    return (int) Bits.peek(codes.bytes, lowsStart + index * width) & ~(-1 << width);
  }

  private int packed(int index) {
    int value = width == 0 ? 0 : low(index);
    for (int i = 0; i < patches; i++) {
      long patch = patch(i);
      value += (patch & 0xFF) == index ? (int) (patch >>> Byte.SIZE) << width : 0;
    }
    return value;
  }

  private long patch(int number) {
    int bits = Byte.SIZE + highBits;
    return Bits.low(Bits.peek(codes.bytes, patchesStart + number * bits), bits);
  }

  /** Tells whether {@link #sum} is as quick as {@link #get}. */
  public boolean hasSums() {
    return form == SUMS || (width == 0 && (form == RICE || form == PACKED));
  }

  /** Returns the sum of the first so many values, modulo 2^32. */
  public int sum(int length) {
    assert length >= 0 && length <= count : length + " of " + count;
    int sum = floor * length;
    if (!hasSums()) {
      for (int i = 0; i < length; i++) {
        sum += get(i) - floor;
      }
    } else if (form == PACKED) {
      for (int i = 0; i < patches; i++) {
        long patch = patch(i);
        sum += (patch & 0xFF) < length ? (int) (patch >>> Byte.SIZE) : 0;
      }
    } else {
      int high = codes.prefixBit(length) - codes.prefixes - length;
      sum += width == 0 || length == 0 ? high : (high << width) + low(length - 1);
    }
    return sum;
  }

  /** Stores a few steps in their slots, from an index on. Returns the index after the last. */
  public int fewSteps(int first, int[] slots) {
    int stop = Math.min(count, first + FEW);
    if (form == RICE && codes.fourRiceSteps(slots, first, lowsStart, floor + 1)) {
      return stop;
    }
    if (form == GAMMA && floor == 0) {
      end();
      codes.fourSteps(slots, first, stop);
      return stop;
    }
    slots[first] = get(first) + 1;
    return first + 1;
  }

  /** Stores every step, from slot 0 on. The slots must come from {@link #withRoom}. */
  public void steps(int[] slots) {
    int count = this.count;
    int bias = floor + 1;
    switch (form) {
      case RICE -> end = checked(Kernel.ACTIVE.riceSteps(codes, lowsStart, slots, bias, count));
      case SUMS -> {
        totals(slots, 0);
        for (int i = 0; i < count; i++) {
          slots[i] = slots[i + 1] - slots[i];
        }
      }
      case GAMMA -> {
        end();
        Kernel.ACTIVE.gammaSteps(codes, slots, 0, count);
        add(floor, slots, count);
      }
      case PACKED -> unpack(slots, bias);
      default -> {
        System.arraycopy(listed, firstListed, slots, 0, count);
        add(bias, slots, count);
      }
    }
  }

  private static void add(int amount, int[] slots, int count) {
    if (amount != 0) {
      for (int i = 0; i < count; i++) {
        slots[i] += amount;
      }
    }
  }

  private void unpack(int[] slots, int bias) {
    if (width == 0) {
      Arrays.fill(slots, 0, count, bias);
    } else {
      Kernel.ACTIVE.unpack(codes.bytes, lowsStart, width, slots, bias, count);
    }
    for (int i = 0; i < patches; i++) {
      long patch = patch(i);
      if ((patch & 0xFF) >= count) {
        throw new CorruptPageException("a patch lies past the end of its values");
      }
      slots[(int) patch & 0xFF] += (int) (patch >>> Byte.SIZE) << width;
    }
  }

  /** Stores the base in slot 0, and every later total. The slots come from {@link #withRoom}. */
  public void totals(int[] slots, int base) {
    if (form <= SUMS && width == 0 && floor == 0) {
      slots[0] = base;
      Kernel.ACTIVE.unaryTotals(codes, slots, 0, count);
      end = checked(codes.prefixes + slots[count] - base);
    } else if (form == SUMS) {
      end = checked(Kernel.ACTIVE.eliasFano(codes, lowsStart, slots, base, floor + 1, count));
      slots[0] = base;
    } else if (form == GAMMA && floor == 0) {
      Kernel.ACTIVE.gammaTotals(codes, slots, base, count);
      end = codes.end;
    } else if (form == LISTED && count <= 2 * FEW) {
      slots[0] = base;
      for (int i = 0; i < count; i++) {
        slots[i + 1] = slots[i] + listed[firstListed + i] + floor + 1;
      }
    } else {
      steps(slots);
      Kernel.ACTIVE.accumulate(base, slots, count);
    }
  }

  private int checked(int bit) {
    if (bit > codes.limit) {
      throw CorruptPageException.overrun();
    }
    return bit;
  }
}
