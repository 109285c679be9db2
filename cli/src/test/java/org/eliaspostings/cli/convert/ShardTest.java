package org.eliaspostings.cli.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.bloom.BloomFilteringPostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.index.OldIndexes;
import org.eliaspostings.cli.index.PostingsCheck;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.lucene.EliasCodecs;
import org.eliaspostings.lucene.guard.GuardCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the node that owns a shard needs of a conversion. */
class ShardTest {
  /** The magic number, the name of a file's format, and its version. */
  private static final int FIELD_INFOS_HEADER = 4 + 1 + "Lucene94FieldInfos".length() + 4;

  @TempDir Path folder;

  @Test
  void justTheSegmentsWithEliasPostingsAreLabelled() throws IOException {
    Path elias = convert(shard(new IndexWriterConfig()), "elias");
    assertEquals(Arrays.asList("Elias104", null), labels(elias));
    assertEquals(Arrays.asList(null, null), labels(convert(elias, "lucene")));
  }

  @Test
  void postingsInsideABloomFilterCountForTheLabel() throws IOException {
    Path overLucene = convert(shard(bloomOver(Target.LUCENE)), "elias");
    assertEquals(Arrays.asList(null, null), labels(overLucene));
    Path overElias = convert(shard(bloomOver(Target.ELIAS)), "elias");
    assertEquals(Arrays.asList("Elias104", null), labels(overElias));
    assertEquals(Arrays.asList(null, null), labels(convert(overElias, "lucene")));
  }

  @ParameterizedTest
  @CsvSource({"1, adaptive", "1, gamma", "1, delta", "2, adaptive", "2, gamma", "2, delta"})
  void segmentsOfEarlierVersionsBecomeVersion3(int version, String coding) throws IOException {
    Path source = OldIndexes.unzipGolden(version, coding, folder);
    Path result = convert(source, "elias");

    assertEquals(List.of(version, 3), List.of(formatVersion(source), formatVersion(result)));
    assertTrue(Indexes.list(result).stream().noneMatch(name -> name.matches(".*\\.t(im|ip|md)")));
    assertEquals(Arrays.asList(version == 1 ? null : "Elias104"), labels(source));
    assertEquals(List.of("Elias104"), labels(result));
    try (SourceIndex before = SourceIndex.open(source);
        SourceIndex after = SourceIndex.open(result)) {
      for (String field : FieldInfos.getIndexedFields(before.reader())) {
        PostingsCheck.requireSame(
            field,
            before.segments().getFirst().terms(field),
            after.segments().getFirst().terms(field));
      }
    }
  }

  @Test
  void aShardsEliasSegmentsAreGuardedFromTheShardToolUntilTheWayBack() throws IOException {
    Path source = shard(new IndexWriterConfig());
    Path elias = convert(source, "elias");
    assertEquals(List.of("EliasLucene104 EliasLucene104", "Lucene104 null"), codecs(elias));
    assertEquals(codecs(elias), codecs(convert(elias, "elias")));
    assertEquals(codecs(source), codecs(convert(elias, "lucene")));

    Path reordered = folder.resolve("reordered");
    Run.elias("convert", elias, reordered, "--to", "elias", "--reorder").out();
    assertEquals(codecs(elias).getFirst(), codecs(reordered).getFirst());
  }

  @Test
  void checkIndexNeedsOurJarsToFindAPlainIndexSound() throws Exception {
    Path index =
        Indexes.write(
            folder.resolve("plain"),
            new IndexWriterConfig().setCodec(EliasCodecs.allFields()),
            writer -> writer.addDocument(List.of(new StringField("id", "1", Field.Store.NO))));
    String all = System.getProperty("java.class.path");
    URL lucene = CheckIndex.class.getProtectionDomain().getCodeSource().getLocation();

    assertTrue(checkIndex(all, index).contains("No problems were detected"));
    String without = checkIndex(Path.of(lucene.toURI()).toString(), index);
    assertTrue(without.contains("'Elias104' does not exist"), without);
    assertTrue(without.contains("documents would be lost"), without);
  }

  @Test
  void eachConversionIsANewStateForSnapshots() throws IOException {
    Path source = shard(new IndexWriterConfig());
    Path elias = convert(source, "elias");
    Map<String, String> first = commitData(elias);
    Map<String, String> second = commitData(convert(elias, "lucene"));

    assertNotNull(first.get("force_merge_uuid"));
    assertNotEquals(first.remove("force_merge_uuid"), second.remove("force_merge_uuid"));
    assertEquals(commitData(source), first);
    assertEquals(commitData(source), second);
  }

  @ParameterizedTest
  @ValueSource(strings = {"9.12.3", "10.3.2"})
  void anOlderReleaseGetsBackItsOwnCodecsAndFileVersions(String version) throws IOException {
    Path source = OldIndexes.unzip(version, folder);
    Path result = folder.resolve("result");
    Run run = Run.elias("convert", source, result, "--to", "elias", "--lib", lib(version));

    assertEquals("", run.err());
    assertEquals(-1, Files.mismatch(source.resolve("segments_2"), result.resolve("segments_2")));
    for (String name : List.of("_1.fnm", "_1_1.fnm", "_0_1.fnm")) {
      assertArrayEquals(header(source.resolve(name)), header(result.resolve(name)), name);
    }
  }

  @Test
  void aResultThatTheOwnerCannotOpenIsNeverSilent() throws IOException {
    Path source = OldIndexes.unzip("9.12.3", folder);
    Path result = folder.resolve("result");
    Run.elias("convert", source, result, "--to", "elias", "--reorder", "--lib", lib("10.5.1"))
        .assertRefused("holds Lucene 10.5", "leave out --reorder, or reorder at merge time");
    assertFalse(Files.exists(result));

    Run warned = Run.elias("convert", source, result, "--to", "lucene", "--reorder");
    assertTrue(warned.out().contains("verified"));
    assertTrue(warned.err().contains("Lucene 9.12, which wrote the source, cannot"), warned.err());
  }

  @Test
  void aShardIsNotToldToReorderAtMergeTime() throws IOException {
    Path source = shard(new IndexWriterConfig());
    Path result = folder.resolve("result");
    Run run =
        Run.elias("convert", source, result, "--to", "elias", "--reorder", "--lib", lib("10.4.0"));
    run.assertRefused("holds Lucene 10.4", "leave out --reorder");
    assertFalse(run.err().contains("merge"), run.err());
  }

  @Test
  void everyCodecOfLuceneThatCanBeConvertedHasAGuard() {
    List<String> convertible =
        Codec.availableCodecs().stream().filter(name -> name.matches("Lucene[19].*")).toList();
    assertTrue(convertible.contains("Lucene95"), convertible.toString());
    for (String name : convertible) {
      assertEquals("Elias" + name, GuardCodec.guarded(Codec.forName(name)).getName());
    }
  }

  @Test
  void theShardToolDropsNoSegmentThatAnOldReleaseWrote() throws Exception {
    Path source =
        Indexes.write(
            OldIndexes.unzip("9.0.0", folder),
            new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE),
            writer -> writer.setLiveCommitData(Map.of("history_uuid", "h").entrySet()));
    Path elias = convert(source, "elias");
    assertEquals(Collections.nCopies(2, "EliasLucene90 EliasLucene90"), codecs(elias));

    String node =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> jar.matches(".*lucene-(core|backward-codecs)-.*"))
            .collect(Collectors.joining(File.pathSeparator));
    String said = checkIndex(node, elias, "-exorcise");
    assertTrue(said.contains("'EliasLucene90' does not exist"), said);
    assertEquals(codecs(source), codecs(convert(elias, "lucene")));
    try (SourceIndex index = SourceIndex.open(elias)) {
      assertEquals(319, index.reader().numDocs());
    }
  }

  /** OpenSearch clones, shrinks and splits a shard this way. */
  @Test
  void segmentsThatWereAddedUnderNewNamesConvert() throws IOException {
    Path part = Indexes.rich(folder.resolve("part"), Target.LUCENE);
    Path shrunk =
        Indexes.write(
            folder.resolve("shrunk"),
            Indexes.richConfig(Target.LUCENE),
            writer -> {
              try (Directory added = FSDirectory.open(part)) {
                // The second copy's segments have new names, and the IDs of the first's.
                for (int copy = 0; copy < 2; copy++) {
                  writer.addIndexes(added);
                }
              }
            });
    Path elias = convert(shrunk, "elias");
    assertEquals(Set.of("Elias104"), Indexes.formats(elias, "body"));
    assertEquals(IndexDump.of(shrunk), IndexDump.of(elias));
    assertEquals(IndexDump.of(shrunk), IndexDump.of(convert(elias, "lucene")));
  }

  /** A segment with postings, and one without. */
  private Path shard(IndexWriterConfig config) throws IOException {
    return Indexes.write(
        Files.createTempDirectory(folder, "shard"),
        config.setMergePolicy(NoMergePolicy.INSTANCE),
        writer -> {
          writer.addDocument(List.of(new StringField("_id", "1", Field.Store.NO)));
          writer.commit();
          writer.addDocument(List.of(new StoredField("_source", "{}")));
          writer.setLiveCommitData(
              Map.of("history_uuid", "h", "max_seq_no", "1", "long", "ü".repeat(200)).entrySet());
        });
  }

  private static IndexWriterConfig bloomOver(Target inner) {
    PostingsFormat bloom = new BloomFilteringPostingsFormat(inner.format());
    return new IndexWriterConfig()
        .setCodec(
            new Lucene104Codec() {
              @Override
              public PostingsFormat getPostingsFormatForField(String field) {
                return bloom;
              }
            });
  }

  private Path lib(String version) throws IOException {
    Path lib = Files.createTempDirectory(folder, "lib");
    Files.createFile(lib.resolve("lucene-core-" + version + ".jar"));
    return lib;
  }

  private Path convert(Path source, String target) {
    Path result = folder.resolve(source.getFileName() + "-" + target);
    Run.elias("convert", source, result, "--to", target).out();
    return result;
  }

  private static String checkIndex(String classPath, Path index, String... options)
      throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-cp", classPath, CheckIndex.class.getName(), index.toString()));
    command.addAll(List.of(options));
    Process check = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(check.getInputStream().readAllBytes(), UTF_8);
  }

  /** Each segment's codec, and the attribute that shows it. */
  private static List<String> codecs(Path path) throws IOException {
    try (SourceIndex index = SourceIndex.open(path)) {
      return index.commit().asList().stream()
          .map(each -> each.info.getCodec().getName() + " " + each.info.getAttribute("elias.codec"))
          .toList();
    }
  }

  private static int formatVersion(Path index) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(Files.readAllBytes(index.resolve("_0_Elias104_0.edm")));
    return header.getInt(5 + header.get(4));
  }

  private static byte[] header(Path file) throws IOException {
    return Arrays.copyOf(Files.readAllBytes(file), FIELD_INFOS_HEADER);
  }

  private static List<String> labels(Path path) throws IOException {
    try (SourceIndex index = SourceIndex.open(path)) {
      return index.commit().asList().stream()
          .map(segment -> segment.info.getAttribute("elias.postings_format"))
          .toList();
    }
  }

  private static Map<String, String> commitData(Path path) throws IOException {
    try (SourceIndex index = SourceIndex.open(path)) {
      return new HashMap<>(index.commit().getUserData());
    }
  }
}
