package org.eliaspostings.cli.convert;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.protobuf.UnknownFieldSet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SoftDeletesDirectoryReaderWrapper;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.collection.CiffFile;
import org.eliaspostings.cli.index.SourceIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an index to CIFF, and back. */
class ExportTest {
  @TempDir Path folder;

  @Test
  void writesTheMessagesOfCiffsSchema() throws IOException {
    Run run = Run.elias("export", small(), "--id-field", "name", "-o", "-");
    InputStream in = new ByteArrayInputStream(run.bytes());

    UnknownFieldSet header = next(in);
    assertEquals(List.of(1L, 2L, 2L, 2L, 2L, 303L), numbers(header, 1, 2, 3, 4, 5, 6));
    assertEquals(151.5, Double.longBitsToDouble(header.getField(7).getFixed64List().getFirst()));
    assertEquals(List.of("a", List.of(2L, 302L), List.of(0L, 2L), List.of(1L, 300L)), list(in));
    assertEquals(List.of("é", List.of(1L, 1L), List.of(1L, 1L)), list(in));
    for (List<?> expected : List.of(List.of("z", 0L, 2L), List.of("y", 1L, 301L))) {
      UnknownFieldSet record = next(in);
      assertEquals(expected.getFirst(), text(record, 2));
      assertEquals(expected.subList(1, 3), numbers(record, 1, 3));
    }
    assertEquals(-1, in.read());
  }

  @Test
  void convertGivesBackThePostingsOfTheDocumentsThatAreNotDeleted() throws IOException {
    Path source = Indexes.rich(folder.resolve("source"), Target.ELIAS);
    Path ciff = folder.resolve("body.ciff.gz");
    Run export = Run.elias("export", source, "-o", ciff);
    assertTrue(export.out().contains("field 'body', with 10 terms in 382 documents"), export.out());
    assertTrue(export.err().contains("deleted documents (18)"), export.err());
    assertEquals(0x1f, Files.readAllBytes(ciff)[0]);

    Run convert = Run.elias("convert", ciff, folder.resolve("back"), "--to", "elias");
    assertEquals("", convert.err());
    try (SourceIndex before = SourceIndex.open(source);
        SourceIndex after = SourceIndex.open(folder.resolve("back"))) {
      assertEquals(
          lists(new SoftDeletesDirectoryReaderWrapper(before.reader(), "soft"), "body"),
          lists(after.reader(), "contents"));
    }
  }

  @Test
  void aConvertedCiffSortsByItsNames() throws IOException {
    Path ciff = folder.resolve("a.ciff");
    Run.elias("export", small(), "--id-field", "name", "-o", ciff).out();
    Run.elias("convert", ciff, folder.resolve("back"), "--to", "elias").out();
    try (SourceIndex index = SourceIndex.open(folder.resolve("back"))) {
      Sort byName = new Sort(new SortField("id", SortField.Type.STRING_VAL));
      var hits = new IndexSearcher(index.reader()).search(new MatchAllDocsQuery(), 2, byName);
      assertEquals(List.of(1, 0), List.of(hits.scoreDocs[0].doc, hits.scoreDocs[1].doc));
    }
  }

  @Test
  void aPartialExportIsConvertedWithAWarning() throws IOException {
    CiffFile partial =
        new CiffFile(1, 2, 2).list("word", 0, 2, 1, 1).document(0, "a", 600).document(1, "b", 26);
    Path ciff = Files.write(folder.resolve("a.ciff"), partial.bytes());
    Run run = Run.elias("convert", ciff, folder.resolve("result"), "--to", "elias");

    assertTrue(run.out().contains("verified"));
    for (String part : List.of("partial", "1 of 1,001 lists", "1.5 instead of 313.0", "BM25")) {
      assertTrue(run.err().contains(part), run.err());
    }
  }

  @Test
  void saysWhatItGuessed() throws IOException {
    Run run = Run.elias("export", small(), "-o", folder.resolve("a.ciff"));
    assertTrue(run.err().contains("took the largest field, 'body'"), run.err());
    assertTrue(run.err().contains("named by their doc IDs"), run.err());
  }

  @Test
  void refusesWhatCiffCannotHoldAndLeavesNoFile() throws IOException {
    Path source = small();
    Path ciff = folder.resolve("a.ciff");
    Run.elias("export", source, "-o", ciff, "--field", "raw").assertRefused("'raw' is binary");
    Run.elias("export", source, "-o", ciff, "--id-field", "raw").assertRefused("'raw' is binary");
    Run.elias("export", source, "-o", ciff, "--field", "text").assertRefused("'text'", "body, raw");
    Run.elias("export", source, "-o", ciff, "--id-field", "key").assertRefused("no field 'key'");
    Run.elias("export", source, "-o", source.resolve("a.ciff")).assertRefused("index's folder");
    Run.elias("export", source, "-o", folder.resolve("a.ciff.zst")).assertRefused(".ciff.gz");
    assertEquals(List.of("small"), Indexes.list(folder));
  }

  private Path small() throws IOException {
    return Indexes.write(
        folder.resolve("small"),
        new IndexWriterConfig(),
        writer -> {
          for (var text : List.of(List.of("z", "a a"), List.of("y", "a ".repeat(300) + "é"))) {
            writer.addDocument(
                List.of(
                    new SortedDocValuesField("name", new BytesRef(text.getFirst())),
                    new StringField("raw", new BytesRef(new byte[] {-1}), Field.Store.YES),
                    new TextField("body", text.getLast(), Field.Store.NO)));
            writer.commit();
          }
        });
  }

  /** Each term's live documents in order, by name, with their freqs. */
  private static Map<String, List<String>> lists(IndexReader index, String field)
      throws IOException {
    Map<String, List<String>> lists = new TreeMap<>();
    Bits live = MultiBits.getLiveDocs(index);
    var stored = index.storedFields();
    for (TermsEnum term = MultiTerms.getTerms(index, field).iterator(); term.next() != null; ) {
      List<String> list = new ArrayList<>();
      for (PostingsEnum docs = term.postings(null); docs.nextDoc() != NO_MORE_DOCS; ) {
        if (live == null || live.get(docs.docID())) {
          list.add(stored.document(docs.docID()).get("id") + "x" + docs.freq());
        }
      }
      lists.put(term.term().utf8ToString(), list);
    }
    return lists;
  }

  private static UnknownFieldSet next(InputStream in) throws IOException {
    UnknownFieldSet.Builder message = UnknownFieldSet.newBuilder();
    assertTrue(message.mergeDelimitedFrom(in));
    return message.build();
  }

  /** The term, its df and cf, and each posting's gap and tf. */
  private static List<Object> list(InputStream in) throws IOException {
    UnknownFieldSet message = next(in);
    List<Object> list = new ArrayList<>(List.of(text(message, 1), numbers(message, 2, 3)));
    for (var posting : message.getField(4).getLengthDelimitedList()) {
      list.add(numbers(UnknownFieldSet.parseFrom(posting), 1, 2));
    }
    return list;
  }

  private static String text(UnknownFieldSet message, int field) {
    return message.getField(field).getLengthDelimitedList().getFirst().toStringUtf8();
  }

  private static List<Long> numbers(UnknownFieldSet message, Integer... fields) {
    return List.of(fields).stream()
        .map(field -> message.getField(field).getVarintList().getFirst())
        .toList();
  }
}
