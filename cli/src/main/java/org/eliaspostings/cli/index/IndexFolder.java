package org.eliaspostings.cli.index;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.IndexFileNames;
import org.eliaspostings.cli.io.InputException;

/** What the names in a folder say: whether it is meant as an index, and why it cannot open. */
final class IndexFolder {
  private static final Pattern COMMIT = Pattern.compile("segments_[0-9a-z]{1,12}");
  private static final Pattern INDEX_FILE = Pattern.compile("_[0-9a-z]+[._].*|.*segments.*");

  /** What lies beside the folder "index" in a shard of OpenSearch or in Solr's data folder. */
  private static final List<String> SHARD_FOLDERS = List.of("translog", "_state", "tlog");

  private final Path path;
  private final List<String> names;

  IndexFolder(Path path) throws IOException {
    this.path = path;
    try (Stream<Path> files = Files.list(path)) {
      names = files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  boolean isMeantAsIndex() throws IOException {
    return hasCommit()
        || hasIndexFiles()
        || (names.stream().anyMatch(SHARD_FOLDERS::contains) && hasIndexInside());
  }

  /** Refuses a folder in which Lucene would not find the latest commit. */
  void requireCommit() throws IOException {
    String strays = String.join(", ", names.stream().filter(IndexFolder::isStray).toList());
    if (hasCommit()) {
      if (!strays.isEmpty()) {
        throw refusal(
            "Lucene takes every name that starts with 'segments' for a commit; move %s out of the"
                    .formatted(strays)
                + " folder");
      }
    } else if (hasIndexInside()) {
      throw refusal("holds no segments_N file; the index is " + path.resolve("index"));
    } else if (!hasIndexFiles()) {
      throw refusal("not a Lucene index: it holds no segments_N file");
    } else if (!strays.isEmpty()) {
      throw refusal(
          "holds no segments_N file, only %s; if that is the commit, give it its own name back"
              .formatted(strays));
    } else {
      throw refusal(
          "holds the files of a Lucene index but no segments_N file: its writer has not committed"
              + " yet, or the copy is incomplete");
    }
  }

  private boolean hasCommit() {
    return names.stream().anyMatch(COMMIT.asMatchPredicate());
  }

  private boolean hasIndexInside() throws IOException {
    Path inner = path.resolve("index");
    return Files.isDirectory(inner) && new IndexFolder(inner).hasCommit();
  }

  private boolean hasIndexFiles() throws IOException {
    for (String name : names) {
      if (INDEX_FILE.matcher(name).matches() && startsLikeLucene(path.resolve(name))) {
        return true;
      }
    }
    // Until its first flush, a writer's files are empty.
    return names.contains("write.lock") && names.stream().anyMatch(name -> name.endsWith(".fdt"));
  }

  private static boolean startsLikeLucene(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(Integer.BYTES);
      return head.length == Integer.BYTES
          && ByteBuffer.wrap(head).getInt() == CodecUtil.CODEC_MAGIC;
    }
  }

  /** Lucene passes over just two such names, which its early releases wrote. */
  private static boolean isStray(String name) {
    return name.startsWith(IndexFileNames.SEGMENTS)
        && !name.equals(IndexFileNames.SEGMENTS)
        && !name.startsWith("segments.gen")
        && !COMMIT.matcher(name).matches();
  }

  private InputException refusal(String cause) {
    return new InputException(path + ": " + cause);
  }
}
