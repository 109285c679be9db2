package org.eliaspostings.lucene.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.lucene.compat.Compat;
import org.eliaspostings.page.bits.CorruptPageException;

/** The open files of a segment, with their headers and lengths checked. */
public final class SegmentInputs implements FileSource, Closeable {
  private static final byte[] NO_BYTES = {};

  private final Map<FileKind, IndexInput> inputs = new EnumMap<>(FileKind.class);
  private final String metaName;
  private int version;
  private int maxPageBytes;
  private byte[] summaries = NO_BYTES;

  public SegmentInputs(SegmentReadState state) throws IOException {
    metaName = FileKind.META.fileName(state.segmentInfo, state.segmentSuffix);
    try {
      for (Map.Entry<FileKind, Long> file : readMeta(state).entrySet()) {
        if (file.getValue() != 0) {
          open(file.getKey(), file.getValue(), state);
        }
      }
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(inputs.values());
      throw failure;
    }
  }

  private Map<FileKind, Long> readMeta(SegmentReadState state) throws IOException {
    Map<FileKind, Long> lengths = new EnumMap<>(FileKind.class);
    try (ChecksumIndexInput meta = Compat.openChecksumInput(state.directory, metaName)) {
      Throwable failure = null;
      try {
        version = FileKind.META.checkHeader(meta, state, FileKind.FIRST_VERSION, FileKind.VERSION);
        maxPageBytes = meta.readVInt();
        for (FileKind kind : FileKind.listedIn(version)) {
          lengths.put(kind, meta.readVLong());
        }
        if (version != FileKind.FIRST_VERSION) {
          long left = meta.length() - CodecUtil.footerLength() - meta.getFilePointer();
          summaries = new byte[Math.toIntExact(left)];
          meta.readBytes(summaries, 0, summaries.length);
        }
      } catch (IOException | RuntimeException e) {
        failure = e;
      }
      // Throws the failure too, after telling a damaged file from one of a newer version.
      CodecUtil.checkFooter(meta, failure);
    }
    return lengths;
  }

  private void open(FileKind kind, long length, SegmentReadState state) throws IOException {
    IOContext context = Compat.dataContext(state.context);
    if (kind == FileKind.DOCS) {
      context = Compat.postingsContext(state.context);
    } else if (kind == FileKind.INDEX) {
      context = Compat.indexContext(state.context);
    }
    IndexInput in =
        state.directory.openInput(kind.fileName(state.segmentInfo, state.segmentSuffix), context);
    inputs.put(kind, in);
    kind.checkHeader(in, state, version, version);
    if (length < CodecUtil.footerLength()) {
      throw new CorruptIndexException("a file of " + kind + " has " + length + " bytes", metaName);
    }
    CodecUtil.retrieveChecksum(in, length);
  }

  /** Returns the format version that the files were written in. */
  public int version() {
    return version;
  }

  /** Hands over the fields' summaries, whose checksum was right, and lets go of them. */
  public byte[] takeSummaries() {
    byte[] taken = summaries;
    summaries = NO_BYTES;
    return taken;
  }

  @Override
  public IndexInput cloneOf(FileKind kind) throws CorruptIndexException {
    IndexInput in = inputs.get(kind);
    if (in == null) {
      throw new CorruptIndexException("a pointer leads into a missing file of " + kind, metaName);
    }
    return in.clone();
  }

  /** Checks the length of a page with no natural bound, before anything is allocated for it. */
  public int checkPageLength(long length) {
    if (length < 0 || length > maxPageBytes) {
      throw new CorruptPageException(
          "a page of " + length + " bytes is longer than the segment's longest, " + maxPageBytes);
    }
    return (int) length;
  }

  @Override
  public CorruptIndexException corrupt(CorruptPageException cause) {
    return new CorruptIndexException(cause.getMessage(), "the postings of " + metaName, cause);
  }

  public void checkIntegrity() throws IOException {
    for (IndexInput in : inputs.values()) {
      CodecUtil.checksumEntireFile(in);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(inputs.values());
  }
}
