package org.eliaspostings.cli.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SoftDeletesDirectoryReaderWrapper;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.SmallFloat;
import org.eliaspostings.cli.collection.CollectionIndex;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.index.TermText;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * One field over all segments, with the documents that are not deleted numbered from 0. It knows
 * the totals that a CIFF header needs before the first list.
 */
final class ExportedField {
  static final int DELETED = -1;

  private final DirectoryReader reader;
  private final String name;
  private final List<String> notices = new ArrayList<>();

  // Both by Lucene's doc ID.
  private final int[] numbers;
  private final int[] lengths;

  private int documents;
  private int lists;
  private @Nullable PostingsEnum reusable;

  private ExportedField(DirectoryReader reader, @Nullable String named) throws IOException {
    this.reader = reader;
    name = choose(named);
    numbers = new int[reader.maxDoc()];
    lengths = new int[reader.maxDoc()];
    Bits live = MultiBits.getLiveDocs(reader);
    for (int doc = 0; doc < numbers.length; doc++) {
      numbers[doc] = live == null || live.get(doc) ? documents++ : DELETED;
    }
  }

  /**
   * Reads the named field, or the likeliest one, through once.
   *
   * @param writesTerms whether the terms will be written, and so must be lines of text
   */
  static ExportedField read(
      SourceIndex index, @Nullable String named, boolean writesTerms, Terminal terminal)
      throws IOException {
    DirectoryReader all = index.reader();
    String softDeletes = FieldInfos.getMergedFieldInfos(all).getSoftDeletesField();
    ExportedField field =
        new ExportedField(
            softDeletes == null ? all : new SoftDeletesDirectoryReaderWrapper(all, softDeletes),
            named);
    if (field.documents < all.maxDoc()) {
      field.notices.add(
          String.format(
              Locale.ROOT,
              "left out deleted documents (%,d), and numbered the others from 0",
              all.maxDoc() - field.documents));
    }
    try (Progress progress = terminal.progress("Counting postings", field.postingsToRead())) {
      field.count(writesTerms, progress);
    }
    field.followNorms();
    return field;
  }

  private String choose(@Nullable String named) throws IOException {
    SortedMap<String, Long> sizes = new TreeMap<>();
    for (String field : FieldInfos.getIndexedFields(reader)) {
      if (reader.getSumDocFreq(field) > 0) {
        sizes.put(field, reader.getSumDocFreq(field));
      }
    }
    if (sizes.isEmpty()) {
      throw new InputException("the index has no postings");
    }
    String wanted = named == null ? CollectionIndex.TEXT_FIELD : named;
    if (sizes.containsKey(wanted)) {
      return wanted;
    }
    if (named != null) {
      throw new InputException(
          "the index has no indexed field '%s'; it has %s"
              .formatted(named, String.join(", ", sizes.keySet())));
    }
    String largest = Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (sizes.size() > 1) {
      notices.add("took the largest field, '" + largest + "'; --field names another");
    }
    return largest;
  }

  private void count(boolean writesTerms, Progress progress) throws IOException {
    for (TermsEnum term = terms(); term.next() != null; progress.stepBy(term.docFreq())) {
      int live =
          forEachPosting(
              term,
              (doc, gap, freq) ->
                  lengths[doc] = (int) Math.min(Integer.MAX_VALUE, (long) lengths[doc] + freq));
      if (live > 0) {
        if (writesTerms) {
          requireText(term.term(), "a term of field '" + name + "'");
        }
        lists = Math.incrementExact(lists);
      }
    }
  }

  /** A norm is the rounded length that Lucene ranks by. It leaves out synonyms, for example. */
  private void followNorms() throws IOException {
    NumericDocValues norms = MultiDocValues.getNormValues(reader, name);
    while (norms != null && norms.nextDoc() != NO_MORE_DOCS) {
      long norm = norms.longValue();
      if (norm == (byte) norm && norm != SmallFloat.intToByte4(lengths[norms.docID()])) {
        lengths[norms.docID()] = SmallFloat.byte4ToInt((byte) norm);
      }
    }
  }

  /**
   * CIFF's strings are protobuf's, so other engines refuse a file with any other bytes. PISA keeps
   * terms and names one a line, so a line break would give all later ones the wrong number.
   */
  static void requireText(BytesRef bytes, String what) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.bytes, bytes.offset, bytes.length));
    } catch (CharacterCodingException e) {
      throw new InputException(
          "%s is binary (%s), and CIFF and files of terms hold only UTF-8 text"
              .formatted(what, TermText.quote(bytes)),
          e);
    }
    for (int i = bytes.offset; i < bytes.offset + bytes.length; i++) {
      if (bytes.bytes[i] == '\n' || bytes.bytes[i] == '\r') {
        throw new InputException(
            "%s has a line break (%s), which would misalign PISA's lexicon or a file of terms"
                .formatted(what, TermText.quote(bytes).replace("\n", "\\n").replace("\r", "\\r")));
      }
    }
  }

  interface PostingVisitor {
    /** Takes Lucene's doc ID, and the gap in the new numbers, of which the first is from 0. */
    void visit(int doc, int gap, int freq) throws IOException;
  }

  /** Visits the current term's postings that are not deleted, and returns their count. */
  int forEachPosting(TermsEnum term, PostingVisitor visitor) throws IOException {
    PostingsEnum list = term.postings(reusable, PostingsEnum.FREQS);
    reusable = list;
    int count = 0;
    int previous = 0;
    for (int doc = list.nextDoc(); doc != NO_MORE_DOCS; doc = list.nextDoc()) {
      if (numbers[doc] != DELETED) {
        visitor.visit(doc, numbers[doc] - previous, list.freq());
        previous = numbers[doc];
        count++;
      }
    }
    return count;
  }

  TermsEnum terms() throws IOException {
    return MultiTerms.getTerms(reader, name).iterator();
  }

  boolean hasFreqs() throws IOException {
    return MultiTerms.getTerms(reader, name).hasFreqs();
  }

  long postingsToRead() throws IOException {
    return reader.getSumDocFreq(name);
  }

  /** A document's number in the export, or {@link #DELETED}. */
  int number(int doc) {
    return numbers[doc];
  }

  int length(int doc) {
    return lengths[doc];
  }

  long totalLength() {
    return IntStream.range(0, lengths.length)
        .mapToLong(doc -> numbers[doc] == DELETED ? 0 : lengths[doc])
        .sum();
  }

  DirectoryReader reader() {
    return reader;
  }

  String name() {
    return name;
  }

  int documents() {
    return documents;
  }

  int lists() {
    return lists;
  }

  /** What was guessed or left out. */
  List<String> notices() {
    return notices;
  }
}
