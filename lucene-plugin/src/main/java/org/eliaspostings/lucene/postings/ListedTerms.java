package org.eliaspostings.lucene.postings;

import static org.eliaspostings.lucene.postings.ListedTermsWriter.PLACE_BITS;
import static org.eliaspostings.lucene.postings.ListedTermsWriter.WIDTH_BITS;

import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * Reads what {@link ListedTermsWriter} wrote: which of a block's terms have a list of their own,
 * and a record of fixed width for each. A record's number counts the listed terms before it.
 */
final class ListedTerms {
  private final FieldShape shape;
  private final int maxDoc;
  private final PageBuffer buffer;

  /** Has a bit for each term of the block that is listed. */
  private long mask;

  private long firstListStart;
  private int leastFirstDoc;

  // The widths of a record's fields, in their order.
  private int docFreqBits;
  private int extraFreqBits;
  private int firstDocBits;
  private int listEndBits;

  private int recordBits;
  private int recordsStart;

  ListedTerms(FieldShape shape, int maxDoc, PageBuffer buffer) {
    this.shape = shape;
    this.maxDoc = maxDoc;
    this.buffer = buffer;
  }

  void clear() {
    mask = 0;
  }

  /** Opens the records of a block of so many terms, and moves the buffer past them. */
  void open(int count) {
    mask = 0;
    long size = buffer.readGamma() - 1;
    if (size == 0) {
      return;
    }
    if (size < 0 || size > count) {
      throw new CorruptPageException(size + " of a block's " + count + " terms are listed");
    }
    readMask((int) size, count);
    firstListStart = buffer.readVarint();
    leastFirstDoc = (int) buffer.readGamma() - 1;
    docFreqBits = (int) buffer.read(WIDTH_BITS);
    extraFreqBits = shape.freqs() ? (int) buffer.read(WIDTH_BITS) : 0;
    firstDocBits = (int) buffer.read(WIDTH_BITS);
    listEndBits = (int) buffer.read(WIDTH_BITS);
    recordBits = docFreqBits + extraFreqBits + firstDocBits + listEndBits;
    recordsStart = buffer.position();
    buffer.seek(recordsStart + (int) size * recordBits);
  }

  private void readMask(int size, int count) {
    long all = -1L >>> -count;
    long found = 0;
    if (size == count) {
      found = all;
    } else if (ListedTermsWriter.listsPlaces(size, count)) {
      for (int i = 0; i < size; i++) {
        found |= 1L << buffer.read(PLACE_BITS);
      }
    } else {
      int start = buffer.position();
      buffer.seek(start + count);
      found = Bits.peekWord(buffer.bytes(), start);
    }
    if (Long.bitCount(found & all) != size) {
      throw new CorruptPageException("a block does not mark " + size + " terms as listed");
    }
    mask = found & all;
  }

  boolean has(int index) {
    return (mask >>> index & 1) != 0;
  }

  /** Counts the listed terms below an index, which may be 64. */
  int before(int index) {
    return Long.bitCount(index == Long.SIZE ? mask : Bits.low(mask, index));
  }

  private long field(int record, int offset, int width) {
    int bit = recordsStart + record * recordBits + offset;
    return Bits.low(Bits.peekWord(buffer.bytes(), bit), width);
  }

  int docFreq(int record) {
    long extraDocs = field(record, 0, docFreqBits);
    if (extraDocs >= maxDoc) {
      throw new CorruptPageException("a term has more than the " + maxDoc + " docs of its segment");
    }
    return (int) extraDocs + 1;
  }

  long totalTermFreq(int record) {
    long total = docFreq(record) + field(record, docFreqBits, extraFreqBits);
    if (total < 0) {
      throw new CorruptPageException("a term occurs more than 2^63 times");
    }
    return total;
  }

  void read(int record, TermEntry into) {
    into.docFreq = docFreq(record);
    into.totalTermFreq = totalTermFreq(record);
    if (!into.hasSkipData()) {
      long doc = leastFirstDoc + field(record, docFreqBits + extraFreqBits, firstDocBits);
      if (doc < 0 || doc >= maxDoc) {
        throw new CorruptPageException("a term starts at doc " + doc + " of " + maxDoc);
      }
      into.firstDoc = (int) doc;
    }
    long start = record == 0 ? 0 : listEnd(record - 1);
    into.listStart = firstListStart + start;
    into.listLength = listEnd(record) - start;
  }

  private long listEnd(int record) {
    return field(record, recordBits - listEndBits, listEndBits);
  }
}
