package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * A user's file or standard input, read once as bytes or as text. It may be compressed, or be the
 * one file of an archive. Failures to open or read it are {@link InputException}s that name it.
 */
public final class InputFile implements Closeable {
  /** The longest line that {@link #text} accepts, in characters. */
  public static final int MAX_LINE_LENGTH = 10_000_000;

  /** What messages call "-". */
  public static final String STANDARD_INPUT = "standard input";

  private static final int BUFFER_SIZE = 1 << 16;
  private static final int MAX_LAYERS = 8;
  private static final String OVERRIDE = "; --encoding names another encoding";

  private final String name;
  private final long size;
  private final NamedStream stored;
  private final Deque<InputStream> layers = new ArrayDeque<>();
  private @Nullable DecodingReader decoder;
  private @Nullable LineEndReader lines;
  private @Nullable String encodingNote;
  private boolean endsAtEveryCr;

  private InputFile(String name, long size, InputStream source, boolean entersArchive)
      throws IOException {
    this.name = name;
    this.size = size;
    this.stored = named(name, source);
    try {
      for (InputStream next = stored; next != null; next = innerLayer(entersArchive)) {
        layers.push(new BufferedInputStream(next, BUFFER_SIZE));
      }
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(layers);
      throw e;
    }
  }

  /** Opens a file, or standard input for "-". */
  public static InputFile open(Path path, Terminal terminal) throws IOException {
    return Terminal.isStandardStream(path) ? of(STANDARD_INPUT, terminal.in()) : open(path);
  }

  /** Opens a file. */
  public static InputFile open(Path path) {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": is a folder, not a file");
    }
    try {
      long size = Files.isRegularFile(path) ? Files.size(path) : -1;
      return new InputFile(path.toString(), size, Files.newInputStream(path), true);
    } catch (IOException e) {
      throw InputException.of(path.toString(), e);
    }
  }

  /** Reads a stream, which messages call {@code name}. */
  public static InputFile of(String name, InputStream in) throws IOException {
    return new InputFile(name, -1, in, true);
  }

  /** As {@link #of}, but an archive stays one, for {@link #archive}. */
  public static InputFile orArchive(String name, InputStream in) throws IOException {
    return new InputFile(name, -1, in, false);
  }

  /** Copies a pipe, or standard input for "-", without unpacking it. Returns its name. */
  public static String copy(Path pipe, Terminal terminal, Path target) throws IOException {
    boolean isStandard = Terminal.isStandardStream(pipe);
    String name = isStandard ? STANDARD_INPUT : pipe.toString();
    try (InputStream in = named(name, isStandard ? terminal.in() : Files.newInputStream(pipe));
        OutputStream out = Files.newOutputStream(target)) {
      in.transferTo(out);
    }
    return name;
  }

  /** A file's name without the extensions of compression, such as ".gz". */
  public static String plainName(String name) {
    return Compression.EXTENSIONS.matcher(name).replaceFirst("");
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
    return stored.position();
  }

  /** Up to {@code count} of the next bytes, unpacked, which stay unread. */
  public byte[] peek(int count) throws IOException {
    InputStream in = bytes();
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  /** The content, unpacked and buffered. */
  public InputStream bytes() {
    return layers.element();
  }

  /** The content as an archive, or null if it is none. */
  public @Nullable Archive archive() throws IOException {
    byte[] head = peek(Archive.MAGIC_LENGTH);
    return Archive.matches(head) ? new Archive(name, head, bytes()) : null;
  }

  /** Whether the content starts like text, in any encoding or in the one that the user named. */
  public boolean isText(@Nullable Charset encoding) throws IOException {
    byte[] head = peek(TextSniffer.HEAD_SIZE);
    return TextSniffer.charset(head) != null
        || (encoding != null && TextSniffer.isTextIn(head, encoding));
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

  /** As {@link #text(Charset)} with lines of any length, for a parser that bounds its memory. */
  public BufferedReader unlimitedText(@Nullable Charset encoding) throws IOException {
    return new BufferedReader(decode(encoding, Long.MAX_VALUE), BUFFER_SIZE);
  }

  /** Makes a lone CR end a line even among LFs, where joining two lines would lose a value. */
  public void endLinesAtEveryCr() {
    endsAtEveryCr = true;
  }

  /** Notes how lone CRs among LFs were read. */
  public void noteLineEnds(Notes notes) {
    if (lines != null) {
      lines.noteMixedEnds(notes);
    }
  }

  /** The legacy code page that was guessed for the text read so far. */
  public Optional<Charset> guessedEncoding() {
    return decoder == null ? Optional.empty() : decoder.guess();
  }

  /** Notes what was guessed or mended in the text read so far. */
  public void noteEncoding(Notes notes) {
    noteLineEnds(notes);
    if (encodingNote != null) {
      notes.add(name, encodingNote);
    }
    guessedEncoding()
        .ifPresent(guess -> notes.add(name, "is not UTF-8, and was read as " + guess + OVERRIDE));
    if (decoder != null && decoder.hasStrays()) {
      notes.add(name, "stray bytes amid UTF-8 were read as " + TextSniffer.WESTERN + OVERRIDE);
    }
    if (decoder != null && decoder.broken() > 0) {
      notes.add(
          name, "broken characters (" + decoder.broken() + ") were read as U+FFFD" + OVERRIDE);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(layers);
  }

  private static NamedStream named(String name, InputStream source) {
    return new NamedStream(
        source,
        e -> InputException.of(name, e instanceof IOException io ? io : new IOException(e)));
  }

  /** What the outermost layer holds, or null if it is the content. */
  private @Nullable InputStream innerLayer(boolean entersArchive) throws IOException {
    if (layers.size() > MAX_LAYERS) {
      throw new InputException(name + ": is packed more than " + MAX_LAYERS + " times over");
    }
    Compression compression = Compression.of(peek(Compression.MAGIC_LENGTH));
    if (compression != null) {
      return compression.open(bytes(), name);
    }
    Archive archive = entersArchive ? archive() : null;
    return archive == null ? null : new OnlyMember(name, archive);
  }

  private Reader decode(@Nullable Charset named, long maxLineLength) throws IOException {
    byte[] head = peek(TextSniffer.HEAD_SIZE);
    Charset detected = TextSniffer.charset(head);
    String signature = TextSniffer.signature(head);
    if (detected == null && (named == null || signature != null)) {
      throw new InputException(
          name + ": is " + Objects.requireNonNullElse(signature, "binary data") + ", not text");
    }
    Charset encoding = null;
    if (named != null) {
      encoding = obey(named, detected, TextSniffer.marked(head));
    } else if (detected != null && !detected.equals(UTF_8)) {
      encoding = detected;
      if (TextSniffer.isDoubtful(head, detected)) {
        encodingNote = "has no byte-order mark, and was read as " + detected + OVERRIDE;
      }
    }
    decoder = new DecodingReader(bytes(), encoding);
    lines = new LineEndReader(decoder, name, maxLineLength, endsAtEveryCr);
    return lines;
  }

  /** The named encoding, with the detected byte order if the name leaves that open. */
  private Charset obey(Charset named, @Nullable Charset detected, @Nullable Charset marked)
      throws IOException {
    if (detected != null && detected.name().startsWith(named.name())) {
      return detected;
    }
    if (marked != null) {
      bytes().skipNBytes("\ufeff".getBytes(marked).length);
      encodingNote = "has the byte-order mark of %s, but was read as %s".formatted(marked, named);
    }
    return named;
  }
}
