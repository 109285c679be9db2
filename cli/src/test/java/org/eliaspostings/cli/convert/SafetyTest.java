package org.eliaspostings.cli.convert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.simpletext.SimpleTextCodec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.cli.Main;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a conversion refuses, and what it leaves behind when it fails. */
class SafetyTest {
  @TempDir Path folder;
  private Path source;
  private Path result;

  @BeforeEach
  void writeSource() throws IOException {
    source = Indexes.rich(folder.resolve("source"), Target.LUCENE);
    result = folder.resolve("result");
  }

  @Test
  void refusesADestinationThatHoldsAnythingOrLiesInTheSource() throws IOException {
    var untouched = Indexes.snapshot(source);
    Path note = Files.writeString(Files.createDirectory(result).resolve("note"), "mine");
    convert(source, result).assertRefused("not empty");
    convert(source, note).assertRefused("not a folder");
    convert(source, source).assertRefused("is the source");
    convert(source, source.resolve("a/b")).assertRefused("lies inside");
    convert(source, folder.resolve("absent/../source/a")).assertRefused("lies inside");
    assertEquals("mine", Files.readString(note));
    assertEquals(untouched, Indexes.snapshot(source));
    assertEquals(List.of("result", "source"), Indexes.list(folder));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anEmptyFolderKeepsItsPermissionsAndItsLinks() throws IOException {
    var permissions = PosixFilePermissions.fromString("rwx--x---");
    Files.setPosixFilePermissions(Files.createDirectory(result), permissions);
    Path link = Files.createSymbolicLink(folder.resolve("link"), result);
    convert(source, link).out();
    assertTrue(Files.isSymbolicLink(link));
    assertTrue(SourceIndex.matches(result));
    assertEquals(permissions, Files.getPosixFilePermissions(result));
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), source);
    convert(source, alias.resolve("inner")).assertRefused("lies inside");
    convert(source, folder.resolve("absent/../alias/inner")).assertRefused("lies inside");
  }

  @Test
  void refusesWhatIsNoIndex() throws IOException {
    convert(folder.resolve("absent"), result).assertRefused("absent", "no such file");
    convert(folder, result).assertRefused("not a Lucene index");
    convert(Files.writeString(folder.resolve("a.txt"), "text"), result).assertRefused("CIFF");
    convert(Files.write(folder.resolve("a.ciff"), new byte[] {9}), result)
        .assertRefused("truncated");
    assertEquals(List.of("a.ciff", "a.txt", "source"), Indexes.list(folder));
    assertEquals(2, Run.elias("convert", source, result).status());
    assertEquals(2, Run.elias("convert", source, result, "--to", "zip").status());
  }

  @Test
  void refusesCodecsThatAreMissingOrAllowNoOtherPostings() throws IOException {
    convert(withCodec(new FilterCodec("Homemade", Codec.getDefault()) {}), result)
        .assertRefused("'Homemade'", "class path", "--lib");
    convert(withCodec(new SimpleTextCodec()), result).assertRefused("'SimpleText'");
    assertFalse(Files.exists(result));
  }

  @Test
  void damageToAnySourceFileIsRefusedAndNotCopied() throws IOException {
    for (String name : Indexes.list(source)) {
      Path file = source.resolve(name);
      byte[] sound = Files.readAllBytes(file);
      byte[] flipped = sound.clone();
      flipped[flipped.length - 17] ^= 4;
      Files.write(file, flipped);
      convert(source, result).assertRefused(source + ": the index is damaged");
      Files.write(file, Arrays.copyOf(sound, sound.length / 2));
      convert(source, result).assertRefused(source + ": the index is damaged");
      Files.delete(file);
      convert(source, result).assertRefused(name.startsWith("segments") ? "segments_N" : "damaged");
      Files.write(file, sound);
    }
    assertEquals(List.of("source"), Indexes.list(folder));
  }

  @Test
  void aFullDiskLeavesNothing() throws IOException {
    AtomicLong written = new AtomicLong();
    convertThrough(faulty((name, bytes) -> written.addAndGet(bytes)), folder.resolve("whole"));
    for (int step = 0; step <= 20; step++) {
      AtomicLong free = new AtomicLong((written.get() - 1) * step / 20);
      Fault fullDisk =
          (name, bytes) -> {
            if (free.addAndGet(-bytes) < 0) {
              throw new IOException("No space left on device");
            }
          };
      InputException e =
          assertThrows(InputException.class, () -> convertThrough(faulty(fullDisk), result));
      assertEquals(result + ": not written: No space left on device", e.getMessage());
      assertEquals(List.of("source", "whole"), Indexes.list(folder));
    }
  }

  @Test
  void aResultThatIsDamagedOnDiskIsNotPublished() throws IOException {
    for (String victim : List.of("_1_Elias104_0.edo", "_1.fdt", "_0.cfs")) {
      Path[] staged = new Path[1];
      Fault damage =
          (name, bytes) -> {
            if (name.startsWith("segments") && staged[0] == null) {
              staged[0] = folder.resolve(Indexes.list(folder).getFirst()).resolve(victim);
              byte[] content = Files.readAllBytes(staged[0]);
              content[content.length / 2] ^= 1;
              Files.write(staged[0], content);
            }
          };
      InputException e =
          assertThrows(InputException.class, () -> convertThrough(faulty(damage), result));
      assertTrue(e.getMessage().contains("not written"), e.getMessage());
      assertEquals(List.of("source"), Indexes.list(folder));
    }
  }

  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void aTerminatedRunCleansUp() throws Exception {
    Process process = stall(folder, result);
    process.destroy();
    process.waitFor();
    assertEquals(List.of("source"), Indexes.list(folder));
  }

  @Test
  @Timeout(120)
  void aKilledRunLeavesNoIndexAndTheNextRunClearsItsFolder() throws Exception {
    Process process = stall(folder, result);
    try {
      convert(source, folder.resolve("other")).out();
      assertEquals(3, Indexes.list(folder).size(), "a live run keeps its hidden folder");
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertFalse(Files.exists(result));
    convert(source, result).out();
    assertEquals(List.of("other", "result", "source"), Indexes.list(folder));
  }

  @Test
  @Timeout(120)
  void theWorkingFolderIsFilledInPlaceEvenAfterAKill() throws Exception {
    Files.createDirectory(result);
    stall(result, Path.of(".")).destroyForcibly().waitFor();
    assertEquals(1, Indexes.list(result).size());
    assertFalse(SourceIndex.matches(result));
    assertEquals(0, java(result, Main.class, "convert", source, ".", "--to", "elias").waitFor());
    assertEquals(IndexDump.of(source), IndexDump.of(result));
    assertTrue(Indexes.list(result).stream().noneMatch(name -> name.matches("\\..*|convert.*")));
  }

  private Process stall(Path workingFolder, Path destination) throws IOException {
    Process process = java(workingFolder, StalledConversion.class, source, destination);
    assertEquals("stalled", process.inputReader().readLine());
    return process;
  }

  private static Process java(Path workingFolder, Class<?> main, Object... args)
      throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), main.getName());
    List.of(args).forEach(arg -> builder.command().add(arg.toString()));
    return builder
        .directory(workingFolder.toFile())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private Path withCodec(Codec codec) throws IOException {
    return Indexes.write(
        folder.resolve(codec.getName()),
        new IndexWriterConfig().setCodec(codec),
        writer -> writer.addDocument(List.of(new StringField("id", "1", Field.Store.NO))));
  }

  private static Run convert(Path from, Path to) {
    return Run.elias("convert", from, to, "--to", "elias");
  }

  private void convertThrough(UnaryOperator<Directory> output, Path to) throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
    new Converter(new Request(Target.ELIAS), terminal, output).convert(source, to);
  }

  private interface Fault {
    void beforeWrite(String file, int bytes) throws IOException;
  }

  private static UnaryOperator<Directory> faulty(Fault fault) {
    return directory ->
        new FilterDirectory(directory) {
          @Override
          public IndexOutput createOutput(String name, IOContext context) throws IOException {
            return new FilterIndexOutput(name, name, in.createOutput(name, context)) {
              @Override
              public void writeByte(byte b) throws IOException {
                writeBytes(new byte[] {b}, 0, 1);
              }

              @Override
              public void writeBytes(byte[] bytes, int offset, int length) throws IOException {
                fault.beforeWrite(name, length);
                out.writeBytes(bytes, offset, length);
              }
            };
          }
        };
  }
}
