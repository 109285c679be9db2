package org.eliaspostings.bench.data;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;

/** An index, open for reading. */
public record OpenIndex(Directory directory, DirectoryReader reader) implements Closeable {
  /** Maps the index in a folder. */
  public static OpenIndex of(Path folder) throws IOException {
    return of(new MMapDirectory(folder));
  }

  /** Opens the index in a directory, which is closed with it. */
  public static OpenIndex of(Directory directory) throws IOException {
    return new OpenIndex(directory, DirectoryReader.open(directory));
  }

  /** Returns the segments, as a merge takes them. */
  public CodecReader[] segments() {
    return reader.leaves().stream()
        .map(leaf -> (CodecReader) leaf.reader())
        .toArray(CodecReader[]::new);
  }

  /** Returns the field of an index that has one segment. */
  public Terms field() throws IOException {
    return Terms.getTerms(reader.leaves().getFirst().reader(), Corpus.FIELD);
  }

  /** Returns the terms of an index that has one segment. */
  public TermsEnum terms() throws IOException {
    return field().iterator();
  }

  /** Returns a searcher without a query cache. */
  public IndexSearcher searcher() {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** Returns the size of the files that the postings format wrote, terms dictionary included. */
  public long postingsBytes() throws IOException {
    long bytes = 0;
    for (String file : reader.getIndexCommit().getFileNames()) {
      if (Format.COMPARED.stream().anyMatch(format -> file.contains("_" + format.label() + "_"))) {
        bytes += directory.fileLength(file);
      }
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, directory);
  }
}
