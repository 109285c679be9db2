package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text a block at a time. Text in no known encoding is judged again in every block, since
 * the first byte of a legacy code page can come anywhere, and a damaged spot says nothing of the
 * rest.
 */
final class DecodingReader extends Reader {
  private static final int BLOCK_SIZE = 1 << 16;
  private static final char REPLACEMENT = '\ufffd';

  /** Fewer characters than this can be valid UTF-8 by chance. */
  private static final int CONVINCING_CHARACTERS = 8;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(2 * BLOCK_SIZE).flip();
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final @Nullable CharsetDecoder known;
  private @Nullable Charset codePage;
  private boolean hasStrays;
  private long broken;
  private boolean ended;

  /** The encoding is null for 8-bit text that may be UTF-8 or a code page. */
  DecodingReader(InputStream in, @Nullable Charset encoding) {
    this.in = in;
    this.known = encoding == null ? null : encoding.newDecoder();
  }

  /** The code page that whole blocks were read in. */
  Optional<Charset> guess() {
    return Optional.ofNullable(codePage);
  }

  /** Whether single bytes amid UTF-8 were read as Western letters. */
  boolean hasStrays() {
    return hasStrays;
  }

  /** How many characters were cut or malformed. */
  long broken() {
    return broken;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeBlock();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void decodeBlock() throws IOException {
    int kept = bytes.compact().position();
    int filled = kept + in.readNBytes(bytes.array(), kept, BLOCK_SIZE - kept);
    bytes.position(0).limit(filled);
    ended = filled < BLOCK_SIZE;
    chars.clear();
    if (known != null) {
      decodeWith(known);
    } else if (!decodeAsUtf8()) {
      // One pasted Western word says little about the rest of a file.
      if (codePage == null || codePage.equals(TextSniffer.WESTERN)) {
        codePage = TextSniffer.codePage(bytes.array(), filled);
      }
      bytes.rewind();
      chars.clear();
      decodeWith(codePage.newDecoder());
    }
    chars.flip();
  }

  private void decodeWith(CharsetDecoder decoder) {
    // Java's UTF-16 takes the character after half a surrogate pair with it.
    int mostLost = decoder.charset().name().startsWith("UTF-16") ? 2 : Integer.MAX_VALUE;
    for (CoderResult fault = decoder.decode(bytes, chars, ended);
        fault.isError();
        fault = decoder.decode(bytes, chars, ended)) {
      bytes.position(bytes.position() + Math.min(fault.length(), mostLost));
      chars.put(REPLACEMENT);
      broken++;
    }
  }

  /** Mends cut characters and stray bytes, and returns false if the block is not UTF-8 at all. */
  private boolean decodeAsUtf8() {
    int cuts = 0;
    int strays = 0;
    int letters = 0;
    boolean[] leads = null;
    for (CoderResult fault = utf8.decode(bytes, chars, ended);
        fault.isError();
        fault = utf8.decode(bytes, chars, ended)) {
      leads = leads == null ? leadBytesInUse() : leads;
      int at = bytes.position();
      int first = byteAt(at);
      boolean isCut = fault.length() > 1 || (leads[first] && !isAsciiLetter(byteAt(at + 1)));
      boolean inWord = isAsciiLetter(byteAt(at - 1)) || isAsciiLetter(byteAt(at + 1));
      if (!isCut && inWord) {
        chars.put(new String(bytes.array(), at, 1, TextSniffer.WESTERN));
        letters++;
      } else {
        chars.put(REPLACEMENT);
      }
      cuts += isCut ? 1 : 0;
      strays += isCut ? 0 : 1;
      bytes.position(at + fault.length());
    }
    if (cuts + strays == 0 && codePage == null) {
      return true;
    }
    long valid = chars.duplicate().flip().chars().filter(c -> c >= 0x80).count() - cuts - strays;
    boolean isUtf8;
    if (codePage == null) {
      isUtf8 = valid >= strays && cuts <= valid + CONVINCING_CHARACTERS;
    } else if (codePage.equals(TextSniffer.WESTERN)) {
      isUtf8 = valid >= cuts + strays;
    } else {
      isUtf8 = valid >= CONVINCING_CHARACTERS * (1L + cuts + strays);
    }
    if (isUtf8) {
      hasStrays |= letters > 0;
      broken += cuts + strays - letters;
    }
    return isUtf8;
  }

  /** The bytes that start a longer character in this block. Those of Latin letters always count. */
  private boolean[] leadBytesInUse() {
    boolean[] leads = new boolean[256];
    leads[0xc2] = true;
    leads[0xc3] = true;
    for (int i = 0; i < bytes.limit(); i++) {
      leads[byteAt(i)] |= byteAt(i) >= 0xc2 && (byteAt(i + 1) & 0xc0) == 0x80;
    }
    return leads;
  }

  private int byteAt(int index) {
    return index < 0 || index >= bytes.limit() ? 0 : bytes.get(index) & 0xff;
  }

  private static boolean isAsciiLetter(int b) {
    return b < 0x80 && Character.isLetter(b);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
