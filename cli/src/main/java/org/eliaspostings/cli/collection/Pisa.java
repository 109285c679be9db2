package org.eliaspostings.cli.collection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * A binary collection of PISA or ds2i: NAME.docs and, where they exist, NAME.freqs and NAME.sizes.
 * A list's term is its number in decimal, counted from 0.
 */
public final class Pisa {
  private static final String DOCS_EXTENSION = ".docs";

  private final Sequences docs;
  private final @Nullable Sequences freqs;
  private final SpilledCollection collection;
  private final int documentCount;

  private Pisa(Sequences docs, @Nullable Sequences freqs, SpilledCollection collection)
      throws IOException {
    this.docs = docs;
    this.freqs = freqs;
    this.collection = collection;
    documentCount = readDocumentCount(docs);
  }

  /** Whether the file is named like a collection's doc IDs. */
  public static boolean matches(Path path) {
    return Files.isRegularFile(path) && path.toString().endsWith(DOCS_EXTENSION);
  }

  /**
   * Writes the collection into an empty directory as an index of one segment, with the field {@link
   * CollectionIndex#TEXT_FIELD}. The directory also holds temporary files meanwhile.
   */
  public static void index(Path docsFile, Directory directory, Codec codec, Terminal terminal)
      throws IOException {
    Path freqsFile = sibling(docsFile, ".freqs");
    Path sizesFile = sibling(docsFile, ".sizes");
    CollectionSegment.Reader reader =
        collection -> {
          try (Sequences docs = new Sequences(docsFile);
              Sequences freqs = freqsFile == null ? null : new Sequences(freqsFile);
              Sequences sizes = sizesFile == null ? null : new Sequences(sizesFile);
              Progress progress = terminal.progress("Reading PISA", Files.size(docsFile))) {
            Pisa pisa = new Pisa(docs, freqs, collection);
            if (sizes != null) {
              pisa.readSizes(sizes);
            }
            pisa.readLists(progress);
          }
        };
    CollectionSegment.index(docsFile, reader, freqsFile != null, directory, codec, terminal);
  }

  private static @Nullable Path sibling(Path docsFile, String extension) {
    String name = docsFile.toString();
    Path file = Path.of(name.substring(0, name.length() - DOCS_EXTENSION.length()) + extension);
    // A broken link is an error to report, not an absent file.
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? file : null;
  }

  private static int readDocumentCount(Sequences docs) throws IOException {
    if (docs.atEnd()) {
      throw docs.error("the file is empty");
    }
    if (docs.next() != 1) {
      throw docs.error("not a PISA collection: it must start with the sequence [document count]");
    }
    long count = docs.next();
    if (count > IndexWriter.MAX_DOCS) {
      throw docs.error(
          "the document count of " + count + " is over Lucene's limit of " + IndexWriter.MAX_DOCS);
    }
    return (int) count;
  }

  private void readSizes(Sequences sizes) throws IOException {
    long count = sizes.begin();
    if (count != documentCount) {
      throw sizes.error(count + " lengths do not match the document count of " + documentCount);
    }
    BytesRef noName = new BytesRef();
    for (int doc = 0; doc < documentCount; doc++) {
      collection.addDocument(doc, (int) Math.min(sizes.next(), Integer.MAX_VALUE), noName);
    }
    if (!sizes.atEnd()) {
      throw sizes.error("more data follows the document lengths");
    }
  }

  private void readLists(Progress progress) throws IOException {
    for (long list = 0; !docs.atEnd(); list++) {
      long length = docs.begin();
      if (freqs != null) {
        long freqCount = freqs.begin();
        if (freqCount != length) {
          throw freqs.error(
              "list " + list + " has " + freqCount + " freqs for " + length + " docs");
        }
      }
      readList(list, length);
      progress.stepBy((length + 1) * Integer.BYTES);
    }
    if (freqs != null && !freqs.atEnd()) {
      throw freqs.error("it has more lists than the .docs file, which may be truncated");
    }
    collection.reserveDocuments(documentCount);
  }

  private void readList(long list, long length) throws IOException {
    long previous = -1;
    for (long i = 0; i < length; i++) {
      long doc = docs.next();
      if (doc >= documentCount) {
        throw docs.error(
            "list " + list + ": doc ID " + doc + " is past the document count of " + documentCount);
      }
      if (doc <= previous) {
        throw docs.error(
            "list " + list + ": doc IDs are not increasing: " + doc + " follows " + previous);
      }
      collection.addPosting((int) doc, readFreq(list));
      previous = doc;
    }
    collection.finishList(new BytesRef(Long.toString(list)));
  }

  private int readFreq(long list) throws IOException {
    if (freqs == null) {
      return 1;
    }
    long freq = freqs.next();
    if (freq == 0 || freq > Integer.MAX_VALUE) {
      throw freqs.error(
          "list " + list + ": a freq of " + freq + " is not from 1 to " + Integer.MAX_VALUE);
    }
    return (int) freq;
  }
}
