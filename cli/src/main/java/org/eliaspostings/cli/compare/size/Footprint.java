package org.eliaspostings.cli.compare.size;

/**
 * What one field, or a whole index, holds and what each format needs for it.
 *
 * @param postings the number of term-document pairs
 * @param positions the number of indexed positions
 * @param sizes the bytes by format and part
 */
public record Footprint(long postings, long positions, Sizes sizes) {
  /** All bits of a format, over the number of postings. */
  public double bitsPerPosting(Format format) {
    return (double) sizes.bytes(format) * Byte.SIZE / postings;
  }
}
