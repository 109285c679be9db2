package org.eliaspostings.cli.compare.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.table.Row;
import org.eliaspostings.cli.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A file, on disk or in an archive, that can be read more than once.
 *
 * @param name what messages call it
 * @param size its stored bytes
 * @param start what its first characters look like
 * @param foreign its format, if that is known and has no reader
 */
record TextFile(String name, long size, Start start, @Nullable ForeignFormat foreign, Bytes bytes) {
  private static final int HEAD_LENGTH = 1 << 13;

  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)(readme|licen[cs]e|notice|citation|_success|dataset_\\w+|state|queries|topics|qrels)\\b.*");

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
    /** Text that starts with a tag, as a web page does. */
    MARKUP,
    PLAIN;

    private static Start ofText(String head) {
      if (JsonDocuments.startsLikeJson(head)) {
        return JSON;
      }
      if (TrecDocuments.startsLikeTrec(head)) {
        return TREC;
      }
      if (head.stripLeading().startsWith("<") && (head.contains("</") || head.contains("/>"))) {
        return MARKUP;
      }
      boolean hasTabs = head.lines().limit(3).filter(line -> line.indexOf('\t') > 0).count() == 3;
      return hasTabs || head.contains("<DOCNO>") ? STRUCTURED : PLAIN;
    }
  }

  /** Describes a file by its start, which is read. */
  static TextFile of(InputFile file, long size, @Nullable Charset encoding, Bytes bytes)
      throws IOException {
    if (file.archive() != null) {
      return new TextFile(file.name(), size, Start.ARCHIVE, null, bytes);
    }
    if (!file.isText(encoding)) {
      String head = new String(file.peek(HEAD_LENGTH), ISO_8859_1);
      return new TextFile(
          file.name(), size, Start.BINARY, ForeignFormat.of(file.name(), head, false), bytes);
    }
    char[] chars = new char[HEAD_LENGTH];
    String head = new String(chars, 0, IOUtils.read(file.unlimitedText(encoding), chars));
    Start start = Start.ofText(head);
    ForeignFormat foreign = start == Start.TREC ? null : ForeignFormat.of(file.name(), head, true);
    return new TextFile(file.name(), size, start, foreign, bytes);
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
      return of(file, Files.size(path), encoding, bytes);
    }
  }

  TextFile withSize(long stored) {
    return new TextFile(name, stored, start, foreign, bytes);
  }

  /** The first line that is not blank, for a message. */
  String firstLine(@Nullable Charset encoding) throws IOException {
    try (InputFile file = open()) {
      return file.text(encoding).lines().filter(line -> !Row.isBlank(line)).findFirst().orElse("");
    }
  }

  InputFile open() throws IOException {
    return InputFile.orArchive(name, bytes.open());
  }

  boolean isText() {
    return start != Start.BINARY && start != Start.ARCHIVE;
  }

  String baseName() {
    return name.replaceFirst("(?s).*[/\\\\]", "");
  }

  /** What the shards of one collection have in common. */
  String family() {
    return baseName().replaceAll("\\d+", "");
  }

  /** Whether its name is that of something that comes with a collection, and is no part of it. */
  boolean isAside() {
    return ASIDE.matcher(baseName()).matches();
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
