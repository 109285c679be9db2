package org.eliaspostings.bench.race;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eliaspostings.bench.data.Build;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Settings;
import org.eliaspostings.bench.harness.Side;
import org.eliaspostings.bench.mix.Task;
import org.eliaspostings.bench.mix.TaskFile;
import org.eliaspostings.bench.mix.Tasks;
import org.eliaspostings.bench.query.QueryLoad;
import org.eliaspostings.bench.query.QuerySuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RaceTest {
  @TempDir Path folder;

  @Test
  void anotherBuildRacesOnAnIndexOfItsOwn() throws IOException {
    Standings standings = race(Tasks.workspace(folder, 50), "lucene", "old=" + otherBuild()).run();
    assertEquals(List.of("words-and", "words-or", "words-phrase"), standings.classes());
    assertTrue(standings.mean(1).over(standings.mean(0)) > 0);
    assertTrue(standings.note().contains("old ran with the decoder scalar"), standings.note());
    assertTrue(Files.exists(folder.resolve("corpus-lucene-by-old")));
    assertFalse(Files.exists(folder.resolve("corpus-adaptive")));
  }

  @Test
  void aWrongAnswerEndsTheRace() throws IOException {
    Workspace workspace = Tasks.workspace(folder, 50);
    Path file = QueryLoad.tasks(workspace).in(workspace);
    Task right = TaskFile.read(file).get("words-or").getFirst();
    Task wrong = new Task(right.kind(), right.arguments(), right.expected() + 1);
    TaskFile.write(file, Files.readAllLines(file).getFirst(), List.of(wrong));
    String message = assertThrows(IOException.class, race(workspace, "lucene")::run).getMessage();
    assertTrue(message.contains("not Lucene's answer for words-or " + right.arguments()), message);
  }

  @Test
  void anotherBuildReplacesTheRunningOneOnTheClassPath() throws IOException {
    Build other = Build.in(otherBuild());
    List<String> entries = List.of(other.classPath().split(File.pathSeparator));
    other.code().forEach(jar -> assertTrue(entries.contains(jar.toString())));
    Build.RUNNING.code().forEach(jar -> assertFalse(entries.contains(jar.toString())));
  }

  @Test
  void sidesHaveNamesAndOptions() throws IOException {
    assertEquals(
        List.of(
            Side.of(Format.LUCENE),
            new Side(Format.LUCENE.label() + "-2", Format.LUCENE, Build.RUNNING, List.of("-Da=b")),
            new Side("x", Format.ADAPTIVE, Build.RUNNING, List.of("-Dc=d e", "-Xmx2g"))),
        Side.parse(List.of("lucene", "lucene -Da=b", "x=elias -Dc=d e -Xmx2g")));
    assertEquals("a_checkout", Side.parse(List.of(otherBuild().toString())).getFirst().label());
    assertThrows(IOException.class, () -> Side.parse(List.of(folder.toString())));
  }

  private Path otherBuild() throws IOException {
    Path checkout = folder.resolve("a checkout");
    Path lib = Files.createDirectories(checkout.resolve("bench/target/lib"));
    Files.createSymbolicLink(lib.resolve("elias-codec-0.jar"), Build.RUNNING.code().get(0));
    Files.createSymbolicLink(lib.resolve("elias-lucene-0.jar"), Build.RUNNING.code().get(1));
    return checkout;
  }

  private Race race(Workspace workspace, String... sides) throws IOException {
    Settings settings =
        new Settings(
            true,
            1,
            0,
            null,
            2,
            Side.parse(List.of(sides)),
            List.of("words-.*"),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            List.of("-Xms32m", "-XX:TieredStopAtLevel=1"),
            List.of(),
            folder.resolve("plot.svg"));
    return new QuerySuite("queries", Jvm.SCALAR, true)
        .race(new Session(settings, workspace, System.out));
  }
}
