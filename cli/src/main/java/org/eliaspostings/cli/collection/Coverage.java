package org.eliaspostings.cli.collection;

import java.util.Locale;
import java.util.Optional;

/**
 * How much of its collection a CIFF file holds.
 *
 * @param file what messages call the file
 * @param lists the lists in the file
 * @param totalLists the collection's, as the header states them
 * @param indexedLength the average document length that Lucene works out from the lists
 * @param statedLength the average that the file states; 0 if it states none
 */
public record Coverage(
    String file, int lists, long totalLists, double indexedLength, double statedLength) {
  /** A whole export may state lengths that count stop words, or that come from rounded norms. */
  private static final double LEAST_SHARE_OF_LENGTH = 0.9;

  /** Why BM25 will rank wrongly on the index, if it will. */
  public Optional<String> warning() {
    boolean tooShort = indexedLength < LEAST_SHARE_OF_LENGTH * statedLength;
    if (lists >= totalLists && !tooShort) {
      return Optional.empty();
    }
    String finding =
        lists < totalLists
            ? String.format(
                Locale.ROOT, "is a partial export, with %,d of %,d lists", lists, totalLists)
            : "its lists fall short of its document lengths, as in a partial export";
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s: %s. Lucene takes the average document length and the document count from the"
                + " lists, which gives an average of %.1f%s, so BM25 will rank wrongly; convert a"
                + " complete export to search it",
            file,
            finding,
            indexedLength,
            statedLength > 0 ? String.format(Locale.ROOT, " instead of %.1f", statedLength) : ""));
  }
}
