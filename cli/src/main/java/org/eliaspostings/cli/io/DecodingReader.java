package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text a block at a time. What starts as UTF-8 is judged again in every block, since the
 * first byte of a legacy code page can come anywhere.
 */
final class DecodingReader extends Reader {
  private static final int BLOCK_SIZE = 1 << 16;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(2 * BLOCK_SIZE).flip();
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private @Nullable CharsetDecoder settled;
  private @Nullable Charset guess;
  private boolean ended;

  DecodingReader(InputStream in, Charset detected, @Nullable Charset named) {
    this.in = in;
    if (!detected.equals(UTF_8)) {
      settled = lenient(detected);
    } else if (named != null) {
      settled = lenient(named);
    }
  }

  Optional<Charset> guess() {
    return Optional.ofNullable(guess);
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
    if (settled != null) {
      settled.decode(bytes, chars, ended);
    } else if (!decodeAsUtf8()) {
      guess = TextSniffer.codePage(bytes.array(), filled);
      CharsetDecoder legacy = lenient(guess);
      legacy.decode(bytes.rewind(), chars.clear(), ended);
      // One pasted Western word says little about the rest of a file.
      settled = guess.equals(TextSniffer.WESTERN) ? null : legacy;
    }
    chars.flip();
  }

  /** Reads stray bytes as Western ones, and returns false if they outnumber the UTF-8 around. */
  private boolean decodeAsUtf8() {
    int strays = 0;
    while (utf8.decode(bytes, chars, ended).isError()) {
      chars.put(new String(new byte[] {bytes.get()}, TextSniffer.WESTERN));
      strays++;
    }
    if (strays == 0) {
      return true;
    }
    guess = TextSniffer.WESTERN;
    return chars.duplicate().flip().chars().filter(c -> c >= 0x80).count() >= 2L * strays;
  }

  private static CharsetDecoder lenient(Charset charset) {
    return charset
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
