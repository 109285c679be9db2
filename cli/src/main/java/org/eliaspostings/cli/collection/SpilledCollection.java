package org.eliaspostings.cli.collection;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.NumericUtils;
import org.eliaspostings.cli.index.TermText;
import org.eliaspostings.cli.io.InputException;

/**
 * What a reader found in a collection, parked on disk. Lists and documents may come in any order.
 * The heap holds one bit for each document.
 */
final class SpilledCollection {
  /** Lucene's term dictionary and its checks each keep a bit for every document, as we do. */
  private static final int HEAP_BITS_PER_DOCUMENT = 6;

  private final Path source;
  private final Scratch scratch;
  private final SpilledField text;
  private final SortedEntries lengthsByDocAndName;
  private final SortedEntries docsByName;
  private final BytesRefBuilder docAndName = new BytesRefBuilder();
  private FixedBitSet docsWithPostings = new FixedBitSet(0);
  private int documentCount;
  private boolean hasLengths;
  private boolean hasNames;

  SpilledCollection(Path source, Scratch scratch) throws IOException {
    this.source = source;
    this.scratch = scratch;
    text = new SpilledField(scratch);
    lengthsByDocAndName = new SortedEntries(scratch);
    docsByName = new SortedEntries(scratch);
  }

  /** Makes the collection at least this many documents long. */
  void reserveDocuments(int count) {
    if (count <= documentCount) {
      return;
    }
    if (count > docsWithPostings.length()) {
      long needed = (long) count * HEAP_BITS_PER_DOCUMENT / Byte.SIZE;
      if (needed > Runtime.getRuntime().maxMemory()) {
        throw new InputException(
            source
                + ": "
                + count
                + " documents need a heap of more than "
                + (needed >> 20)
                + " MB; if that count is right, raise Java's -Xmx");
      }
      docsWithPostings = FixedBitSet.ensureCapacity(docsWithPostings, count);
    }
    documentCount = count;
  }

  /** Adds to the current list. The caller has checked that docs rise and freqs are positive. */
  void addPosting(int doc, int freq) throws IOException {
    reserveDocuments(doc + 1);
    docsWithPostings.set(doc);
    text.addPosting(doc, freq);
  }

  void finishList(BytesRef term) throws IOException {
    text.finishList(term);
  }

  /** Gives a document its length, and its name unless that is empty. */
  void addDocument(int doc, int length, BytesRef name) throws IOException {
    reserveDocuments(doc + 1);
    docAndName.grow(Integer.BYTES);
    docAndName.setLength(Integer.BYTES);
    NumericUtils.intToSortableBytes(doc, docAndName.bytes(), 0);
    docAndName.append(name);
    lengthsByDocAndName.add(docAndName.get(), length);
    hasLengths = true;
    if (name.length > 0) {
      docsByName.add(name, doc);
      hasNames = true;
    }
  }

  int documentCount() {
    return documentCount;
  }

  boolean hasLengths() {
    return hasLengths;
  }

  boolean hasNames() {
    return hasNames;
  }

  boolean hasPostings(int doc) {
    return docsWithPostings.get(doc);
  }

  int documentsWithPostings() {
    return docsWithPostings.cardinality();
  }

  DocValuesProducer nameValues() {
    return new SpilledNames(lengthsByDocAndName, documentCount);
  }

  Terms textTerms(boolean hasFreqs) throws IOException {
    BytesRef repeated = text.repeatedTerm();
    if (repeated != null) {
      throw new InputException(
          source + ": the term " + TermText.quote(repeated) + " has two lists");
    }
    return text.terms(hasFreqs);
  }

  /** A list for each document name. Real collections do repeat names. */
  Terms nameTerms() throws IOException {
    SpilledField names = new SpilledField(scratch);
    BytesRefBuilder current = new BytesRefBuilder();
    for (SortedEntries.Cursor entry = docsByName.cursor(); entry.next(); ) {
      if (!current.get().bytesEquals(entry.key())) {
        names.finishList(current.get());
        current.copyBytes(entry.key());
      }
      names.addPosting((int) entry.value(), 1);
    }
    names.finishList(current.get());
    return names.terms(false);
  }

  /** Visits every document in order. One that was never added has no name and a length of 0. */
  void forEachDocument(DocumentVisitor visitor) throws IOException {
    int next = 0;
    for (SortedEntries.Cursor entry = lengthsByDocAndName.cursor(); entry.next(); ) {
      BytesRef key = entry.key();
      int doc = NumericUtils.sortableBytesToInt(key.bytes, key.offset);
      if (doc < next) {
        throw new InputException(source + ": document " + doc + " has two records");
      }
      while (next < doc) {
        visitor.visit(next++, 0, new BytesRef());
      }
      BytesRef name =
          new BytesRef(key.bytes, key.offset + Integer.BYTES, key.length - Integer.BYTES);
      visitor.visit(next++, (int) entry.value(), name);
    }
    while (next < documentCount) {
      visitor.visit(next++, 0, new BytesRef());
    }
  }

  interface DocumentVisitor {
    void visit(int doc, int length, BytesRef name) throws IOException;
  }
}
