package org.eliaspostings.cli.collection;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.TrackingDirectoryWrapper;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.OfflineSorter;
import org.apache.lucene.util.OfflineSorter.ByteSequencesReader;

/** Temporary files inside a directory, which are all closed and deleted together. */
final class Scratch implements Closeable {
  private static final String PREFIX = "scratch";

  private final TrackingDirectoryWrapper directory;
  private final List<Closeable> open = new ArrayList<>();

  Scratch(Directory directory) {
    this.directory = new TrackingDirectoryWrapper(directory);
  }

  IndexOutput create() throws IOException {
    return track(directory.createTempOutput(PREFIX, "spill", IOContext.DEFAULT));
  }

  /** Ends the writing of a file and opens it for reading. */
  IndexInput reopen(IndexOutput written) throws IOException {
    written.close();
    return track(directory.openInput(written.getName(), IOContext.DEFAULT));
  }

  OfflineSorter sorter(Comparator<BytesRef> order) {
    return new OfflineSorter(
        directory,
        PREFIX,
        order,
        OfflineSorter.BufferSize.megabytes(8),
        OfflineSorter.MAX_TEMPFILES,
        -1,
        null,
        0);
  }

  ByteSequencesReader records(String name) throws IOException {
    return track(new ByteSequencesReader(directory.openChecksumInput(name), name));
  }

  private <T extends Closeable> T track(T file) {
    open.add(file);
    return file;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(
        () -> IOUtils.close(open),
        () -> IOUtils.deleteFiles(directory, directory.getCreatedFiles()));
  }
}
