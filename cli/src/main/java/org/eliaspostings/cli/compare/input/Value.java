package org.eliaspostings.cli.compare.input;

import java.util.Map;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.UnicodeUtil;
import org.eliaspostings.cli.io.InputException;

/** One value of a document's field. */
sealed interface Value {
  String field();

  /** Text, to be split into words. */
  record Text(String field, String text) implements Value {}

  /** One term, as it stands. */
  record Key(String field, String term) implements Value {}

  /** Terms as they stand, each with its freq. */
  record Weights(String field, Map<String, Integer> freqs) implements Value {}

  /** Returns a term from this line of a file, unless it is too long for Lucene. */
  static String checkTerm(String term, String file, long line) {
    int bytes = UnicodeUtil.calcUTF16toUTF8Length(term, 0, term.length());
    if (bytes > IndexWriter.MAX_TERM_LENGTH) {
      throw InputException.at(
          file,
          line,
          "a key of %s bytes is longer than Lucene's limit of %s"
              .formatted(bytes, IndexWriter.MAX_TERM_LENGTH));
    }
    return term;
  }
}
