package org.eliaspostings.bench.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;

/** A memory-mapped directory in a new folder, which goes when it is closed. */
public final class ScratchDirectory extends MMapDirectory {
  /** Makes the folder beside a file of the workspace. */
  public ScratchDirectory(Path sibling) throws IOException {
    super(Files.createTempDirectory(sibling.toAbsolutePath().getParent(), "scratch"));
  }

  /** Does nothing: the disk's delays would hide the formats' cost. */
  @Override
  public void sync(Collection<String> names) {}

  @Override
  public void syncMetaData() {}

  @Override
  public synchronized void close() throws IOException {
    super.close();
    IOUtils.rm(directory);
  }
}
