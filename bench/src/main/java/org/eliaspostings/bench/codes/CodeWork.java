package org.eliaspostings.bench.codes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Reading or writing one code, on values whose bit lengths are uniform from 1 to {@code maxBits}.
 */
record CodeWork(boolean delta, boolean write, int maxBits) {
  static final int BLOCK_VALUES = 1024;

  /** Together the blocks hold far more than a branch predictor can learn. */
  static final int BLOCKS = 128;

  /** Does the work once on every block. */
  interface Task {
    /** Returns a result that depends on all the work. */
    long run() throws IOException;
  }

  static List<CodeWork> all() {
    List<CodeWork> all = new ArrayList<>();
    for (boolean delta : new boolean[] {false, true}) {
      for (boolean write : new boolean[] {false, true}) {
        for (int maxBits : new int[] {3, 10, 30}) {
          all.add(new CodeWork(delta, write, maxBits));
        }
      }
    }
    return all;
  }

  /** Returns the task, once the coder has shown that it reads back what it writes. */
  Task prepare(BlockCoder coder) throws IOException {
    Random random = new Random(maxBits);
    int[][] values = new int[BLOCKS][BLOCK_VALUES];
    byte[][] coded = new byte[BLOCKS][];
    int[] read = new int[BLOCK_VALUES];
    for (int block = 0; block < BLOCKS; block++) {
      Arrays.setAll(values[block], i -> draw(random) - 1 + coder.smallestValue());
      coder.write(values[block], delta);
      // Near the end of its array dsiutils throws and catches exceptions, which would count here.
      byte[] written = coder.written();
      coded[block] = Arrays.copyOf(written, written.length + Long.BYTES);
      coder.read(coded[block], read, delta);
      if (!Arrays.equals(values[block], read)) {
        throw new IllegalStateException("the values do not read back: " + this);
      }
    }
    return () -> {
      long sum = 0;
      for (int block = 0; block < BLOCKS; block++) {
        sum += write ? coder.write(values[block], delta) : coder.read(coded[block], read, delta);
      }
      return sum;
    };
  }

  private int draw(Random random) {
    int lowest = 1 << random.nextInt(maxBits);
    return lowest + random.nextInt(lowest);
  }
}
