package org.eliaspostings.lucene.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexInput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/** Records what is read from the files that hold Elias104's pages. Not for several threads. */
public final class WatchedDirectory extends FilterDirectory {
  public static final String DOCS = "edo";
  public static final String POSITIONS = "epo";
  public static final String EXTRAS = "epa";
  public static final List<String> PAGE_FILES = List.of(DOCS, POSITIONS, EXTRAS);

  private final Map<String, Long> bytesRead = new TreeMap<>();
  private final Map<String, byte[]> lastBlocks = new TreeMap<>();
  private final List<String> prefetches = new ArrayList<>();

  public WatchedDirectory(Directory in) {
    super(in);
  }

  public void forget() {
    bytesRead.clear();
    lastBlocks.clear();
    prefetches.clear();
  }

  /** Returns how many bytes were read, by file extension. */
  public Map<String, Long> bytesRead() {
    return bytesRead;
  }

  /** Returns the bytes of the last bulk read, by file extension. */
  public Map<String, byte[]> lastBlocks() {
    return lastBlocks;
  }

  /** Returns the file extension of each prefetch. */
  public List<String> prefetches() {
    return prefetches;
  }

  @Override
  public IndexInput openInput(String name, IOContext context) throws IOException {
    IndexInput input = super.openInput(name, context);
    String extension = IndexFileNames.getExtension(name);
    return extension != null && PAGE_FILES.contains(extension)
        ? new Watched(extension, input)
        : input;
  }

  private final class Watched extends FilterIndexInput {
    private final String extension;

    Watched(String extension, IndexInput in) {
      super(in.toString(), in);
      this.extension = extension;
    }

    @Override
    public byte readByte() throws IOException {
      bytesRead.merge(extension, 1L, Long::sum);
      return in.readByte();
    }

    @Override
    public void readBytes(byte[] bytes, int offset, int length) throws IOException {
      in.readBytes(bytes, offset, length);
      bytesRead.merge(extension, (long) length, Long::sum);
      lastBlocks.put(extension, Arrays.copyOfRange(bytes, offset, offset + length));
    }

    @Override
    public void prefetch(long offset, long length) {
      prefetches.add(extension);
    }

    @Override
    public IndexInput clone() {
      return new Watched(extension, in.clone());
    }
  }
}
