package org.eliaspostings.list;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eliaspostings.Coding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PostingListArrayWriterTest {
  /** Longer than the writer's buffer. */
  private static final PostingList LONG =
      Sample.draw(new Random(1), 60_000, true).build(Coding.GAMMA);

  @TempDir Path folder;

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void writesWhatTheBuilderDoes() throws IOException {
    Samples samples = Samples.draw(new Random(1), 500, 50);
    Path file = Files.writeString(folder.resolve("array"), "old");
    try (PostingListArrayWriter writer = PostingListArray.writer(file)) {
      for (Sample list : samples.lists()) {
        writer.add(list.build(Coding.ADAPTIVE));
      }
      assertEquals("old", Files.readString(file));
      writer.finish();
      assertThrows(IllegalStateException.class, writer::finish);
      assertThrows(IllegalStateException.class, () -> writer.add(LONG));
    }
    assertEquals(List.of(file), files());
    assertArrayEquals(samples.build().toByteArray(), Files.readAllBytes(file));
  }

  @Test
  void leavesNothingThatOpensUnlessItIsFinished() throws IOException {
    Path file = folder.resolve("array");
    try (PostingListArrayWriter writer = PostingListArray.writer(file)) {
      writer.add(LONG).add(LONG);
      // This is what a crash would leave.
      Path part = files().get(0);
      assertTrue(Files.size(part) > 0);
      assertThrows(CorruptListException.class, () -> PostingListArray.map(part));
    }
    assertEquals(List.of(), files());
  }

  /** An interrupt closes the writer's channel, so the next write fails as on a full disk. */
  @Test
  void cannotBeFinishedAfterAFailedWrite() throws IOException {
    Path file = Files.writeString(folder.resolve("array"), "old");
    try (PostingListArrayWriter writer = PostingListArray.writer(file)) {
      Thread.currentThread().interrupt();
      try {
        assertThrows(IOException.class, () -> writer.add(LONG).add(LONG));
      } finally {
        Thread.interrupted();
      }
      assertThrows(IllegalStateException.class, writer::finish);
    }
    assertEquals(List.of(file), files());
    assertEquals("old", Files.readString(file));
  }

  @Test
  void refusesAFolderAndAMissingOne() {
    assertThrows(IOException.class, () -> PostingListArray.writer(folder));
    assertThrows(IOException.class, () -> PostingListArray.map(folder));
    Path lost = folder.resolve("none").resolve("array");
    assertEquals(
        lost.toString(),
        assertThrows(NoSuchFileException.class, () -> PostingListArray.writer(lost)).getFile());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndPermissionsAndCanReplaceItsOwnSource() throws IOException {
    Path file = folder.resolve("array");
    Files.write(file, PostingListArray.builder().add(LONG).build().toByteArray());
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    PostingListArray old = PostingListArray.map(link);
    try (PostingListArrayWriter writer = PostingListArray.writer(link)) {
      writer.add(PostingList.of(1)).add(old.get(0)).finish();
    }
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(old.get(0), PostingListArray.map(file).get(1));
  }

  @Test
  @EnabledIfSystemProperty(
      named = "tests.nightly",
      matches = "true",
      disabledReason = "writes a file of more than 4 GiB")
  void writesAndMapsMoreThanABufferHolds() throws IOException {
    Path file = folder.resolve("array");
    int pairs = (int) ((9L << 29) / LONG.serializedSize());
    try (PostingListArrayWriter writer = PostingListArray.writer(file)) {
      for (int i = 0; i < pairs; i++) {
        writer.add(LONG).add(PostingList.of(i));
      }
      writer.finish();
    }
    PostingListArray array = PostingListArray.map(file);
    assertTrue(array.serializedSize() > 1L << 32);
    for (int i = pairs - 1; i >= 0; i--) {
      assertEquals(LONG, array.get(2 * i));
      assertEquals(i, array.get(2 * i + 1).first());
    }
    assertThrows(IllegalStateException.class, array::toByteArray);
    Path copy = folder.resolve("copy");
    try (var out = Files.newOutputStream(copy)) {
      array.writeTo(out);
    }
    assertEquals(-1, Files.mismatch(file, copy));
  }
}
