package org.eliaspostings.terms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.eliaspostings.page.bits.Bits;

/** Pieces of a section's suffixes, spread evenly over its bytes. */
final class Sample {
  /** A longer suffix gives several pieces, so that a few long ones do not fill the sample. */
  private static final int MAX_PIECE_BYTES = 128;

  private static final int RECENT_BITS = 11;

  private final byte[] text;
  private final IntArrayList bounds = new IntArrayList();
  private int bytes;

  /** Takes about {@code wanted} bytes, and the same ones for the same section. */
  Sample(Section section, int wanted) {
    text = section.text();
    long chance = ((long) wanted << Integer.SIZE) / Math.max(1, section.codedBytes());
    long noise = 0;
    for (int term = 0; term < section.size(); term++) {
      int end = section.end(term);
      for (int start = section.codedStart(term); start < end; start += MAX_PIECE_BYTES) {
        // Not a fixed stride, which would beat against keys that count.
        noise += 0x9E3779B97F4A7C15L;
        if (noise >>> Integer.SIZE < chance) {
          int length = Math.min(MAX_PIECE_BYTES, end - start);
          bounds.add(start);
          bounds.add(start + length);
          bytes += length;
        }
      }
    }
  }

  /**
   * Returns the share of about so many of its first four-byte strings that were seen shortly
   * before.
   */
  double repeatedShare(int wanted) {
    int slotBits = Math.min(RECENT_BITS, Bits.length(bytes | 1));
    int[] recent = new int[1 << slotBits];
    int strings = 0;
    int repeats = 0;
    for (int piece = 0; piece < size() && strings < wanted; piece++) {
      for (int at = start(piece), last = end(piece) - Integer.BYTES; at <= last; at++) {
        int string = (int) Bits.getLong(text, at);
        int slot = (string * 0x9E3779B1) >>> (Integer.SIZE - slotBits);
        repeats += recent[slot] == string ? 1 : 0;
        recent[slot] = string;
        strings++;
      }
    }
    return repeats / (double) Math.max(1, strings);
  }

  byte[] text() {
    return text;
  }

  int size() {
    return bounds.size() / 2;
  }

  int bytes() {
    return bytes;
  }

  int start(int piece) {
    return bounds.getInt(2 * piece);
  }

  int end(int piece) {
    return bounds.getInt(2 * piece + 1);
  }
}
