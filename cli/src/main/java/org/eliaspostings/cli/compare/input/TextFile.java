package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A file, on disk or in an archive, that can be read more than once.
 *
 * @param name what messages call it
 * @param size its stored bytes
 * @param start what its first characters look like
 */
record TextFile(String name, long size, Start start, Bytes bytes) {
  private static final int HEAD_LENGTH = 1 << 13;

  /** Opens a file's stored bytes. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  enum Start {
    BINARY,
    ARCHIVE,
    JSON,
    TREC,
    /** Lines that all have a tab, or tags of TREC after some other text. */
    STRUCTURED,
    PLAIN;

    static Start of(InputFile file, @Nullable Charset encoding) throws IOException {
      if (file.archive() != null) {
        return ARCHIVE;
      }
      if (!file.isText(encoding)) {
        return BINARY;
      }
      char[] chars = new char[HEAD_LENGTH];
      String head = new String(chars, 0, IOUtils.read(file.unlimitedText(encoding), chars));
      if (JsonDocuments.startsLikeJson(head)) {
        return JSON;
      }
      if (TrecDocuments.startsLikeTrec(head)) {
        return TREC;
      }
      boolean hasTabs = head.lines().limit(3).filter(line -> line.indexOf('\t') > 0).count() == 3;
      return hasTabs || head.contains("<DOCNO>") ? STRUCTURED : PLAIN;
    }
  }

  /** A file on disk. The name of a pipe differs from the path of its copy. */
  static TextFile of(String name, Path path, @Nullable Charset encoding) throws IOException {
    Bytes bytes =
        () -> {
          try {
            return Files.newInputStream(path);
          } catch (IOException e) {
            throw InputException.of(name, e);
          }
        };
    try (InputFile file = InputFile.orArchive(name, bytes.open())) {
      return new TextFile(name, Files.size(path), Start.of(file, encoding), bytes);
    }
  }

  InputFile open() throws IOException {
    return InputFile.orArchive(name, bytes.open());
  }

  boolean isText() {
    return start != Start.BINARY && start != Start.ARCHIVE;
  }

  /** The format that the extension promises, or null. */
  @Nullable InputFormat formatByName() {
    return switch (Table.extension(name)) {
      case "jsonl", "ndjson", "json" -> InputFormat.JSON;
      case "csv", "tsv", "tab" -> InputFormat.TABLE;
      default -> null;
    };
  }

  /** The format that the first characters promise, or null. */
  @Nullable InputFormat formatByStart() {
    return start == Start.JSON ? InputFormat.JSON : start == Start.TREC ? InputFormat.TREC : null;
  }
}
