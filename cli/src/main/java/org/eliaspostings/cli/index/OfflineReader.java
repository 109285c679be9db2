package org.eliaspostings.cli.index;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.StandardDirectoryReader;
import org.apache.lucene.store.Directory;

/** Reads an index outside the server whose formats it may use. */
public record OfflineReader(StandardDirectoryReader reader) implements Closeable {
  public static OfflineReader open(Directory directory) throws IOException {
    return new OfflineReader((StandardDirectoryReader) DirectoryReader.open(directory));
  }

  public List<SegmentReader> segments() {
    return reader.leaves().stream().map(leaf -> (SegmentReader) leaf.reader()).toList();
  }

  @Override
  public void close() throws IOException {
    try {
      reader.close();
    } catch (RuntimeException | LinkageError needsItsServer) {
      // k-NN's readers fail here, as they look for a running node's caches. Nothing was written
      // through them, and their files close when the command ends.
    }
  }
}
