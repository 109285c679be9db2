package org.eliaspostings.list;

import java.util.Random;

/** A distribution of gaps or freqs. The golden lists are drawn from these, so none may change. */
enum Shape {
  ONES,
  EQUAL,
  DENSE,
  UNIFORM,
  MOSTLY_ONES,
  HEAVY_TAIL;

  /** Returns a value from 1 to 2^bits, or to 3 if that is more. */
  int draw(Random random, int bits) {
    return 1
        + switch (this) {
          case ONES -> 0;
          case EQUAL -> bits;
          case DENSE -> random.nextInt(3);
          case UNIFORM -> random.nextInt(1 << bits);
          case MOSTLY_ONES -> random.nextInt(12) == 0 ? random.nextInt(1 << bits) : 0;
          case HEAVY_TAIL -> random.nextInt(1 << (random.nextInt(3) == 0 ? bits : bits / 5));
        };
  }
}
