package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Streams the members of a zip or tar archive in their stored order, without folders and hidden
 * files. A member's name is only ever a label: nothing is written.
 */
public final class Archive {
  static final int MAGIC_LENGTH = 512;

  private static final Pattern ZIP = Pattern.compile("(PK\\x07\\x08)?PK(\\x03\\x04|\\x05\\x06)");
  private static final Pattern NAME =
      Pattern.compile("(?i).*\\.(zip|tar|tgz|tbz2?|txz|tzst)", Pattern.DOTALL);
  private static final Set<String> OFFICE_PARTS =
      Set.of("[Content_Types].xml", "mimetype", "xl/workbook.xml", "docProps/app.xml");

  /**
   * A file in an archive.
   *
   * @param path its folders and its name
   * @param isLink whether it is a link or a device, which has no content
   */
  public record Member(List<String> path, boolean isLink) {
    /** The path, with slashes. */
    public String name() {
      return String.join("/", path);
    }
  }

  private final String name;
  private final String format;
  private final InputStream packed;
  private final ArchiveInputStream<?> entries;
  private final CheckedInputStream content;
  private @Nullable ArchiveEntry current;

  Archive(String name, byte[] head, InputStream packed) {
    this.name = name;
    this.packed = isZip(head) ? new ZipBytes(packed) : packed;
    this.format = isZip(head) ? "zip" : "tar";
    this.entries =
        isZip(head)
            ? new ZipArchiveInputStream(this.packed, "UTF-8", true, true, true)
            : new Tar(packed);
    this.content = new CheckedInputStream(new NamedStream(entries, this::failure), new CRC32());
  }

  /** Whether a file is named as an archive. Jars and office files are zips by their bytes alone. */
  public static boolean isNamedAsOne(String file) {
    return NAME.matcher(InputFile.plainName(file)).matches();
  }

  static boolean matches(byte[] head) {
    return isZip(head) || isTar(head);
  }

  /** Moves to the next member, and returns null after the last. */
  public @Nullable Member next() throws IOException {
    for (ArchiveEntry entry = nextEntry(); entry != null; entry = nextEntry()) {
      if (format.equals("zip") && OFFICE_PARTS.contains(entry.getName())) {
        throw new InputException(name + ": is an office file; save it as CSV or text");
      }
      List<String> path =
          Arrays.stream(entry.getName().split("/"))
              .filter(part -> !part.isEmpty() && !part.equals("."))
              .toList();
      if (entry.isDirectory() || path.isEmpty() || path.stream().anyMatch(Archive::isHidden)) {
        continue;
      }
      return new Member(
          path,
          entry instanceof TarArchiveEntry tar
              && (tar.isLink()
                  || tar.isSymbolicLink()
                  || tar.isFIFO()
                  || tar.isBlockDevice()
                  || tar.isCharacterDevice()));
    }
    return null;
  }

  /** The stored bytes of the current member. Closing them leaves the archive open. */
  public InputStream content() {
    return CloseShieldInputStream.wrap(content);
  }

  private @Nullable ArchiveEntry nextEntry() throws IOException {
    ArchiveEntry previous = current;
    if (previous != null) {
      content.transferTo(OutputStream.nullOutputStream());
    }
    try {
      current = entries.getNextEntry();
    } catch (InputException named) {
      throw named;
    } catch (IOException | RuntimeException e) {
      throw failure(e);
    }
    // A streamed zip gives a member's checksum after its bytes, and the library does not check it.
    if (previous instanceof ZipArchiveEntry zip
        && zip.getCrc() != content.getChecksum().getValue()) {
      throw failure(new IOException("wrong checksum for " + zip.getName()));
    }
    content.getChecksum().reset();
    if (current instanceof TarArchiveEntry tar && !tar.isCheckSumOK()) {
      throw failure(new IOException("wrong checksum in a header"));
    }
    if (current instanceof ZipArchiveEntry zip && zip.getGeneralPurposeBit().usesEncryption()) {
      throw new InputException(name + ": is encrypted; unpack it first");
    }
    if (current != null && !entries.canReadEntryData(current)) {
      throw new InputException(name + ": is packed by a rare method; unpack it first");
    }
    if (current == null) {
      readToEnd();
    }
    return current;
  }

  /** Reaches the checksum of the compression around the archive, and any joined tar. */
  private void readToEnd() throws IOException {
    if (packed instanceof ZipBytes zip && !zip.hasEndRecord) {
      throw failure(new EOFException());
    }
    for (int b = packed.read(); b >= 0; b = packed.read()) {
      if (b != 0 && format.equals("tar")) {
        throw new InputException(name + ": more data follow the end of the tar archive");
      }
    }
  }

  private InputException failure(Exception e) {
    return InputException.unpacking(name, format, e);
  }

  private static boolean isHidden(String part) {
    return (part.startsWith(".") && !part.equals("..")) || part.equals("__MACOSX");
  }

  private static boolean isZip(byte[] head) {
    return ZIP.matcher(new String(head, ISO_8859_1)).lookingAt();
  }

  /** The oldest tar has no magic, only its header's checksum. */
  private static boolean isTar(byte[] head) {
    try {
      return TarArchiveInputStream.matches(head, head.length)
          || (head.length == MAGIC_LENGTH
              && head[TarConstants.NAMELEN - 1] == 0
              && TarUtils.verifyCheckSum(head));
    } catch (IllegalArgumentException notOctal) {
      return false;
    }
  }

  /** The library takes a zip that is cut in a header for a whole one, so this looks for its end. */
  private static final class ZipBytes extends FilterInputStream {
    private static final int MEMBER_SIGNATURE = 0x504b0304;
    private static final int END_SIGNATURE = 0x504b0506;

    private int lastFour;
    private boolean hasEndRecord;

    ZipBytes(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      for (int i = offset; i < offset + count; i++) {
        lastFour = lastFour << 8 | (into[i] & 0xff);
        hasEndRecord = lastFour == END_SIGNATURE || (hasEndRecord && lastFour != MEMBER_SIGNATURE);
      }
      return count;
    }
  }

  /** The library takes a tar that is cut in or before a header for a whole one. */
  private static final class Tar extends TarArchiveInputStream {
    Tar(InputStream in) {
      super(in, "UTF-8");
    }

    @Override
    protected byte @Nullable [] readRecord() throws IOException {
      byte[] record = super.readRecord();
      if (record == null && !isAtEOF()) {
        throw new IOException("truncated");
      }
      return record;
    }
  }
}
