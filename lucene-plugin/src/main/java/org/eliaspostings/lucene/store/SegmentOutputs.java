package org.eliaspostings.lucene.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;

/** The files of a segment that is being written. Each is created when a field first needs it. */
public final class SegmentOutputs implements FileSink, Closeable {
  private final SegmentWriteState state;
  private final Map<FileKind, IndexOutput> outputs = new EnumMap<>(FileKind.class);
  private final ByteBuffersDataOutput summaries = new ByteBuffersDataOutput();
  private int maxPageBytes;
  private boolean closed;

  public SegmentOutputs(SegmentWriteState state) {
    this.state = state;
  }

  @Override
  public IndexOutput get(FileKind kind) throws IOException {
    IndexOutput out = outputs.get(kind);
    if (out == null) {
      String name = kind.fileName(state.segmentInfo, state.segmentSuffix);
      out = state.directory.createOutput(name, state.context);
      outputs.put(kind, out);
      kind.writeHeader(out, state);
    }
    return out;
  }

  /** Where the summary of each field goes. */
  public DataOutput summaries() {
    return summaries;
  }

  /** Notes a page with no natural bound, so that a reader can refuse a length beyond them all. */
  public void notePage(int bytes) {
    maxPageBytes = Math.max(maxPageBytes, bytes);
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try {
      IndexOutput meta = get(FileKind.META);
      meta.writeVInt(maxPageBytes);
      for (FileKind kind : FileKind.listedIn(FileKind.VERSION)) {
        IndexOutput out = outputs.get(kind);
        if (out != null) {
          CodecUtil.writeFooter(out);
        }
        meta.writeVLong(out == null ? 0 : out.getFilePointer());
      }
      summaries.copyTo(meta);
      CodecUtil.writeFooter(meta);
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(outputs.values());
      throw failure;
    }
    IOUtils.close(outputs.values());
  }
}
