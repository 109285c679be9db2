package org.eliaspostings.lucene.format;

import java.io.IOException;
import org.apache.lucene.codecs.BlockTermState;
import org.apache.lucene.codecs.PostingsReaderBase;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.IndexInput;
import org.jspecify.annotations.Nullable;

/** Turns the dictionary's entries into enums. */
final class EliasPostingsReader extends PostingsReaderBase {
  private final int maxDoc;
  private final SegmentInputs files;

  EliasPostingsReader(SegmentReadState state) throws IOException {
    maxDoc = state.segmentInfo.maxDoc();
    files = new SegmentInputs(state);
  }

  @Override
  public void init(IndexInput termsIn, SegmentReadState state) throws IOException {
    FileKind.TERMS.checkHeader(termsIn, state);
  }

  @Override
  public BlockTermState newTermState() {
    return new EliasTermState();
  }

  @Override
  public void decodeTerm(DataInput in, FieldInfo field, BlockTermState state, boolean absolute)
      throws IOException {
    var term = (EliasTermState) state;
    if (absolute) {
      term.startBlock();
    }
    TermMetadata.read(in, FieldShape.of(field), maxDoc, term);
  }

  @Override
  public PostingsEnum postings(
      FieldInfo field, BlockTermState state, @Nullable PostingsEnum reuse, int flags)
      throws IOException {
    FieldShape stored = FieldShape.of(field);
    EliasPostingsEnum postings =
        reuse instanceof EliasPostingsEnum old && old.canRead(files, stored, flags)
            ? old
            : new EliasPostingsEnum(files, stored, flags);
    postings.reset((EliasTermState) state);
    return postings;
  }

  @Override
  public ImpactsEnum impacts(FieldInfo field, BlockTermState state, int flags) throws IOException {
    var postings = new EliasPostingsEnum(files, FieldShape.of(field), flags);
    postings.reset((EliasTermState) state);
    return postings;
  }

  @Override
  public void checkIntegrity() throws IOException {
    files.checkIntegrity();
  }

  @Override
  public void close() throws IOException {
    files.close();
  }

  @Override
  public String toString() {
    return FileKind.FORMAT_NAME;
  }
}
