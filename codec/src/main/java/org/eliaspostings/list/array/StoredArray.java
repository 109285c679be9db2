package org.eliaspostings.list.array;

import static org.eliaspostings.list.array.ArrayLayout.BLOCK_LISTS;
import static org.eliaspostings.list.array.ArrayLayout.ENTRY_WIDTH_BITS;
import static org.eliaspostings.list.array.ArrayLayout.MAX_LIST_BYTES;
import static org.eliaspostings.list.array.ArrayLayout.SECTION_BLOCKS;
import static org.eliaspostings.list.array.BlockBits.malformed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eliaspostings.page.bits.Bits;

/**
 * The bytes of an array, and the way from a list's number to its block. Opening one checks only the
 * header. Threads share it.
 */
public final class StoredArray {
  /** The longest byte array that every JVM allows. */
  public static final int MAX_HEAP_BYTES = Integer.MAX_VALUE - 8;

  private static final int FIRST_READ_BYTES = 1 << 13;

  private final ArrayHeader header;
  private final Body body;
  private final int size;
  private final long directory;

  StoredArray(ArrayHeader header, Body body) {
    this.header = header;
    this.body = body;
    size = header.size();
    directory = header.directoryStart();
  }

  /** Opens the array at the buffer's position, without a copy. The position stays. */
  public static StoredArray wrap(ByteBuffer source) {
    ByteBuffer bytes = source.slice();
    ArrayHeader header = ArrayHeader.read(bytes);
    header.checkWithin(bytes.limit());
    return new StoredArray(header, Body.of(bytes, header));
  }

  /** Opens bytes that hold one array and nothing else, without a copy. */
  public static StoredArray wrapAll(byte[] bytes) {
    StoredArray array = wrap(ByteBuffer.wrap(bytes));
    array.header.checkFills(bytes.length);
    return array;
  }

  /** Reads one array, and no byte after it. Memory grows only as fast as the bytes arrive. */
  public static StoredArray read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(ArrayHeader.BYTES);
    ArrayHeader header = ArrayHeader.read(ByteBuffer.wrap(bytes));
    long length = header.arrayBytes();
    if (length > MAX_HEAP_BYTES) {
      throw new IOException(
          "the array has " + length + " bytes, too many for the heap; map its file instead");
    }
    for (int filled = bytes.length; filled < length; ) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(length, Math.max(FIRST_READ_BYTES, 2L * filled)));
      filled += in.readNBytes(bytes, filled, bytes.length - filled);
      if (filled < bytes.length) {
        header.checkWithin(filled);
      }
    }
    return wrapAll(bytes);
  }

  /** Maps a file that holds one array and nothing else. */
  public static StoredArray map(Path path) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new FileSystemException(path.toString(), null, "not a regular file");
    }
    try (FileChannel file = FileChannel.open(path)) {
      byte[] first = Channels.newInputStream(file).readNBytes(ArrayHeader.BYTES);
      ArrayHeader header = ArrayHeader.read(ByteBuffer.wrap(first));
      header.checkFills(file.size());
      return new StoredArray(header, Body.map(file, header));
    }
  }

  /** Returns the number of lists. */
  public int size() {
    return size;
  }

  public long byteLength() {
    return header.arrayBytes();
  }

  /** Returns the number of IDs in a list. */
  public int listSize(int index) {
    return block(index / BLOCK_LISTS).size(index % BLOCK_LISTS);
  }

  /** Verifies every checksum anew. */
  public void verifyChecksums() {
    body.verifyAll();
  }

  /** Returns the serial form as it is, verified or not, in pieces with positions of their own. */
  public List<ByteBuffer> pieces() {
    List<ByteBuffer> pieces = new ArrayList<>(List.of(header.toBytes()));
    long end = byteLength() - ArrayHeader.BYTES;
    for (long at = 0; at < end; at += MAX_LIST_BYTES) {
      pieces.add(body.slice(at, (int) Math.min(MAX_LIST_BYTES, end - at)));
    }
    return pieces;
  }

  Block block(int number) {
    long entry = body.read(directory + (long) (number / SECTION_BLOCKS) * Long.BYTES, Long.BYTES);
    long table = entry >>> ENTRY_WIDTH_BITS;
    int width = (int) Bits.low(entry, ENTRY_WIDTH_BITS) + 1;
    long at = table + (long) (number % SECTION_BLOCKS) * width;
    if (at + width > directory) {
      throw malformed("a section's table lies outside the body");
    }
    long distance = body.read(at, width);
    if (distance <= 0 || distance > table) {
      throw malformed("a block lies outside the body");
    }
    return new Block(body, table - distance, table);
  }
}
