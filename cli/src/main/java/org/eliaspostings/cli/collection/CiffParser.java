package org.eliaspostings.cli.collection;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.EOFException;
import java.io.IOException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.cli.index.TermText;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Progress;

/**
 * Checks a CIFF stream and feeds it to a collection. The stream is a header, postings lists and
 * document records; the cases below are the field numbers of CIFF's protobuf schema.
 */
final class CiffParser {
  /** For the header and a document record, which take some hundred bytes in practice. */
  static final int MAX_RECORD_BYTES = 1 << 20;

  /** protobuf's own limit, enough for 300 million postings. A list is never held in memory. */
  static final int MAX_LIST_BYTES = Integer.MAX_VALUE - 1;

  private static final BytesRef ABSENT = new BytesRef();

  private final InputFile file;
  private final Progress progress;
  private final CiffMessages in;
  private final SpilledCollection collection;

  private int version;
  private int listCount;
  private int recordCount;
  private int totalDocs;
  private long totalLists;
  private double statedLength;

  private double sumOfFreqs;
  private double sumOfLengths;

  private String messageKind = "header";
  private int messageNumber;
  private BytesRef name = ABSENT;
  private long statedPostings;
  private int postings;
  private int doc;
  private int gap;
  private int freq;
  private int length;

  CiffParser(InputFile file, SpilledCollection collection, Progress progress) {
    this.progress = progress;
    this.file = file;
    this.collection = collection;
    in = new CiffMessages(file.bytes());
  }

  void parse() throws IOException {
    try {
      readHeader();
      for (int i = 0; i < listCount; i++) {
        begin("postings list", i);
        readList();
      }
      for (int i = 0; i < recordCount; i++) {
        begin("document record", i);
        readDocument();
      }
      if (!in.atEnd()) {
        throw new InputException(
            file.name()
                + ": more data follows the %d lists and %d documents that the CIFF header announces"
                    .formatted(listCount, recordCount));
      }
    } catch (EOFException e) {
      throw truncated();
    } catch (InvalidProtocolBufferException e) {
      throw in.ranOut() ? truncated() : malformed(String.valueOf(e.getMessage()));
    }
  }

  /** What the parsed file holds of its collection. */
  Coverage coverage() {
    return new Coverage(
        file.name(),
        listCount,
        totalLists,
        sumOfFreqs / Math.max(1, collection.documentsWithPostings()),
        sumOfLengths > 0 ? sumOfLengths / recordCount : statedLength);
  }

  private void begin(String kind, int index) {
    progress.stepTo(file.position());
    messageKind = kind;
    messageNumber = index + 1;
    name = ABSENT;
    doc = 0;
  }

  private void readHeader() throws IOException {
    if (in.atEnd()) {
      throw new InputException(file.name() + ": the file is empty");
    }
    in.readMessage(MAX_RECORD_BYTES, this::readHeaderField);
    if (version > 1) {
      throw new InputException(
          file.name() + ": CIFF version " + version + " is not supported, only 1");
    }
  }

  private void readHeaderField(int field) throws IOException {
    switch (field) {
      case 1 -> version = in.readInt("version");
      case 2 -> listCount = in.readInt("num_postings_lists");
      case 3 -> recordCount = (int) in.readNumber("num_docs", IndexWriter.MAX_DOCS);
      case 4 -> totalLists = (long) in.readStatistic();
      case 5 -> totalDocs = (int) in.readNumber("total_docs", IndexWriter.MAX_DOCS);
      case 7 -> statedLength = in.readStatistic();
      default -> in.skipField();
    }
  }

  private void readList() throws IOException {
    statedPostings = 0;
    postings = 0;
    in.readMessage(MAX_LIST_BYTES, this::readListField);
    if (statedPostings != 0 && statedPostings != postings) {
      throw malformed("df is " + statedPostings + ", but the list has " + postings + " postings");
    }
    collection.finishList(name);
  }

  private void readListField(int field) throws IOException {
    switch (field) {
      case 1 -> name = in.readString("a term");
      case 2 -> statedPostings = in.readNumber("df", Long.MAX_VALUE);
      case 4 -> readPosting();
      default -> in.skipField();
    }
  }

  private void readPosting() throws IOException {
    gap = 0;
    freq = 0;
    in.readNested(this::readPostingField);
    if (gap == 0 && postings > 0) {
      throw malformed("doc ID " + doc + " is repeated (a gap of 0)");
    }
    doc = requireKnown((long) doc + gap);
    if (freq == 0) {
      throw malformed("doc ID " + doc + " has a tf of 0, which Lucene cannot store");
    }
    collection.addPosting(doc, freq);
    sumOfFreqs += freq;
    postings++;
  }

  private void readPostingField(int field) throws IOException {
    switch (field) {
      case 1 -> gap = in.readInt("a docid");
      case 2 -> freq = in.readInt("a tf");
      default -> in.skipField();
    }
  }

  private void readDocument() throws IOException {
    length = 0;
    in.readMessage(MAX_RECORD_BYTES, this::readDocumentField);
    collection.addDocument(requireKnown(doc), length, name);
    sumOfLengths += length;
  }

  private void readDocumentField(int field) throws IOException {
    switch (field) {
      case 1 -> doc = in.readInt("docid");
      case 2 -> name = in.readString("a collection_docid");
      case 3 -> length = in.readInt("doclength");
      default -> in.skipField();
    }
  }

  private int requireKnown(long id) {
    // A partial export has fewer records than the collection has documents.
    int documents = Math.max(recordCount, totalDocs);
    if (id >= documents) {
      throw malformed("doc ID " + id + " is past the document count of " + documents);
    }
    return (int) id;
  }

  private InputException truncated() {
    return new InputException(
        file.name() + ": the file is truncated: it ends in the CIFF " + place());
  }

  private InputException malformed(String cause) {
    return new InputException(file.name() + ": malformed CIFF " + place() + ": " + cause);
  }

  private String place() {
    String numbered = messageNumber == 0 ? messageKind : messageKind + " " + messageNumber;
    return name.length == 0 ? numbered : numbered + " (" + TermText.quote(name) + ")";
  }
}
