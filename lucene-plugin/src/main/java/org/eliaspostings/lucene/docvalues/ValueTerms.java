package org.eliaspostings.lucene.docvalues;

import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.terms.TermDictionary;
import org.jspecify.annotations.Nullable;

/** One iterator's look-ups in a field's dictionary. A field without values has none. */
final class ValueTerms {
  private final @Nullable TermDictionary dictionary;
  private @Nullable TermsEnum lookups;

  ValueTerms(@Nullable TermDictionary dictionary) {
    this.dictionary = dictionary;
  }

  boolean isShared() {
    return dictionary != null
        && dictionary.files() instanceof DictionaryFiles files
        && files.isShared;
  }

  long size() {
    return dictionary == null ? 0 : dictionary.root().size();
  }

  TermsEnum iterator() throws IOException {
    // TermsEnum.EMPTY would refuse to tell its ordinal.
    return dictionary == null ? DocValues.emptySorted().termsEnum() : dictionary.iterator();
  }

  BytesRef term(long ordinal) throws IOException {
    TermsEnum terms = lookups();
    terms.seekExact(ordinal);
    return terms.term();
  }

  /** Returns a term's ordinal; or, if it is absent, -1 less the ordinal that it would have. */
  long ordinal(BytesRef term) throws IOException {
    TermsEnum terms = lookups();
    return terms.seekCeil(term) == TermsEnum.SeekStatus.FOUND ? terms.ord() : -1 - terms.ord();
  }

  private TermsEnum lookups() throws IOException {
    if (lookups == null) {
      lookups = iterator();
    }
    return lookups;
  }
}
