package org.eliaspostings.lucene.format;

import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** The files of the format, and their headers. */
public enum FileKind {
  /** The lengths of the other files. */
  META("edm", "Meta"),
  /** Docs, freqs and skip data, and all of a term with few positions. */
  DOCS("edo", "Docs"),
  POSITIONS("epo", "Positions"),
  /** Offsets and payloads. */
  EXTRAS("epa", "Extras"),
  /** The dictionary's file is Lucene's, but it carries a header for our term metadata. */
  TERMS("tmd", "Terms");

  public static final String FORMAT_NAME = "Elias104";

  private static final int FIRST_VERSION = 1;
  private static final int VERSION = 1;

  private final String extension;
  private final String header;

  FileKind(String extension, String header) {
    this.extension = extension;
    this.header = FORMAT_NAME + header;
  }

  String fileName(SegmentInfo segment, String suffix) {
    return IndexFileNames.segmentFileName(segment.name, suffix, extension);
  }

  void writeHeader(DataOutput out, SegmentWriteState state) throws IOException {
    CodecUtil.writeIndexHeader(
        out, header, VERSION, state.segmentInfo.getId(), state.segmentSuffix);
  }

  void checkHeader(DataInput in, SegmentReadState state) throws IOException {
    CodecUtil.checkIndexHeader(
        in, header, FIRST_VERSION, VERSION, state.segmentInfo.getId(), state.segmentSuffix);
  }
}
