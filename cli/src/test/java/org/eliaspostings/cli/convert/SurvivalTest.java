package org.eliaspostings.cli.convert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.suggest.document.PrefixCompletionQuery;
import org.apache.lucene.search.suggest.document.SuggestIndexSearcher;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.collection.CiffFile;
import org.eliaspostings.cli.index.OldIndexes;
import org.eliaspostings.cli.index.SourceIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a converted index keeps of its source. */
class SurvivalTest {
  @TempDir Path folder;

  @Test
  void everythingSurvivesTheWayInAndTheWayOut() throws IOException {
    Path source = Indexes.rich(folder.resolve("source"), Target.LUCENE);
    var untouched = Indexes.snapshot(source);
    List<String> expected = IndexDump.of(source);
    String all = String.join("\n", expected);
    for (String feature :
        List.of(
            "checkpoint=42",
            "BEST_COMPRESSION",
            "hasBlocks=true",
            "sort=<long: \"order\">!",
            "field [parent, true",
            "soft deletes [3]",
            ", false, Document<",
            ", -330]",
            "QuantizedVectorsFormat",
            "\nterm vector ",
            "\nnorm ",
            "\nbinary ",
            "\nset ",
            "\npoint ",
            "\nvector ")) {
      assertTrue(all.contains(feature), "the source lacks " + feature);
    }

    Path elias = convert(source, Target.ELIAS);
    assertEquals(expected, IndexDump.of(elias));
    assertEquals(Set.of("Elias104"), Indexes.formats(elias, "body"));
    assertEquals(Set.of("Elias104"), Indexes.formats(elias, "tag"));
    assertFalse(Indexes.list(elias).contains("_1_Lucene104_0.doc"));

    Path back = convert(elias, Target.LUCENE);
    assertEquals(expected, IndexDump.of(back));
    assertEquals(Indexes.list(source), Indexes.list(back));
    Indexes.assertNoTraceOfElias(back);
    assertEquals(untouched, Indexes.snapshot(source));
  }

  @Test
  void otherFilesAreCopiedByteForByte() throws IOException {
    Path source = Indexes.rich(folder.resolve("source"), Target.LUCENE);
    Path result = convert(source, Target.ELIAS);
    for (String name : Indexes.list(source)) {
      if (!name.matches("_1_Lucene104_0\\..*|.*\\.(si|fnm|cfs|cfe)")) {
        assertEquals(-1, Files.mismatch(source.resolve(name), result.resolve(name)), name);
      }
    }
    try (SourceIndex index = SourceIndex.open(result)) {
      assertTrue(
          index.commit().asList().stream().allMatch(SegmentCommitInfo::hasDocValuesOverlays));
      assertEquals(new TreeSet<>(index.commit().files(true)), new TreeSet<>(Indexes.list(result)));
    }
  }

  @Test
  void specialFormatsStayAndStillWork() throws IOException {
    Path source = Indexes.rich(folder.resolve("source"), Target.LUCENE);
    Path result = folder.resolve("result");
    String report = Run.elias("convert", source, result, "--to", "elias").out();
    assertTrue(report.contains("382 documents in 2 segments"), report);
    assertTrue(report.contains("Field 'id' keeps its format, BloomFilter."), report);
    assertEquals(Set.of("Completion104"), Indexes.formats(result, "suggest"));
    try (SourceIndex index = SourceIndex.open(result)) {
      var prefix =
          new PrefixCompletionQuery(new WhitespaceAnalyzer(), new Term("suggest", "title2"));
      var best = new SuggestIndexSearcher(index.reader()).suggest(prefix, 1, false);
      assertEquals("title299", best.scoreLookupDocs()[0].key.toString());
    }
  }

  @Test
  void aBloomFilterOverEliasIsRebuiltOverLucene() throws IOException {
    Path source = Indexes.rich(folder.resolve("source"), Target.ELIAS);
    Path result = convert(source, Target.LUCENE);
    assertEquals(IndexDump.of(source), IndexDump.of(result));
    assertEquals(Set.of("BloomFilter"), Indexes.formats(result, "id"));
    Indexes.assertNoTraceOfElias(result);
  }

  @ParameterizedTest
  @EnumSource
  void theResultTakesUpdatesAndMerges(Target target) throws IOException {
    Path result = convert(Indexes.rich(folder.resolve("source"), Target.ELIAS), target);
    Indexes.write(
        result,
        Indexes.richConfig(target).setMergePolicy(new TieredMergePolicy()),
        writer -> {
          writer.addDocument(Indexes.document(1000, new Random(1)));
          writer.updateNumericDocValue(Indexes.id(50), "rank", -7777);
          writer.forceMerge(1);
        });
    assertTrue(IndexDump.of(result).stream().anyMatch(line -> line.endsWith("-7777]")));
    try (SourceIndex index = SourceIndex.open(result)) {
      assertEquals(383, index.reader().docFreq(new Term("body", "all")));
    }
  }

  @ParameterizedTest
  @CsvSource({"9.0.0, Lucene90", "9.12.3, Lucene912", "10.3.2, Lucene103"})
  void indexesOfOlderVersionsConvert(String version, String own) throws IOException {
    Path source = OldIndexes.unzip(version, folder);
    for (Target target : Target.values()) {
      Path result = convert(source, target);
      assertEquals(IndexDump.of(source), IndexDump.of(result));
      assertEquals(
          Set.of(target == Target.ELIAS ? "Elias104" : own), Indexes.formats(result, "body"));
      Indexes.write(result, new IndexWriterConfig(), writer -> writer.forceMerge(1));
      try (SourceIndex index = SourceIndex.open(result)) {
        assertEquals(319, index.reader().docFreq(new Term("body", "all")));
      }
    }
  }

  @Test
  void anIndexOfLucene8IsRefusedAsTooOld() throws IOException {
    Run.elias(
            "convert",
            OldIndexes.unzip("8.11.4", folder),
            folder.resolve("result"),
            "--to",
            "elias")
        .assertRefused("too old", "Lucene 9 or later");
  }

  @Test
  void indexesWithoutDocumentsOrWithoutPostingsConvert() throws IOException {
    Path empty = Indexes.write(folder.resolve("empty"), new IndexWriterConfig(), w -> w.commit());
    Path stored =
        Indexes.write(
            folder.resolve("stored"),
            new IndexWriterConfig(),
            writer -> writer.addDocument(List.of(new StoredField("only", "stored"))));
    for (Path source : List.of(empty, stored)) {
      assertEquals(IndexDump.of(source), IndexDump.of(convert(source, Target.ELIAS)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void ciffBecomesASearchableIndex(Target target) throws IOException {
    CiffFile ciff =
        new CiffFile(1, 2, 2)
            .list("word", 0, 2, 1, 2)
            .document(0, "long", 90)
            .document(1, "short", 3);
    Path result = convert(Files.write(folder.resolve("a.ciff"), ciff.bytes()), target);
    assertEquals(Set.of(target.formatName()), Indexes.formats(result, "contents"));
    try (SourceIndex index = SourceIndex.open(result)) {
      IndexSearcher searcher = new IndexSearcher(index.reader());
      ScoreDoc best = searcher.search(new TermQuery(new Term("contents", "word")), 1).scoreDocs[0];
      assertEquals("short", searcher.storedFields().document(best.doc).get("id"));
      assertEquals(1, searcher.count(new TermQuery(new Term("id", "long"))));
    }
  }

  private Path convert(Path source, Target target) {
    Path result = folder.resolve(source.getFileName() + "-" + target);
    assertTrue(Run.elias("convert", source, result, "--to", target).out().contains("verified"));
    return result;
  }
}
