package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Packs the inputs of tests. */
public final class Packing {
  private Packing() {}

  /** Packs one file in each of these ways in turn, such as "tar.xz". */
  public static byte[] pack(String ways, byte[] content) throws IOException {
    byte[] bytes = content;
    for (String way : ways.split("\\.", -1)) {
      bytes =
          way.equals("zip") || way.equals("tar") ? archive(way, "a", bytes) : compress(way, bytes);
    }
    return bytes;
  }

  /** A "zip" or "tar" of names, each followed by its text or bytes. */
  public static byte[] archive(String format, Object... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        format.equals("zip") ? new ZipOutputStream(bytes) : new TarArchiveOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        String name = (String) members[i];
        byte[] content =
            members[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) members[i + 1];
        if (out instanceof TarArchiveOutputStream tar) {
          TarArchiveEntry entry = new TarArchiveEntry(name, /* preserveAbsolutePath= */ true);
          entry.setSize(content.length);
          tar.putArchiveEntry(entry);
          tar.write(content);
          tar.closeArchiveEntry();
        } else {
          ((ZipOutputStream) out).putNextEntry(new ZipEntry(name));
          out.write(content);
        }
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] compress(String way, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    String name = way.equals("bz2") ? "bzip2" : way.equals("zst") ? "zstd" : way;
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(name, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }
}
