package org.eliaspostings.cli.compare.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.eliaspostings.cli.compare.Compare;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.lucene.EliasCodecs;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryExperimentTest {
  @AutoClose private final Workspace workspace = Compare.workspace();

  QueryExperimentTest() throws IOException {}

  @Test
  void refusesQueriesOverLucenesLimits(@TempDir Path folder) throws IOException {
    Map<String, String> causes =
        Map.of(
            "/[ab]*a[ab]{40}/",
            "the query is too complex for Lucene",
            "(".repeat(200_000) + "a",
            "the query is too complex for Lucene",
            IntStream.range(1000, 2100).mapToObj(i -> "w" + i).collect(Collectors.joining(" ")),
            "Cannot parse 'w1000 w1001 w1002 w1003 w1004 w1005 w1006 w1007 w1008 w1009 ...': too many");
    for (Map.Entry<String, String> query : causes.entrySet()) {
      Path file = Files.writeString(folder.resolve("limit.txt"), query.getKey());
      Compare.run("--queries", file).assertRefused("line 1: " + query.getValue());
    }
  }

  @Test
  void timesEachFormat() throws IOException {
    QueryTimes times = run(500, "W1", "+w1 +w2", "", "\"w1 w1\"", "w2*", "id:Doc-7", "absent");

    assertEquals(6, times.queries());
    assertEquals(1, times.withoutHits());
    QueryTimes.Timed byId = times.each().get(4);
    assertEquals(List.of(6, "id:Doc-7", 1), List.of(byId.line(), byId.query(), byId.hits()));
    assertTrue(byId.lucene().top10() > 0 && byId.elias().count() > 0, byId::toString);
    for (QueryTimes.Micros micros : List.of(times.lucene(), times.elias())) {
      assertTrue(micros.top10() > 0 && micros.count() > 0, micros::toString);
    }
  }

  @Test
  void refusesToTimeDifferentHits() {
    assertRefused("line 2: the formats give different hits", 400, "absent", "w1");
  }

  @Test
  void namesTheLineOfAQueryThatCannotRun() {
    assertRefused("line 1: Cannot parse 'title:w1': the field 'title'", 500, "title:w1");
    assertRefused("line 1: field \"id\" was indexed without position", 500, "id:\"a b\"");
  }

  @Test
  void checksTheFileBeforeTheInput(@TempDir Path folder) throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.txt"), "fine\n(open\n");
    Path empty = Files.writeString(folder.resolve("empty.txt"), "\n");

    Compare.run("absent", "--queries", bad).assertRefused("bad.txt: line 2", "(open");
    Compare.run("absent", "--queries", empty).assertRefused("no queries");
  }

  private void assertRefused(String message, int eliasDocuments, String... queries) {
    InputException refusal = assertThrows(InputException.class, () -> run(eliasDocuments, queries));
    assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
  }

  private QueryTimes run(int eliasDocuments, String... queries) throws IOException {
    return new QueryExperiment(
            new QueryFile("queries", List.of(queries), null, null), Duration.ofMillis(10))
        .run(
            index(Codec.getDefault(), 500),
            index(EliasCodecs.allFields(), eliasDocuments),
            "body",
            notice -> {},
            workspace);
  }

  private DirectoryReader index(Codec codec, int documents) throws IOException {
    Directory directory = workspace.newDirectory();
    List<String> lines = Compare.corpus(documents);
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig().setCodec(codec))) {
      for (int i = 0; i < documents; i++) {
        writer.addDocument(
            List.of(
                new StringField("id", "Doc-" + i, Field.Store.NO),
                new TextField("body", lines.get(i), Field.Store.NO)));
      }
    }
    return workspace.open(directory);
  }
}
