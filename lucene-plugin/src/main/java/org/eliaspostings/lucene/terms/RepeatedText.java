package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteArrayDataOutput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.compress.LZ4;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/**
 * LZ4 over the text of a block, for long terms that repeat more than a token can hold: paths, user
 * agents, stack traces. The first bit of a block tells whether it was used.
 */
final class RepeatedText {
  private static final int MIN_BYTES_PER_TERM = 6;

  /** It slows every look-up in the block, so it must save one byte in this many. */
  private static final int GAIN = 4;

  private static final int MAX_PAUSE = 31;

  /** No byte of LZ4 stands for more text than this. */
  private static final int MAX_EXPANSION = 255;

  private final LZ4.FastCompressionHashTable quick = new LZ4.FastCompressionHashTable();
  private LZ4.@Nullable HighCompressionHashTable thorough;
  private byte[] packed = {};

  // After each failure, twice as many blocks go untried.
  private int pause;
  private int untried;
  private boolean isPaying;

  void startField() {
    pause = 0;
    untried = 0;
    isPaying = false;
  }

  /** Writes text whose first bit is zero, packed if that pays. */
  void write(BitSink text, int bytesPerTerm, DataOutput out) throws IOException {
    int length = text.byteLength();
    if (bytesPerTerm >= MIN_BYTES_PER_TERM && --untried < 0) {
      int packedLength =
          isPaying || mayPay(text.bytes(), length) ? pack(text.bytes(), length, true) : length;
      isPaying = packedLength < length - length / GAIN;
      pause = isPaying ? 0 : Math.min(2 * pause + 1, MAX_PAUSE);
      untried = pause;
      if (isPaying) {
        out.writeBytes(packed, packedLength);
        return;
      }
    }
    out.writeBytes(text.bytes(), length);
  }

  /** A quick search tells whether the thorough one, whose tables take 256 KB, has a chance. */
  private boolean mayPay(byte[] text, int length) throws IOException {
    return pack(text, length, false) < length - length / (2 * GAIN);
  }

  private int pack(byte[] text, int length, boolean isThorough) throws IOException {
    if (isThorough && thorough == null) {
      thorough = new LZ4.HighCompressionHashTable();
    }
    // LZ4 adds a byte for each 255 that it cannot match, at most.
    packed = ArrayUtil.grow(packed, length + length / 128 + 32);
    var out = new ByteArrayDataOutput(packed);
    out.writeVInt(2 * length + 1);
    LZ4.compress(text, 0, length, out, isThorough ? thorough : quick);
    return out.getPosition();
  }

  static boolean isPacked(PageBuffer block) {
    return (block.bytes()[0] & 1) != 0;
  }

  /** Unpacks the text of a block of some bytes into another buffer, and moves the block past it. */
  static void unpack(PageBuffer block, int blockBytes, PageBuffer text) {
    int most = Math.min(BlockReader.MAX_BLOCK_BYTES, MAX_EXPANSION * blockBytes);
    int length = block.readVarint(2 * most + 1, "a block's text") >>> 1;
    var in = new ByteArrayDataInput(block.bytes());
    in.setPosition(block.bytesRead());
    try {
      if (LZ4.decompress(in, length, text.prepare(length), 0) != length) {
        throw new CorruptPageException("a block's text is longer than it says");
      }
    } catch (IOException | IndexOutOfBoundsException e) {
      throw new CorruptPageException("a block's text does not unpack: " + e);
    }
    block.seek(in.getPosition() * Byte.SIZE);
  }
}
