package org.eliaspostings.cli.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.cli.Run;
import org.eliaspostings.list.PostingList;
import org.eliaspostings.list.PostingListArray;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code export --format lists}, and {@code inspect} on what it writes. */
class ArrayExportTest {
  @TempDir static Path index;
  @TempDir Path folder;

  /** Doc 0 is deleted, so doc n gets the ID n - 1. */
  @BeforeAll
  static void writeIndex() throws IOException {
    IndexWriterConfig config = new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE);
    try (Directory directory = FSDirectory.open(index);
        IndexWriter writer = new IndexWriter(directory, config.setMaxBufferedDocs(200))) {
      for (int doc = 0; doc <= 300; doc++) {
        String text =
            doc == 0 ? "gone" : doc == 8 ? "all rare rare" : doc > 250 ? "all late" : "all";
        writer.addDocument(
            List.of(
                new TextField("body", text, Field.Store.NO),
                new StringField("key", new BytesRef(new byte[] {(byte) -doc}), Field.Store.NO)));
      }
      writer.deleteDocuments(new Term("body", "gone"));
    }
  }

  private static Run export(String field, Object... more) {
    List<Object> args =
        new ArrayList<>(List.of("export", index, "--format=lists", "--field", field));
    args.addAll(List.of(more));
    return Run.elias(args.toArray());
  }

  @Test
  void writesAListAndALineForEachTerm() throws IOException {
    Path file = folder.resolve("body.elias");
    Path terms = folder.resolve("body.terms");
    Run run = export("body", "-o", file, "--terms", terms);
    assertTrue(run.out().contains("with 3 terms in 300 documents"), run.out() + run.err());
    assertEquals(List.of("all", "late", "rare"), Files.readAllLines(terms));
    PostingListArray array = PostingListArray.map(file);
    assertEquals(3, array.size());
    assertArrayEquals(IntStream.range(0, 300).toArray(), array.get(0).toArray());
    assertArrayEquals(IntStream.range(250, 300).toArray(), array.get(1).toArray());
    assertEquals(PostingList.of(new int[] {7}, new int[] {2}), array.get(2));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
    assertArrayEquals(Files.readAllBytes(file), export("body", "-o", "-").bytes());
    assertEquals("all\nlate\nrare\n", export("body", "-o", file, "--terms", "-").out());
  }

  @Test
  void takesBinaryTermsUnlessTheyMustBeWritten() throws IOException {
    Path file = folder.resolve("key.elias");
    export("key", "-o", file, "--terms", folder.resolve("terms")).assertRefused("field 'key'");
    assertFalse(Files.exists(file));
    assertEquals(0, export("key", "-o", file).status());
    assertEquals(PostingList.of(255), PostingListArray.map(file).get(0));
  }

  @Test
  void refusesOptionsThatDoNotGoTogether() {
    Path file = folder.resolve("body.elias");
    assertEquals(2, export("body", "-o", file, "--terms", file).status());
    assertEquals(2, export("body", "-o", file, "--id-field=key").status());
    assertEquals(2, Run.elias("export", index, "-o", file, "--terms", "-").status());
    export("body", "-o", file, "--terms", index.resolve("terms")).assertRefused("index's folder");
    assertFalse(Files.exists(file));
    assertTrue(Run.elias("export", index, "--field=body", "-o", file).err().contains("wrote CIFF"));
  }

  @Test
  void inspectsAFileAPipeAndAGzipAlike() throws IOException {
    Path file = folder.resolve("body.elias");
    Path gzip = folder.resolve("body.elias.gz");
    export("body", "-o", file);
    export("body", "-o", gzip);
    String report = Run.elias("inspect", file).out();
    List<String> lines = report.lines().map(line -> line.replaceAll(" +", " ")).toList();
    assertEquals(
        List.of(
            "format version 1, an array of lists",
            "lists 3",
            "IDs 351, up to 300 a list",
            "freqs in 3 of the lists"),
        lines.subList(0, 4));
    assertTrue(lines.get(4).startsWith("bytes " + Files.size(file) + ":"), report);
    assertEquals(
        List.of("empty 0 0", "pooled 1 1", "short 1 50", "long 1 300"),
        lines.subList(8, 12).stream().map(line -> line.replaceFirst(" \\S+ \\S+$", "")).toList());
    assertEquals(report, Run.elias("inspect", gzip).out());
    assertEquals(report, Run.withInput(Files.readAllBytes(file), "inspect", "-").out());
    Run.elias("decode", file).assertRefused("an array of posting lists");
  }

  @Test
  void inspectRefusesADamagedArray() {
    byte[] bytes = export("body", "-o", "-").bytes();
    Run.withInput(Arrays.copyOf(bytes, bytes.length - 1), "inspect", "-")
        .assertRefused("standard input", "cut short");
    bytes[20]++;
    Run.withInput(bytes, "inspect", "-").assertRefused("standard input", "checksum");
  }
}
