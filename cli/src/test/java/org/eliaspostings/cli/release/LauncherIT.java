package org.eliaspostings.cli.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./elias} in a checkout whose Maven only copies the jars that this build made. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final String MAVEN =
      """
      #!/bin/sh
      cd "$(dirname "$0")/.."
      echo build | tee -a builds
      cat >/dev/null
      [ ! -e broken ] && cp "$JARS"/*.jar cli/target/lib
      """;
  private static final Map<String, String> JARS =
      Map.of("JARS", Path.of("target/lib").toAbsolutePath().toString());

  @TempDir Path folder;
  private Path checkout;
  private Path link;

  @BeforeEach
  void checkOut() throws IOException {
    checkout = folder.resolve("my checkout");
    Files.createDirectories(checkout.resolve("scripts"));
    Files.createDirectories(checkout.resolve("codec/src/main"));
    for (String file :
        List.of(
            "elias", "scripts/find-jdk.sh", "scripts/build-if-stale.sh", "scripts/run-java.sh")) {
      Files.copy(Path.of("..", file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    assertTrue(
        Files.writeString(checkout.resolve("scripts/mvn"), MAVEN).toFile().setExecutable(true));
    link = Files.createSymbolicLink(folder.resolve("elias"), checkout.resolve("elias"));
  }

  @Test
  void buildsOnlyWhenJarsAreMissingOrStale() throws Exception {
    assertEquals(1, buildsAfterRunning());
    assertEquals(1, buildsAfterRunning());
    Files.setLastModifiedTime(checkout.resolve("cli/target/lib/.built"), FileTime.fromMillis(0));
    assertEquals(2, buildsAfterRunning());
    Files.delete(
        checkout.resolve(
            "cli/target/lib/elias-codec-" + System.getProperty("elias.version") + ".jar"));
    assertEquals(3, buildsAfterRunning());
  }

  @Test
  void aPipelineBuildsOnceAndKeepsItsStreams() throws Exception {
    String pipeline = "./elias encode - -o - | ./elias decode -";
    Outcome piped = Outcome.of(folder, JARS, "3 5 8", "sh", "-c", pipeline);
    assertEquals("3\n5\n8\n", piped.out(), piped.err());
    assertEquals(1, buildsAfterRunning());
  }

  @Test
  void aFailedBuildIsReportedAndTriedAgain() throws Exception {
    Path broken = Files.createFile(checkout.resolve("broken"));
    Outcome failed = Outcome.of(folder, JARS, "", link, "--version");
    assertEquals(1, failed.status());
    assertTrue(failed.err().contains("the build failed"), failed.err());
    Files.delete(broken);
    assertEquals(2, buildsAfterRunning());
  }

  private int buildsAfterRunning() throws Exception {
    Outcome version = Outcome.of(folder, JARS, "", link, "--version");
    assertEquals(0, version.status(), version.err());
    assertTrue(version.out().startsWith("elias"), version.out());
    return Files.readAllLines(checkout.resolve("builds")).size();
  }
}
