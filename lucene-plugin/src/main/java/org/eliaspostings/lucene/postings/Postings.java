package org.eliaspostings.lucene.postings;

import java.io.IOException;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.jspecify.annotations.Nullable;

/** Turns a dictionary's entries into enums. */
public final class Postings {
  private Postings() {}

  public static ImpactsEnum open(
      SegmentInputs files,
      FieldShape stored,
      EliasTermState term,
      @Nullable PostingsEnum reuse,
      int flags)
      throws IOException {
    EliasPostingsEnum postings =
        reuse instanceof EliasPostingsEnum old && old.canRead(files, stored, flags)
            ? old
            : new EliasPostingsEnum(files, stored, flags);
    postings.reset(term);
    return postings;
  }
}
