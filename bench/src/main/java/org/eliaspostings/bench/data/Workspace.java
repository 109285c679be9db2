package org.eliaspostings.bench.data;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.Version;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.Elias104PostingsFormat;

/**
 * A folder of one-segment indexes, built when first asked for. Each commit records what it was made
 * from, so a kept folder follows changes to the corpus and to the format's code.
 */
public final class Workspace {
  private static final String SOURCE_KEY = "source";

  /** Adds the documents of an index. */
  public interface Filler {
    /** Adds them to an empty index. */
    void fill(IndexWriter writer) throws IOException;
  }

  /** Adds documents that it makes from the corpus's lines. */
  public interface LineFiller {
    /** Adds them to an empty index. */
    void fill(IndexWriter writer, Iterator<String> lines) throws IOException;
  }

  private final Path folder;
  private final Corpus corpus;
  private final boolean followsCode;

  /** With {@code followsCode}, an Elias index that other code wrote is written again. */
  public Workspace(Path folder, Corpus corpus, boolean followsCode) {
    this.folder = folder;
    this.corpus = corpus;
    this.followsCode = followsCode;
  }

  /** Returns the corpus. */
  public Corpus corpus() {
    return corpus;
  }

  /** Returns the place for a file of the given name. */
  public Path file(String name) {
    return folder.resolve(name);
  }

  /** Returns the folder of the corpus's index in a format. */
  public Path index(Format format) throws IOException {
    return index("corpus", Long.MAX_VALUE, format, Shape.TEXT::addAll);
  }

  /** Returns the folder of an index of the corpus's first characters, in another shape. */
  public Path index(Shape shape, long characters, Format format) throws IOException {
    return index(shape.name().toLowerCase(Locale.ROOT), characters, format, shape::addAll);
  }

  /** Returns the folder of an index that is made from the corpus's first characters. */
  public Path index(String name, long characters, Format format, LineFiller filler)
      throws IOException {
    return index(
        name + corpus.cutAt(characters),
        corpus.fingerprint(),
        format,
        writer -> {
          try (Stream<String> lines = corpus.documents(characters)) {
            filler.fill(writer, lines.iterator());
          }
        });
  }

  /** Returns the folder of an index whose documents are identified by {@code source}. */
  public Path index(String name, String source, Format format, Filler filler) throws IOException {
    Path index = file(name + "-" + format.name().toLowerCase(Locale.ROOT));
    String prefix = source + " by ";
    String stamp = prefix + (format == Format.LUCENE ? Version.LATEST.toString() : eliasBuild());
    try (Directory directory = new MMapDirectory(index)) {
      String found = stampOf(directory);
      if (followsCode ? found.equals(stamp) : found.startsWith(prefix)) {
        return index;
      }
      System.err.println("Writing the index " + index.getFileName());
      if (format == Format.LUCENE) {
        write(directory, format, stamp, filler);
      } else {
        // Rewriting Lucene's index is several times quicker than analysing the text again.
        try (OpenIndex original = OpenIndex.of(index(name, source, Format.LUCENE, filler))) {
          write(directory, format, stamp, writer -> writer.addIndexes(original.segments()));
        }
      }
    }
    return index;
  }

  private static String stampOf(Directory directory) throws IOException {
    return DirectoryReader.indexExists(directory)
        ? SegmentInfos.readLatestCommit(directory).getUserData().getOrDefault(SOURCE_KEY, "")
        : "";
  }

  private static void write(Directory directory, Format format, String stamp, Filler filler)
      throws IOException {
    try (IndexWriter writer =
        new IndexWriter(directory, format.writerConfig().setRAMBufferSizeMB(256))) {
      filler.fill(writer);
      writer.forceMerge(1);
      writer.setLiveCommitData(Map.of(SOURCE_KEY, stamp).entrySet());
      writer.commit();
    }
  }

  /** Hashes the classes in the format's jars, whose dates change with every build. */
  private static String eliasBuild() throws IOException {
    long hash = 0;
    for (Class<?> member : List.of(Coding.class, Elias104PostingsFormat.class)) {
      Path code =
          Path.of(
              URI.create(member.getProtectionDomain().getCodeSource().getLocation().toString()));
      if (Files.isDirectory(code)) {
        return "process " + ProcessHandle.current().pid();
      }
      try (ZipFile jar = new ZipFile(code.toFile())) {
        hash +=
            jar.stream()
                .filter(e -> e.getName().endsWith(".class"))
                .mapToLong(ZipEntry::getCrc)
                .sum();
      }
    }
    return Long.toHexString(hash);
  }
}
