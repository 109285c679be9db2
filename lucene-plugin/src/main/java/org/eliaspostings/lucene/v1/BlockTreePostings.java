package org.eliaspostings.lucene.v1;

import static org.eliaspostings.lucene.store.FileKind.FIRST_VERSION;

import java.io.IOException;
import org.apache.lucene.codecs.BlockTermState;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsReaderBase;
import org.apache.lucene.codecs.lucene103.blocktree.Lucene103BlockTreeTermsReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.lucene.postings.FieldShape;
import org.eliaspostings.lucene.postings.SegmentPostings;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.jspecify.annotations.Nullable;

/** Puts Lucene's terms dictionary on top of the postings of version 1. */
public final class BlockTreePostings extends PostingsReaderBase {
  private final int maxDoc;
  private final SegmentInputs files;
  private final SegmentPostings postings;

  private BlockTreePostings(int maxDoc, SegmentInputs files) {
    this.maxDoc = maxDoc;
    this.files = files;
    postings = new SegmentPostings(files, new FirstVersion(), maxDoc);
  }

  /** Returns a reader that closes the files with itself. */
  public static FieldsProducer open(SegmentReadState state, SegmentInputs files)
      throws IOException {
    return new Lucene103BlockTreeTermsReader(
        new BlockTreePostings(state.segmentInfo.maxDoc(), files), state);
  }

  @Override
  public void init(IndexInput termsIn, SegmentReadState state) throws IOException {
    FileKind.TERMS.checkHeader(termsIn, state, FIRST_VERSION, FIRST_VERSION);
  }

  @Override
  public BlockTermState newTermState() {
    return new BlockTreeEntry();
  }

  @Override
  public void decodeTerm(DataInput in, FieldInfo field, BlockTermState state, boolean absolute)
      throws IOException {
    var entry = (BlockTreeEntry) state;
    if (absolute) {
      entry.startBlock();
    }
    entry.read(in, FieldShape.of(field), maxDoc);
  }

  @Override
  public PostingsEnum postings(
      FieldInfo field, BlockTermState state, @Nullable PostingsEnum reuse, int flags)
      throws IOException {
    return postings.open(FieldShape.of(field), (BlockTreeEntry) state, reuse, flags);
  }

  @Override
  public ImpactsEnum impacts(FieldInfo field, BlockTermState state, int flags) throws IOException {
    return postings.open(FieldShape.of(field), (BlockTreeEntry) state, null, flags);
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
