package org.eliaspostings.cli.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the release archive from a path with spaces, through a symbolic link. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String NAME = "elias-" + System.getProperty("elias.version");

  @TempDir static Path folder;
  private static Path home;
  private static Path link;

  @BeforeAll
  static void unpack() throws Exception {
    Path programs = Files.createDirectory(folder.resolve("my programs"));
    Path archive = Path.of("target", NAME + ".tar.gz").toAbsolutePath();
    assertEquals(new Outcome(0, "", ""), Outcome.of(programs, "tar", "xzf", archive));
    home = programs.resolve(NAME);
    link = Files.createDirectory(folder.resolve("my bin")).resolve("elias");
    Files.createSymbolicLink(link, link.getParent().relativize(home.resolve("bin/elias")));
  }

  @Test
  void comparesTheBundledCorpusWithoutNoise() throws Exception {
    Outcome compare = Outcome.of(folder, link, "compare", "--index-options", "docs", "--json");
    assertEquals("", compare.err());
    assertEquals(0, compare.status());
    assertTrue(compare.out().contains("\"Elias104\""), compare.out());
  }

  @Test
  void passesOnErrorsAndTheExitStatus() throws Exception {
    Outcome missing = Outcome.of(folder, link, "compare", "no such * file");
    assertEquals(1, missing.status());
    assertEquals(1, missing.err().lines().count(), missing.err());
    assertTrue(missing.err().contains("no such * file"), missing.err());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aTerminalGetsProgressButNoIncubatorWarning() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")), "needs util-linux for a terminal");
    Files.writeString(folder.resolve("a.txt"), "some words");
    Map<String, String> environment = Map.of("TERM", "xterm", "ELIAS", link.toString());
    String command = "\"$ELIAS\" compare a.txt && \"$ELIAS\" compare absent";
    Outcome shown = Outcome.of(folder, environment, "", "script", "-qec", command, "/dev/null");
    assertEquals(1, shown.status());
    assertTrue(shown.out().contains("\u001b[Kelias: absent"), shown.out());
    assertFalse(shown.out().contains("incubator"), shown.out());
  }

  @Test
  void takesJvmOptionsFromEitherVariable() throws Exception {
    for (String variable : List.of("JAVA_OPTS", "ELIAS_JAVA_OPTS")) {
      Map<String, String> options = Map.of(variable, "-Xmx77m -XX:+PrintCommandLineFlags");
      Outcome version = Outcome.of(folder, options, "", link, "--version");
      assertTrue(version.out().contains("MaxHeapSize=" + (77 << 20)), version.out());
    }
  }

  @Test
  void carriesALicenceForEveryLibrary() throws Exception {
    assertTrue(Files.readString(home.resolve("LICENSE")).contains("Apache License"));
    assertTrue(Files.readString(home.resolve("NOTICE")).contains("Europarl"));
    List<String> listing = Files.readAllLines(home.resolve("THIRD-PARTY"));
    List<String> jars;
    try (Stream<Path> files = Files.list(home.resolve("lib"))) {
      jars =
          files
              .map(jar -> jar.getFileName().toString())
              .filter(jar -> !jar.startsWith("elias-"))
              .sorted()
              .toList();
    }
    assertFalse(jars.isEmpty());
    assertEquals(jars, listing.stream().filter(line -> line.endsWith(".jar")).sorted().toList());
    for (String jar : jars) {
      String licence = listing.get(listing.indexOf(jar) + 2);
      String text = "licenses/" + jar.replaceFirst("-\\d.*", ".txt");
      assertTrue(
          licence.contains("Apache") || Files.exists(home.resolve(text)),
          jar + " is under" + licence + ": put its text in cli/src/dist/" + text);
    }
  }
}
