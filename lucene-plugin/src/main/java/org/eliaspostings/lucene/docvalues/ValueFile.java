package org.eliaspostings.lucene.docvalues;

import static org.eliaspostings.lucene.docvalues.ValueSegments.VERSION;

import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.lucene.store.FileKind;

/** The files that the doc values add to Lucene's, and their headers. */
enum ValueFile {
  /** Where each sorted field's dictionary is. */
  META("evm", "ValuesMeta"),
  /** The blocks and token tables of the fields that keep their own dictionary. */
  TERMS("evt", "ValuesTerms"),
  /** The keys and ordinals that find those blocks. */
  INDEX("evi", "ValuesIndex");

  private final String extension;
  private final String header;

  ValueFile(String extension, String header) {
    this.extension = extension;
    this.header = FileKind.FORMAT_NAME + header;
  }

  /** Returns the file that does the job of one of the postings' dictionary. */
  static ValueFile like(FileKind kind) {
    assert DictionaryFiles.KINDS.contains(kind) : kind;
    return kind == FileKind.TERMS ? TERMS : INDEX;
  }

  String fileName(SegmentReadState state) {
    return IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, extension);
  }

  IndexOutput create(SegmentWriteState state) throws IOException {
    return state.directory.createOutput(
        IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, extension),
        state.context);
  }

  void writeHeader(IndexOutput out, SegmentWriteState state) throws IOException {
    CodecUtil.writeIndexHeader(
        out, header, VERSION, state.segmentInfo.getId(), state.segmentSuffix);
  }

  void checkHeader(DataInput in, SegmentReadState state) throws IOException {
    CodecUtil.checkIndexHeader(
        in, header, VERSION, VERSION, state.segmentInfo.getId(), state.segmentSuffix);
  }
}
