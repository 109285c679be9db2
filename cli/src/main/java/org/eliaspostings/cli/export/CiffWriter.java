package org.eliaspostings.cli.export;

import static com.google.protobuf.CodedOutputStream.computeByteArraySize;
import static com.google.protobuf.CodedOutputStream.computeInt32Size;
import static com.google.protobuf.CodedOutputStream.computeInt64Size;

import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.WireFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.cli.index.TermText;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;

/**
 * Writes a header, the lists and the document records, each after its length. The numbers are the
 * fields of CIFF's protobuf schema.
 */
final class CiffWriter {
  private static final int BUFFER_SIZE = 1 << 16;

  /** A posting's tag and its length, which is under 128. */
  private static final int POSTING_OVERHEAD = 2;

  private final ExportedField field;
  private final DocumentNames names;

  private long listBytes;
  private long sumOfFreqs;

  CiffWriter(ExportedField field, DocumentNames names) {
    this.field = field;
    this.names = names;
  }

  void write(OutputStream stream, Terminal terminal) throws IOException {
    CodedOutputStream out = CodedOutputStream.newInstance(stream, BUFFER_SIZE);
    out.writeByteArrayNoTag(header());
    try (Progress progress = terminal.progress("Writing lists", field.postingsToRead())) {
      for (TermsEnum term = field.terms(); term.next() != null; progress.stepBy(term.docFreq())) {
        writeList(out, term);
      }
    }
    int maxDoc = field.reader().maxDoc();
    try (Progress progress = terminal.progress("Writing documents", maxDoc)) {
      for (int doc = 0; doc < maxDoc; doc++) {
        if (field.number(doc) != ExportedField.DELETED) {
          writeDocument(out, doc);
        }
        progress.stepBy(1);
      }
    }
    out.flush();
  }

  private byte[] header() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes);
    long totalLength = field.totalLength();
    out.writeInt32(1, 1);
    out.writeInt32(2, field.lists());
    out.writeInt32(3, field.documents());
    out.writeInt32(4, field.lists());
    out.writeInt32(5, field.documents());
    out.writeInt64(6, totalLength);
    out.writeDouble(7, (double) totalLength / Math.max(1, field.documents()));
    out.writeString(8, "The field '" + field.name() + "' of a Lucene index, by elias export");
    out.flush();
    return bytes.toByteArray();
  }

  /** A list is read twice, first for its length, so that it is never held in memory. */
  private void writeList(CodedOutputStream out, TermsEnum term) throws IOException {
    listBytes = 0;
    sumOfFreqs = 0;
    int postings =
        field.forEachPosting(
            term,
            (doc, gap, freq) -> {
              listBytes += POSTING_OVERHEAD + postingBytes(gap, freq);
              sumOfFreqs += freq;
            });
    if (postings == 0) {
      return;
    }
    byte[] text = BytesRef.deepCopyOf(term.term()).bytes;
    listBytes +=
        computeByteArraySize(1, text)
            + (long) computeInt64Size(2, postings)
            + computeInt64Size(3, sumOfFreqs);
    if (listBytes >= Integer.MAX_VALUE) {
      throw new InputException(
          "the list of " + TermText.quote(term.term()) + " is over protobuf's limit of 2 GiB");
    }
    out.writeUInt64NoTag(listBytes);
    out.writeByteArray(1, text);
    out.writeInt64(2, postings);
    out.writeInt64(3, sumOfFreqs);
    field.forEachPosting(
        term,
        (doc, gap, freq) -> {
          out.writeTag(4, WireFormat.WIRETYPE_LENGTH_DELIMITED);
          out.writeUInt32NoTag(postingBytes(gap, freq));
          out.writeInt32(1, gap);
          out.writeInt32(2, freq);
        });
  }

  private static int postingBytes(int gap, int freq) {
    return computeInt32Size(1, gap) + computeInt32Size(2, freq);
  }

  private void writeDocument(CodedOutputStream out, int doc) throws IOException {
    byte[] name = BytesRef.deepCopyOf(names.of(doc)).bytes;
    out.writeUInt32NoTag(
        computeInt32Size(1, field.number(doc))
            + computeByteArraySize(2, name)
            + computeInt32Size(3, field.length(doc)));
    out.writeInt32(1, field.number(doc));
    out.writeByteArray(2, name);
    out.writeInt32(3, field.length(doc));
  }
}
