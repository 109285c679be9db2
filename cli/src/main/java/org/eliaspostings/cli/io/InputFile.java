package org.eliaspostings.cli.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A user's file or standard input, gzipped or not, read once as bytes or as text. Failures to open
 * or read it are {@link InputException}s that name it.
 */
public final class InputFile implements Closeable {
  /** The longest line that {@link #text} accepts, in characters. */
  public static final int MAX_LINE_LENGTH = 10_000_000;

  private static final int BUFFER_SIZE = 1 << 16;

  private final String name;
  private final long size;
  private final BufferedInputStream bytes;
  private long position;
  private @Nullable DecodingReader decoder;

  private InputFile(String name, long size, InputStream source) throws IOException {
    this.name = name;
    this.size = size;
    BufferedInputStream stored = new BufferedInputStream(new Source(source, true), BUFFER_SIZE);
    byte[] magic = peek(stored, 2);
    boolean gzip = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
    this.bytes = gzip ? new BufferedInputStream(gunzip(stored), BUFFER_SIZE) : stored;
  }

  /** Opens a file, or standard input for "-". */
  public static InputFile open(Path path, Terminal terminal) throws IOException {
    return Terminal.isStandardStream(path) ? of("standard input", terminal.in()) : open(path);
  }

  /** Opens a file. */
  public static InputFile open(Path path) {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": is a folder, not a file");
    }
    try {
      long size = Files.isRegularFile(path) ? Files.size(path) : -1;
      return new InputFile(path.toString(), size, Files.newInputStream(path));
    } catch (IOException e) {
      throw InputException.of(path.toString(), e);
    }
  }

  /** Reads a stream, which messages call {@code name}. */
  public static InputFile of(String name, InputStream in) throws IOException {
    return new InputFile(name, -1, in);
  }

  /** What messages call this input. */
  public String name() {
    return name;
  }

  /** The stored size in bytes, or -1 for a pipe: the total of a progress bar. */
  public long size() {
    return size;
  }

  /** How many of the stored bytes have been read. */
  public long position() {
    return position;
  }

  /** Up to {@code count} of the next bytes, gunzipped, which stay unread. */
  public byte[] peek(int count) throws IOException {
    return peek(bytes, count);
  }

  /** The content, gunzipped and buffered. */
  public InputStream bytes() {
    return bytes;
  }

  /** Whether the content starts like text. */
  public boolean isText() throws IOException {
    return TextSniffer.charset(peek(TextSniffer.HEAD_SIZE)) != null;
  }

  /** As {@link #text(Charset)}, in the encoding that is detected. */
  public BufferedReader text() throws IOException {
    return text(null);
  }

  /**
   * The content as text without byte-order marks, each line end being one {@code \n}. Binary
   * content and lines over {@link #MAX_LINE_LENGTH} are refused.
   *
   * @param encoding the encoding that the user named, or null to detect it
   */
  public BufferedReader text(@Nullable Charset encoding) throws IOException {
    return new BufferedReader(decode(encoding, MAX_LINE_LENGTH), BUFFER_SIZE);
  }

  /** As {@link #text()} with lines of any length, for a parser that never holds a whole one. */
  public Reader unlimitedText() throws IOException {
    return decode(null, Long.MAX_VALUE);
  }

  /** The legacy code page that was guessed for the text read so far, of which to tell the user. */
  public Optional<Charset> guessedEncoding() {
    return decoder == null ? Optional.empty() : decoder.guess();
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private Reader decode(@Nullable Charset encoding, long maxLineLength) throws IOException {
    byte[] head = peek(TextSniffer.HEAD_SIZE);
    Charset detected = TextSniffer.charset(head);
    if (detected == null) {
      throw new InputException(name + ": " + TextSniffer.describeBinary(head));
    }
    decoder = new DecodingReader(bytes, detected, TextSniffer.isMarked(head) ? null : encoding);
    return new LineEndReader(decoder, name, maxLineLength);
  }

  private static byte[] peek(BufferedInputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  private InputStream gunzip(InputStream stored) throws IOException {
    try {
      return new Source(new GZIPInputStream(stored, BUFFER_SIZE), false);
    } catch (IOException e) {
      stored.close();
      throw failure(e);
    }
  }

  private InputException failure(IOException e) {
    return switch (e) {
      case EOFException cut -> new InputException(name + ": the gzip data is truncated", e);
      case ZipException bad ->
          new InputException(name + ": the gzip data is damaged (" + e.getMessage() + ")", e);
      default -> InputException.of(name, e);
    };
  }

  /** Names the file in failures, and counts stored bytes. */
  private final class Source extends InputStream {
    private final InputStream in;
    private final boolean stored;

    Source(InputStream in, boolean stored) {
      this.in = in;
      this.stored = stored;
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      try {
        int count = in.read(into, offset, length);
        position += stored ? Math.max(count, 0) : 0;
        return count;
      } catch (IOException e) {
        throw failure(e);
      }
    }

    // Java 21's gunzip takes 0 to mean that no member follows, and would cut a slow pipe short.
    @Override
    public int available() {
      return stored ? 1 : 0;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
