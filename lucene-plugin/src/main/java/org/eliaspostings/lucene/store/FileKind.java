package org.eliaspostings.lucene.store;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** The files of the format, and their headers. */
public enum FileKind {
  /** The lengths of the other files, and a summary of each field. */
  META("edm", "Meta"),
  /** Docs, freqs and skip data, and all of a term with few positions. */
  DOCS("edo", "Docs"),
  POSITIONS("epo", "Positions"),
  /** Offsets and payloads. */
  EXTRAS("epa", "Extras"),
  /** Blocks of terms with their tiny lists, and the token tables. */
  TERMS("etm", "Terms"),
  /** The keys that find a block. */
  INDEX("eti", "Index");

  public static final String FORMAT_NAME = "Elias104";

  public static final int FIRST_VERSION = 1;
  public static final int VERSION = 3;

  /** Tells operators, through their servers' segment listings, which segments need our jars. */
  public static final String SEGMENT_LABEL = "elias.postings_format";

  private final String extension;
  private final String header;

  FileKind(String extension, String header) {
    this.extension = extension;
    this.header = FORMAT_NAME + header;
  }

  /** Returns the files whose lengths the meta file of a version lists, in its order. */
  static List<FileKind> listedIn(int version) {
    return version == FIRST_VERSION
        ? List.of(DOCS, POSITIONS, EXTRAS)
        : List.of(DOCS, POSITIONS, EXTRAS, TERMS, INDEX);
  }

  public String fileName(SegmentInfo segment, String suffix) {
    return IndexFileNames.segmentFileName(segment.name, suffix, extension);
  }

  void writeHeader(DataOutput out, SegmentWriteState state) throws IOException {
    CodecUtil.writeIndexHeader(
        out, header, VERSION, state.segmentInfo.getId(), state.segmentSuffix);
  }

  /** Returns the file's version, which must lie in the given range. */
  public int checkHeader(DataInput in, SegmentReadState state, int oldest, int newest)
      throws IOException {
    return CodecUtil.checkIndexHeader(
        in, header, oldest, newest, state.segmentInfo.getId(), state.segmentSuffix);
  }
}
