package org.eliaspostings.lucene.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.FileDataHint;
import org.apache.lucene.store.FileTypeHint;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.page.CorruptPageException;

/** The open files of a segment, with their headers and lengths checked. */
final class SegmentInputs implements Closeable {
  private final Map<FileKind, IndexInput> inputs = new EnumMap<>(FileKind.class);
  private final String metaName;
  private int maxPageBytes;

  SegmentInputs(SegmentReadState state) throws IOException {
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
    try (ChecksumIndexInput meta = state.directory.openChecksumInput(metaName)) {
      Throwable failure = null;
      try {
        FileKind.META.checkHeader(meta, state);
        maxPageBytes = meta.readVInt();
        for (FileKind kind : List.of(FileKind.DOCS, FileKind.POSITIONS, FileKind.EXTRAS)) {
          lengths.put(kind, meta.readVLong());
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
    IOContext context =
        kind == FileKind.DOCS
            ? state.context.withHints(FileTypeHint.DATA, FileDataHint.POSTINGS)
            : state.context.withHints(FileTypeHint.DATA);
    IndexInput in =
        state.directory.openInput(kind.fileName(state.segmentInfo, state.segmentSuffix), context);
    inputs.put(kind, in);
    kind.checkHeader(in, state);
    CodecUtil.retrieveChecksum(in, length);
  }

  /** Returns a clone of a file that a term points into. */
  IndexInput cloneOf(FileKind kind) throws CorruptIndexException {
    IndexInput in = inputs.get(kind);
    if (in == null) {
      throw new CorruptIndexException("a term points into a missing file of " + kind, metaName);
    }
    return in.clone();
  }

  /** Checks the length of a page with no natural bound, before anything is allocated for it. */
  int checkPageLength(long length) {
    if (length < 0 || length > maxPageBytes) {
      throw new CorruptPageException(
          "a page of " + length + " bytes is longer than the segment's longest, " + maxPageBytes);
    }
    return (int) length;
  }

  CorruptIndexException corrupt(CorruptPageException cause) {
    return new CorruptIndexException(cause.getMessage(), "the postings of " + metaName, cause);
  }

  void checkIntegrity() throws IOException {
    for (IndexInput in : inputs.values()) {
      CodecUtil.checksumEntireFile(in);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(inputs.values());
  }
}
