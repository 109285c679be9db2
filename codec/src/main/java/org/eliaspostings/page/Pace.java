package org.eliaspostings.page;

import org.eliaspostings.page.kernel.Kernel;

/**
 * Learns how far apart a cursor's reads lie, to tell when decoding a whole page pays. It is told
 * only of reads that found nothing decoded, so the reads that did cost nothing more. The first of
 * those in a page lies as far from its start, on average, as any two lie apart.
 */
public final class Pace {
  /** The mean is kept in sixteenths, and each distance has a weight of a quarter. */
  private static final int SCALE = 4;

  private final int denseBelow;
  private int mean;

  /**
   * Takes reads for dense once they lie fewer than so many values apart. That holds for a vector
   * kernel, and a scalar one gets a smaller distance.
   */
  public Pace(int spacing) {
    denseBelow = (spacing << SCALE) * Kernel.ACTIVE.spacing() / Kernel.VECTOR_SPACING;
    mean = denseBelow + denseBelow / 2;
  }

  /** Notes the values that a read passed over. */
  public void note(int distance) {
    mean += ((distance << SCALE) - mean) >> 2;
  }

  public boolean isDense() {
    return mean < denseBelow;
  }
}
