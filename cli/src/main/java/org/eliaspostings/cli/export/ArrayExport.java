package org.eliaspostings.cli.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.list.PostingList;
import org.eliaspostings.list.PostingListArray;
import org.eliaspostings.list.PostingListArrayWriter;
import org.eliaspostings.list.PostingListBuilder;
import org.jspecify.annotations.Nullable;

/** Writes a field's lists as a {@link PostingListArray}, in the order of their terms. */
final class ArrayExport {
  private ArrayExport() {}

  /** Writes the array and, if a file is named for them, its terms, one a line. */
  static void write(ExportedField field, Path array, @Nullable Path terms, Terminal terminal)
      throws IOException {
    boolean hasFreqs = field.hasFreqs();
    try (PostingListArrayWriter lists = PostingListArray.writer(array);
        OutputStream lines =
            terms == null
                ? OutputStream.nullOutputStream()
                : new BufferedOutputStream(Files.newOutputStream(terms));
        Progress progress = terminal.progress("Writing lists", field.postingsToRead())) {
      for (TermsEnum term = field.terms(); term.next() != null; progress.stepBy(term.docFreq())) {
        PostingListBuilder list = PostingList.builder();
        ExportedField.PostingVisitor add =
            hasFreqs
                ? (doc, gap, freq) -> list.add(field.number(doc), freq)
                : (doc, gap, freq) -> list.add(field.number(doc));
        if (field.forEachPosting(term, add) > 0) {
          lists.add(list.build());
          BytesRef text = term.term();
          lines.write(text.bytes, text.offset, text.length);
          lines.write('\n');
        }
      }
      lists.finish();
    }
  }
}
