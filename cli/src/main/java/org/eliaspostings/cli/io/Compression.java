package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.luben.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The ways in which a single file is compressed, each known by its first bytes. */
enum Compression {
  GZIP("gzip", "\\x1f\\x8b"),
  BZIP2("bzip2", "BZh[1-9](1AY&SY|\\x17rE8P\\x90)"),
  XZ("xz", "\\xfd7zXZ\\x00"),
  // pzstd starts with a skippable frame.
  ZSTANDARD("Zstandard", "\\x28\\xb5\\x2f\\xfd|[\\x50-\\x5f]\\x2a\\x4d\\x18"),
  // TREC's disks use it.
  COMPRESS("compress", "\\x1f\\x9d[\\x89-\\x90]");

  static final int MAGIC_LENGTH = 10;
  static final Pattern EXTENSIONS = Pattern.compile("(?i)(\\.(gz|gzip|bz2|xz|zst|zstd|z))+$");

  /** As {@code zstd --long=31}, which large dumps are made with. */
  private static final int MAX_ZSTANDARD_WINDOW_BITS = 31;

  private final String label;
  private final Pattern magic;

  Compression(String label, String magic) {
    this.label = label;
    this.magic = Pattern.compile(magic);
  }

  static @Nullable Compression of(byte[] head) {
    String start = new String(head, ISO_8859_1);
    for (Compression compression : values()) {
      if (compression.magic.matcher(start).lookingAt()) {
        return compression;
      }
    }
    return null;
  }

  /** The content of all joined streams, as parallel compressors write them. */
  InputStream open(InputStream in, String file) {
    try {
      InputStream content =
          switch (this) {
            case GZIP -> new GzipMembers(in);
            case BZIP2 -> new BZip2CompressorInputStream(in, /* decompressConcatenated= */ true);
            case XZ -> new XZInputStream(in);
            case ZSTANDARD -> new ZstdInputStream(in).setLongMax(MAX_ZSTANDARD_WINDOW_BITS);
            case COMPRESS -> new ZCompressorInputStream(in);
          };
      return new NamedStream(content, e -> InputException.unpacking(file, label, e));
    } catch (IOException e) {
      throw InputException.unpacking(file, label, e);
    } catch (LinkageError e) {
      throw new InputException(
          file + ": the library for " + label + " does not load here; unpack the file into a pipe",
          e);
    }
  }
}
