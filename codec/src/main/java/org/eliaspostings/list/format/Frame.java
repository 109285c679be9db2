package org.eliaspostings.list.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a list's body: a version and a length before it, and a checksum after it.
 *
 * <p>A checksum cannot vouch for the length that says where it lies. So each byte of the length has
 * a parity bit, and no single flipped bit can pass by luck.
 */
public record Frame(int headBytes, int bodyBytes) {
  /** The format version that this release writes, and the newest that it reads. */
  public static final int VERSION = 1;

  static final int CHECKSUM_BYTES = Integer.BYTES;

  /** Leaves room for the frame in the largest array that a JVM allows. */
  static final int MAX_BODY_BYTES = Integer.MAX_VALUE - 31;

  private static final int DIGIT_BITS = 6;
  private static final int MORE_DIGITS = 1 << DIGIT_BITS;
  private static final int PARITY = 0x80;
  private static final int MAX_HEAD_BYTES = 1 + (Integer.SIZE + DIGIT_BITS - 1) / DIGIT_BITS;
  private static final int FIRST_READ_BYTES = 1 << 13;

  /** Returns the frame for a body of the given length. */
  static Frame around(int bodyBytes) {
    int lengthBits = Integer.SIZE - Integer.numberOfLeadingZeros(bodyBytes);
    return new Frame(1 + (lengthBits + DIGIT_BITS - 1) / DIGIT_BITS, bodyBytes);
  }

  int bodyEnd() {
    return headBytes + bodyBytes;
  }

  int listBytes() {
    return bodyEnd() + CHECKSUM_BYTES;
  }

  /** Writes the frame into an array that already has the body in its place. */
  void seal(byte[] list) {
    list[0] = Signature.LIST.firstByte(VERSION);
    for (int i = 1, rest = bodyBytes; i < headBytes; i++, rest >>>= DIGIT_BITS) {
      int digit = rest % MORE_DIGITS + (i + 1 < headBytes ? MORE_DIGITS : 0);
      list[i] = (byte) (Integer.bitCount(digit) % 2 == 0 ? digit | PARITY : digit);
    }
    ByteBuffer bytes = ByteBuffer.wrap(list).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(bodyEnd(), checksum(bytes));
  }

  /** Reads the frame at index 0, and checks that its list is all there. */
  static Frame whole(ByteBuffer bytes) {
    Frame frame = parseHead(bytes);
    if (frame == null) {
      throw cutInHead(bytes.limit());
    }
    if (bytes.limit() < frame.listBytes()) {
      throw frame.cutAfter(bytes.limit());
    }
    return frame;
  }

  /** Reads the frame at index 0, and checks that its list is whole and has the right checksum. */
  static Frame verified(ByteBuffer bytes) {
    Frame frame = whole(bytes);
    int stored = bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN).getInt(frame.bodyEnd());
    if (stored != frame.checksum(bytes)) {
      throw new CorruptPageException("the list is damaged: its checksum does not match");
    }
    return frame;
  }

  /**
   * Takes one list's bytes and no more, into an array that is {@code slack} bytes longer. It grows
   * only as fast as they arrive.
   */
  static byte[] take(InputStream in, int slack) throws IOException {
    byte[] bytes = new byte[MAX_HEAD_BYTES];
    int filled = 0;
    Frame frame = null;
    while (frame == null) {
      int next = in.read();
      if (next < 0) {
        throw cutInHead(filled);
      }
      bytes[filled++] = (byte) next;
      frame = parseHead(ByteBuffer.wrap(bytes, 0, filled));
    }
    while (filled < frame.listBytes()) {
      int wanted = (int) Math.min(frame.listBytes(), Math.max(FIRST_READ_BYTES, 2L * filled));
      bytes = Arrays.copyOf(bytes, wanted + slack);
      filled += in.readNBytes(bytes, filled, wanted - filled);
      if (filled < wanted) {
        throw frame.cutAfter(filled);
      }
    }
    return bytes;
  }

  /** Returns null if the bytes end before the head does. */
  private static @Nullable Frame parseHead(ByteBuffer bytes) {
    if (bytes.limit() > 0) {
      Signature.LIST.check(bytes.get(0), VERSION);
    }
    long length = 0;
    for (int i = 1; i < bytes.limit(); i++) {
      int digit = Byte.toUnsignedInt(bytes.get(i));
      length |= (long) (digit % MORE_DIGITS) << (DIGIT_BITS * (i - 1));
      boolean isLast = (digit & MORE_DIGITS) == 0;
      if (Integer.bitCount(digit) % 2 == 0
          || length > MAX_BODY_BYTES
          || (!isLast && i + 1 == MAX_HEAD_BYTES)) {
        throw new CorruptPageException("the list is damaged: its length is not valid");
      }
      if (isLast) {
        return new Frame(i + 1, (int) length);
      }
    }
    return null;
  }

  private int checksum(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes.slice(0, bodyEnd()));
    return (int) crc.getValue();
  }

  private static CorruptPageException cutInHead(int present) {
    return new CorruptPageException(
        present == 0
            ? "the list is cut short: there are no bytes"
            : "the list is cut short: it ends within its header");
  }

  private CorruptPageException cutAfter(int present) {
    return new CorruptPageException(
        "the list is cut short: it has " + present + " of its " + listBytes() + " bytes");
  }
}
