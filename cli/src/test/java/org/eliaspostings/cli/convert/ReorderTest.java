package org.eliaspostings.cli.convert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.compare.Compare;
import org.eliaspostings.cli.index.OldIndexes;
import org.eliaspostings.cli.index.SourceIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReorderTest {
  @TempDir Path folder;

  @Test
  void appliesTheOrderThatCompareMeasures() throws IOException {
    Path source = twoTopics("source", new IndexWriterConfig(), 3000);
    var measured = Compare.json(source, "--reorder");
    Run run = reorder(source);

    assertTrue(run.out().contains("doc IDs have changed"), run.out());
    String body = "/fields/body/formats/Elias104/bytes";
    long bytes = Compare.json(result()).at(body).asLong();
    assertEquals(measured.at("/reordered" + body).asLong(), bytes);
    assertTrue(bytes < measured.at(body).asLong());
    assertEquals(scores(source), scores(result()));
  }

  @Test
  void documentsKeepTheirDataTheirDeletionsAndTheirBlocks() throws IOException {
    IndexWriterConfig rich = Indexes.richConfig(Target.LUCENE);
    IndexWriterConfig unsorted =
        new IndexWriterConfig(rich.getAnalyzer())
            .setCodec(rich.getCodec())
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setParentField("parent")
            .setSoftDeletesField("soft");
    Path source = Indexes.rich(folder.resolve("source"), unsorted);
    var untouched = Indexes.snapshot(source);
    Run run = reorder(source);

    assertTrue(run.out().contains("382 documents in 2 segments"), run.out());
    assertTrue(run.err().contains("vector graphs"), run.err());
    List<String> before = documents(source);
    List<String> after = documents(result());
    assertNotEquals(before, after);
    assertEquals(before.stream().sorted().toList(), after.stream().sorted().toList());
    for (int child = 0; child < before.size(); child += 2) {
      assertEquals(before.get(child + 1), after.get(after.indexOf(before.get(child)) + 1));
    }
    String dump = String.join("\n", IndexDump.of(result()));
    for (String kept : List.of("checkpoint=42", "BEST_COMPRESSION", "QuantizedVectorsFormat")) {
      assertTrue(dump.contains(kept), kept);
    }
    assertEquals(Set.of("Elias104"), Indexes.formats(result(), "body"));
    assertEquals(Set.of("BloomFilter"), Indexes.formats(result(), "id"));
    assertEquals(Set.of("Completion104"), Indexes.formats(result(), "suggest"));
    assertEquals(untouched, Indexes.snapshot(source));
  }

  @Test
  void refusesAnOrderThatMeansSomething() throws IOException {
    reorder(Indexes.rich(folder.resolve("sorted"), Target.LUCENE)).assertRefused("sort", "order");
    Document document = document(1, new Random(1));
    Path blocks =
        Indexes.write(
            folder.resolve("blocks"),
            new IndexWriterConfig(),
            writer -> writer.addDocuments(List.of(document, document)));
    reorder(blocks).assertRefused("document blocks");
    assertFalse(Files.exists(result()));
  }

  @Test
  void anIndexThatCouldHideBlocksIsReorderedWithAWarning() throws IOException {
    Path source = OldIndexes.unzip("9.0.0", folder);
    Run run = reorder(source);

    assertTrue(run.out().contains("319 documents"), run.out());
    assertTrue(run.err().contains("did not record document blocks"), run.err());
    assertTrue(run.err().contains("Lucene 9.0, which wrote the source"), run.err());
    assertEquals(Set.copyOf(documents(source)), Set.copyOf(documents(result())));
  }

  @Test
  void aCollectionIsReorderedToo() throws IOException {
    Path source = twoTopics("source", new IndexWriterConfig(), 500);
    Path ciff = folder.resolve("a.ciff");
    Run.elias("export", source, "-o", ciff).out();
    reorder(ciff).out();

    assertNotEquals(documents(source), documents(result()));
    assertEquals(scores(source), scores(result(), "contents"));
  }

  @Test
  void theDocumentedMergePolicyShrinksThePostings() throws Exception {
    Path plain = twoTopics("plain", new IndexWriterConfig(), 10_000);
    Path merged = twoTopics("merged", documentedConfig(), 10_000);

    assertEquals(Set.of("Elias104"), Indexes.formats(merged, "body"));
    assertEquals(scores(plain), scores(merged));
    String docs = "/fields/body/formats/Elias104/parts/docs";
    assertTrue(
        Compare.json(merged).at(docs).asLong() < Compare.json(plain).at(docs).asLong() * 0.9);
  }

  /** Runs the block of docs/lucene.md that names the merge policy. */
  @SuppressWarnings("unchecked")
  private IndexWriterConfig documentedConfig() throws Exception {
    var block =
        Pattern.compile("```java\\R([^`]*BPReorderingMergePolicy[^`]*)```")
            .matcher(Files.readString(Path.of("..", "docs", "lucene.md")));
    assertTrue(block.find());
    String program =
        """
        import org.apache.lucene.index.*;
        import org.apache.lucene.misc.index.*;
        import org.eliaspostings.lucene.*;
        public class Example implements java.util.function.Supplier<IndexWriterConfig> {
          public IndexWriterConfig get() {
            var analyzer = new org.apache.lucene.analysis.standard.StandardAnalyzer();
            %s
            return config;
          }
        }
        """;
    Path java =
        Files.writeString(folder.resolve("Example.java"), program.formatted(block.group(1)));
    Javac.compile(java);
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      Object example = loader.loadClass("Example").getConstructor().newInstance();
      return ((Supplier<IndexWriterConfig>) example).get();
    }
  }

  /** One merged segment, in which two vocabularies take turns at random. */
  private Path twoTopics(String name, IndexWriterConfig config, int documents) throws IOException {
    Random random = new Random(3);
    return Indexes.write(
        folder.resolve(name),
        config.setMaxBufferedDocs(documents / 2),
        writer -> {
          for (int id = 0; id < documents; id++) {
            writer.addDocument(document(id, random));
          }
          writer.forceMerge(1);
        });
  }

  private static Document document(int id, Random random) {
    String topic = random.nextBoolean() ? "a" : "b";
    String body =
        random.ints(10, 0, 30).mapToObj(word -> topic + word).collect(Collectors.joining(" "));
    Document document = new Document();
    document.add(new StringField("id", Integer.toString(id), Field.Store.YES));
    document.add(new TextField("body", body, Field.Store.NO));
    return document;
  }

  private Path result() {
    return folder.resolve("result");
  }

  private Run reorder(Path source) {
    return Run.elias("convert", source, result(), "--to", "elias", "--reorder");
  }

  private static Map<String, Float> scores(Path path) throws IOException {
    return scores(path, "body");
  }

  private static Map<String, Float> scores(Path path, String field) throws IOException {
    Map<String, Float> scores = new TreeMap<>();
    try (SourceIndex index = SourceIndex.open(path)) {
      IndexSearcher searcher = new IndexSearcher(index.reader());
      var stored = searcher.storedFields();
      for (ScoreDoc hit : searcher.search(new TermQuery(new Term(field, "a7")), 5000).scoreDocs) {
        scores.put(stored.document(hit.doc).get("id"), hit.score);
      }
    }
    assertFalse(scores.isEmpty());
    return scores;
  }

  /** Each document's stored fields, whether it is deleted, and two of its doc values. */
  private static List<String> documents(Path path) throws IOException {
    List<String> documents = new ArrayList<>();
    try (SourceIndex index = SourceIndex.open(path)) {
      for (SegmentReader segment : index.segments()) {
        NumericDocValues rank = DocValues.getNumeric(segment, "rank");
        NumericDocValues soft = DocValues.getNumeric(segment, "soft");
        for (int doc = 0; doc < segment.maxDoc(); doc++) {
          documents.add(
              List.of(
                      segment.storedFields().document(doc),
                      segment.getLiveDocs() == null || segment.getLiveDocs().get(doc),
                      rank.advanceExact(doc) ? rank.longValue() : "",
                      soft.advanceExact(doc))
                  .toString());
        }
      }
    }
    return documents;
  }
}
