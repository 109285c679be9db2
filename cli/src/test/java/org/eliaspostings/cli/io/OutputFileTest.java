package org.eliaspostings.cli.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void keepsTheOldFileWhenAWriteFails() throws IOException {
    Path target = Files.writeString(folder.resolve("out"), "old");
    OutputFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    Exception e = assertThrows(InputException.class, () -> OutputFile.write(target, failing));
    assertEquals(target + ": No space left on device", e.getMessage());
    assertEquals("old", Files.readString(target));
    assertEquals(List.of(target), files());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALinkAndKeepsPermissions() throws IOException {
    Path target = Files.writeString(folder.resolve("out"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    OutputFile.write(link, out -> out.write('x'));
    assertEquals("x", Files.readString(target));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
  }

  @Test
  void keepsATemporaryFolderOnlyIfItIsMoved() throws IOException {
    Path target = folder.resolve("index");
    for (boolean keep : new boolean[] {false, true}) {
      try (TempFolder temporary = TempFolder.beside(target)) {
        Files.writeString(temporary.path().resolve("file"), "x");
        if (keep) {
          temporary.moveTo(target);
        }
      }
      assertEquals(keep ? List.of(target) : List.of(), files());
    }
    assertEquals("x", Files.readString(target.resolve("file")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void leavesNothingBehindWhenTheProcessIsTerminated() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process child =
        new ProcessBuilder(java, "-cp", classPath, Stalled.class.getName(), folder.toString())
            .start();
    try {
      assertEquals("writing", child.inputReader().readLine());
      assertEquals(2, files().size());
      child.toHandle().destroy();
      assertTrue(child.waitFor(1, TimeUnit.MINUTES));
      assertEquals(List.of(), files());
    } finally {
      child.destroyForcibly();
    }
  }

  /** Stalls in the middle of a write. */
  public static final class Stalled {
    public static void main(String[] args) throws IOException {
      Path target = Path.of(args[0], "out");
      Files.writeString(TempFolder.beside(target).path().resolve("file"), "x");
      OutputFile.write(
          target,
          out -> {
            System.out.println("writing");
            out.write(System.in.read());
          });
    }
  }
}
