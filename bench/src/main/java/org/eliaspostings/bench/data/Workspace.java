package org.eliaspostings.bench.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.Version;

/**
 * A folder of one-segment indexes, built when first asked for. Each commit records what it was made
 * from, so a kept folder follows changes to the corpus and to the format's code.
 */
public final class Workspace {
  private static final String SOURCE_KEY = "source";
  private static final String BY = " by ";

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

  /** Tells whether an Elias index that other code wrote is written again. */
  public boolean followsCode() {
    return followsCode;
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
    Path original = file(name + "-lucene");
    try (Directory directory = new MMapDirectory(original)) {
      String stamp = source + BY + Version.LATEST;
      if (!isCurrent(directory, stamp, followsCode)) {
        System.err.println("Writing the index " + original.getFileName());
        write(directory, Format.LUCENE, stamp, filler);
      }
    }
    if (format == Format.LUCENE) {
      return original;
    }
    Path copy = file(name + "-" + format.name().toLowerCase(Locale.ROOT));
    rewrite(original, copy, followsCode, format);
    return copy;
  }

  /**
   * Copies a workspace's index from Lucene's format to one of the running build, unless the copy is
   * current. That is several times quicker than analysing the text again.
   */
  public static void rewrite(Path original, Path copy, boolean followsCode, Format format)
      throws IOException {
    try (OpenIndex source = OpenIndex.of(original);
        Directory directory = new MMapDirectory(copy)) {
      String stamp = madeFrom(stampOf(source.directory())) + Build.RUNNING.fingerprint();
      if (!isCurrent(directory, stamp, followsCode)) {
        System.err.println("Writing the index " + copy.getFileName());
        write(directory, format, stamp, writer -> writer.addIndexes(source.segments()));
      }
    }
  }

  private static boolean isCurrent(Directory directory, String stamp, boolean followsCode)
      throws IOException {
    String found = stampOf(directory);
    return followsCode ? found.equals(stamp) : found.startsWith(madeFrom(stamp));
  }

  /** Returns a stamp without the name of the code that wrote the index. */
  private static String madeFrom(String stamp) {
    return stamp.substring(0, stamp.lastIndexOf(BY) + BY.length());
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
}
