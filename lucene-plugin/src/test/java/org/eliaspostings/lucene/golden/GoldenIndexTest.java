package org.eliaspostings.lucene.golden;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.EliasCodecs;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.support.Checks;
import org.eliaspostings.lucene.support.RandomWalk;
import org.eliaspostings.lucene.support.WatchedDirectory;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A failure here means that users' indexes no longer read. Mend the reader, never the files. */
class GoldenIndexTest {
  @ParameterizedTest
  @CsvSource({
    "1,ADAPTIVE",
    "1,GAMMA",
    "1,DELTA",
    "2,ADAPTIVE",
    "2,GAMMA",
    "2,DELTA",
    "3,ADAPTIVE",
    "3,GAMMA",
    "3,DELTA"
  })
  void readsEveryPosting(int version, Coding coding) throws IOException {
    try (Directory directory = GoldenIndexes.unzip(version, coding);
        var reader = DirectoryReader.open(directory)) {
      LeafReader segment = reader.leaves().getFirst().reader();
      for (FieldModel field : GoldenIndexes.fields(version, coding)) {
        assertEquals("Elias104", Checks.formatOf(segment, field.name()));
        Terms terms = segment.terms(field.name());
        Checks.assertSamePostings(field, terms);
        RandomWalk.compare(
            new Random(1), field, terms, () -> segment.getNormValues(field.name()), 4);
      }
      Checks.assertCleanIndex(directory);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anOldVersionMixesWithTheNewestAndBecomesItInAMerge(int version) throws IOException {
    var config =
        new IndexWriterConfig().setCodec(EliasCodecs.allFields()).setUseCompoundFile(false);
    config.setMergePolicy(new LogDocMergePolicy()).getMergePolicy().setNoCFSRatio(0);
    try (Directory directory = GoldenIndexes.unzip(version, Coding.ADAPTIVE);
        var writer = new IndexWriter(directory, config)) {
      writer.addDocument(List.of(new StringField("key", "new", Field.Store.NO)));
      writer.commit();
      assertEquals(Set.of(version, GoldenIndexes.NEWEST), versions(directory));

      writer.forceMerge(1);
      writer.commit();
      assertEquals(Set.of(GoldenIndexes.NEWEST), versions(directory));
      try (var reader = DirectoryReader.open(directory)) {
        assertEquals(1, reader.docFreq(new Term("key", "new")));
        for (FieldModel field : GoldenIndexes.fields(version, Coding.ADAPTIVE)) {
          Checks.assertSamePostings(field, MultiTerms.getTerms(reader, field.name()));
        }
      }
    }
  }

  private static Set<Integer> versions(Directory directory) throws IOException {
    Set<Integer> versions = new TreeSet<>();
    for (String file : directory.listAll()) {
      if (file.endsWith(".edm")) {
        try (IndexInput in = directory.openInput(file, IOContext.READONCE)) {
          versions.add(CodecUtil.checkHeader(in, "Elias104Meta", 1, GoldenIndexes.NEWEST));
        }
      }
    }
    return versions;
  }

  @Test
  void theyCoverEveryIndexOption() {
    assertEquals(Set.copyOf(FieldKind.all()), Set.copyOf(GoldenIndexes.KINDS));
  }

  @ParameterizedTest
  @CsvSource({"ADAPTIVE,delta equal gamma sparse unary", "GAMMA,gamma", "DELTA,delta"})
  void theFirstVersionsCoverEveryPageMode(Coding coding, String modes) throws IOException {
    Map<String, Set<String>> found = new TreeMap<>();
    try (var directory = new WatchedDirectory(GoldenIndexes.unzip(1, coding));
        var reader = DirectoryReader.open(directory)) {
      LeafReader segment = reader.leaves().getFirst().reader();
      for (Spread spread : Spread.ORIGINAL) {
        open(segment, FieldKind.FREQS, spread).freq();
        noteModes(found, directory, WatchedDirectory.DOCS, "docs", "freqs");
        open(segment, FieldKind.EVERYTHING, spread).nextPosition();
        noteModes(found, directory, WatchedDirectory.POSITIONS, "positions");
        noteModes(found, directory, WatchedDirectory.EXTRAS, "start offsets", "offset lengths");
      }
    }
    assertEquals(5, found.size());
    found.forEach((part, seen) -> assertEquals(modes, String.join(" ", seen), part));
  }

  private static PostingsEnum open(LeafReader segment, FieldKind kind, Spread spread)
      throws IOException {
    var term = new Term(kind.toString(), GoldenIndexes.pagedTerm(spread));
    PostingsEnum postings = segment.postings(term, PostingsEnum.ALL);
    assertTrue(postings.nextDoc() >= 0);
    return postings;
  }

  /** Notes the mode of each of the runs that start the page last read from a file. */
  private static void noteModes(
      Map<String, Set<String>> found, WatchedDirectory directory, String file, String... runs) {
    byte[] bytes = directory.lastBlocks().get(file);
    var page = new PageBuffer();
    System.arraycopy(bytes, 0, page.prepare(bytes.length), 0, bytes.length);
    for (String run : runs) {
      found.computeIfAbsent(run, key -> new TreeSet<>()).add(Run.describe(page).split(":")[0]);
      new Run().open(page, Layout.PAGE_SIZE, 0);
    }
  }
}
