package org.eliaspostings.lucene.postings;

import java.io.IOException;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/** The postings of an open segment. It turns a dictionary's entries into enums. */
public record SegmentPostings(SegmentInputs files, FormatVersion version, int maxDoc) {
  public BlockEntries newEntries(FieldShape stored, PageBuffer block) {
    return version.newEntries(stored, maxDoc, block);
  }

  /** Opens a term of the block in hand. */
  public ImpactsEnum open(
      FieldShape stored, BlockEntries entries, int index, @Nullable PostingsEnum reuse, int flags)
      throws IOException {
    EliasPostingsEnum postings = enumFor(stored, reuse, flags);
    try {
      entries.read(index, flags, postings.term());
      postings.reset();
    } catch (CorruptPageException e) {
      throw files.corrupt(e);
    }
    return postings;
  }

  /** Opens a term whose entry was read before. */
  public ImpactsEnum open(
      FieldShape stored, TermEntry term, @Nullable PostingsEnum reuse, int flags)
      throws IOException {
    EliasPostingsEnum postings = enumFor(stored, reuse, flags);
    try {
      if (term.unread == null) {
        postings.term().copyFrom(term);
      } else {
        term.unread.read(stored, maxDoc, flags, postings.term());
      }
      postings.reset();
    } catch (CorruptPageException e) {
      throw files.corrupt(e);
    }
    return postings;
  }

  private EliasPostingsEnum enumFor(FieldShape stored, @Nullable PostingsEnum reuse, int flags) {
    return reuse instanceof EliasPostingsEnum old && old.canRead(files, stored, flags)
        ? old
        : new EliasPostingsEnum(files, version, stored, flags);
  }
}
