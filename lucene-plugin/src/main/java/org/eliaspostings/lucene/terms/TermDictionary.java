package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.apache.lucene.index.TermsEnum;
import org.eliaspostings.lucene.store.FileSource;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.terms.TokenTable;

/**
 * The sorted terms of one field, apart from any postings. A term's ordinal is its place, from 0.
 */
public final class TermDictionary {
  /** The first version of the postings whose index of blocks counts their terms. */
  public static final int ORDINALS_VERSION = 3;

  final FileSource files;
  final DictionaryRoot root;
  final boolean hasOrdinals;

  private final TokenTables tables;

  /** Opens a dictionary, given the tables that the small ones in the same files share. */
  public TermDictionary(
      FileSource files, DictionaryRoot root, boolean hasOrdinals, TokenTables shared) {
    this.files = files;
    this.root = root;
    this.hasOrdinals = hasOrdinals;
    tables = shared.orOwn(root);
  }

  /** Tells whether it caches token tables, and so is worth keeping between uses. */
  public boolean hasOwnTables() {
    return !tables.isShared();
  }

  public FileSource files() {
    return files;
  }

  public DictionaryRoot root() {
    return root;
  }

  /** Returns an enum of terms and ordinals, without statistics or postings. */
  public TermsEnum iterator() {
    return new SeekingEnum(this, null);
  }

  /** Returns the table that a block names. */
  TokenTable table(long number, PageFile file) throws IOException {
    if (number == 0) {
      return TokenTable.RAW;
    }
    long[] starts = root.tables();
    if (number < 0 || number > starts.length) {
      throw new CorruptPageException("a block names table " + number + " of " + starts.length);
    }
    return tables.get((int) number - 1, starts[(int) number - 1], file);
  }
}
