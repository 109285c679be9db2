package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.postings.BlockEntries;
import org.eliaspostings.lucene.postings.TermEntry;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.terms.TermBlock;
import org.jspecify.annotations.Nullable;

/**
 * What an enum tells of its current term, however it got there. Most enums make one look-up, which
 * often fails by the field's range or comes with a state; so each part is made on first use.
 */
abstract sealed class BlockTermsEnum extends BaseTermsEnum permits SeekingEnum, IntersectingEnum {
  private static final byte[] NO_BYTES = {};

  final TermDictionary dictionary;

  /** It is null for doc values, which have no postings. */
  final @Nullable FieldTerms field;

  final BytesRef term = new BytesRef();

  /** A copy of what is sought, with the spare bytes that the index needs. */
  byte[] target = NO_BYTES;

  /** Whether the current term came with its {@link #state}, and is not the block's. */
  boolean isAdopted;

  private @Nullable BlockReader blocks;
  private @Nullable TermEntry state;

  BlockTermsEnum(TermDictionary dictionary, @Nullable FieldTerms field) {
    this.dictionary = dictionary;
    this.field = field;
  }

  final BlockReader blocks() throws IOException {
    if (blocks == null) {
      blocks = new BlockReader(dictionary);
    }
    return blocks;
  }

  final TermEntry state() {
    if (state == null) {
      state = new TermEntry();
    }
    return state;
  }

  /** Makes room in {@link #target}, and forgets what it held. */
  final void reserveTarget(int length) {
    if (target.length < length + Long.BYTES) {
      target = new byte[length + length / 4 + 2 * Long.BYTES];
    }
  }

  final void setTarget(BytesRef sought) {
    reserveTarget(sought.length);
    System.arraycopy(sought.bytes, sought.offset, target, 0, sought.length);
  }

  /** Makes the text's term the current one. */
  final BytesRef take(TermBlock text) {
    // Storing a reference costs the collector's barrier, and the array seldom changes.
    if (term.bytes != text.term()) {
      term.bytes = text.term();
    }
    term.length = text.length();
    return term;
  }

  @Override
  public final BytesRef term() {
    return term;
  }

  @Override
  public final int docFreq() throws IOException {
    try {
      return isAdopted
          ? state().docFreq
          : blocks().entries(indexed()).docFreq(blocks().text.index());
    } catch (CorruptPageException e) {
      throw dictionary.files.corrupt(e);
    }
  }

  @Override
  public final long totalTermFreq() throws IOException {
    try {
      return isAdopted
          ? state().totalTermFreq
          : blocks().entries(indexed()).totalTermFreq(blocks().text.index());
    } catch (CorruptPageException e) {
      throw dictionary.files.corrupt(e);
    }
  }

  @Override
  public final PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
    return open(reuse, flags);
  }

  @Override
  public final ImpactsEnum impacts(int flags) throws IOException {
    return open(null, flags);
  }

  private ImpactsEnum open(@Nullable PostingsEnum reuse, int flags) throws IOException {
    FieldTerms indexed = indexed();
    if (isAdopted) {
      return indexed.postings.open(indexed.shape, state(), reuse, flags);
    }
    try {
      BlockEntries entries = blocks().entries(indexed);
      return indexed.postings.open(indexed.shape, entries, blocks().text.index(), reuse, flags);
    } catch (CorruptPageException e) {
      throw dictionary.files.corrupt(e);
    }
  }

  @Override
  public final TermState termState() throws IOException {
    if (field == null) {
      return super.termState();
    }
    try {
      return isAdopted ? state().clone() : blocks().entries(field).snapshot(blocks().text.index());
    } catch (CorruptPageException e) {
      throw dictionary.files.corrupt(e);
    }
  }

  private FieldTerms indexed() {
    if (field == null) {
      throw new UnsupportedOperationException("the terms of doc values have no postings");
    }
    return field;
  }

  final void requireOrdinals() {
    if (!dictionary.hasOrdinals) {
      throw new UnsupportedOperationException("terms have ordinals from version 3 of Elias104 on");
    }
  }

  @Override
  public long ord() throws IOException {
    requireOrdinals();
    try {
      return blocks().ordinal();
    } catch (CorruptPageException e) {
      throw dictionary.files.corrupt(e);
    }
  }
}
