package org.eliaspostings.cli.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.EliasCodecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reported bytes must be those of an index that a user would build. */
class SizesTest {
  /** Long enough for two levels of skip data, and for more than one batch of the indexer. */
  private static final List<String> CORPUS = Compare.corpus(20_000);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "docs, DOCS",
    "freqs, DOCS_AND_FREQS",
    "positions, DOCS_AND_FREQS_AND_POSITIONS",
    "offsets, DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS"
  })
  void equalTheFilesOfAPlainIndex(String detail, IndexOptions options) throws IOException {
    JsonNode formats = formats(CORPUS, detail);
    Map<String, Codec> codecs =
        Map.of(
            "Lucene104", Codec.getDefault(),
            "Elias104", EliasCodecs.allFields(),
            "Elias104-gamma", EliasCodecs.allFields(Coding.GAMMA),
            "Elias104-delta", EliasCodecs.allFields(Coding.DELTA));
    for (Map.Entry<String, Codec> codec : codecs.entrySet()) {
      JsonNode format = formats.get(codec.getKey());
      long files = sum(postingsFiles(codec.getValue(), options).values());
      assertEquals(files, format.get("bytes").asLong(), codec.getKey());
      List<Long> parts = format.get("parts").valueStream().map(JsonNode::asLong).toList();
      assertEquals(files, sum(parts));
      assertTrue(Collections.min(parts) >= 0, format::toString);
      assertEquals(detail.equals("docs"), format.at("/parts/freqs").asLong() == 0);
    }
  }

  @Test
  void lucenesOffsetsAreNotCountedAsPositions() throws IOException {
    String positions = "/Lucene104/parts/positions";
    assertEquals(
        formats(CORPUS, "positions").at(positions), formats(CORPUS, "offsets").at(positions));
  }

  @Test
  void splitsLucenesDocFile() throws IOException {
    // 33 full blocks of consecutive docs with a freq of 2, and 4 docs more.
    JsonNode parts =
        formats(Collections.nCopies(33 * 256 + 4, "a a"), "freqs").at("/Lucene104/parts");

    // A byte for a block of consecutive docs; one group of four one-byte varints, with its flags.
    assertEquals(33 + 5, parts.get("docs").asLong());
    // Two bytes for a block of equal freqs; a varint for each of the rest.
    assertEquals(33 * 2 + 4, parts.get("freqs").asLong());
  }

  @Test
  void loneDocumentsCountAsDocsInBothFormats() throws IOException {
    List<String> keys =
        new ArrayList<>(IntStream.range(0, 20).mapToObj(i -> "k" + (10 + i)).toList());
    // In one block of Lucene's: the first doc ID, and 19 steps of a byte.
    assertEquals(20, formats(keys, "docs").at("/Lucene104/parts/docs").asLong());

    IntStream.range(20, 4096).forEach(i -> keys.add("k" + (10 + i)));
    Collections.shuffle(keys, new Random(1));
    for (JsonNode format : formats(keys, "docs")) {
      assertTrue(format.at("/parts/docs").asLong() > 4096 * 11 / 8, format::toString);
    }
  }

  @Test
  void pooledListsCountAsDocsFreqsAndPositions() throws IOException {
    // No list is longer than 8 documents, so all lie in the dictionary's blocks.
    Random random = new Random(1);
    List<String> words = new ArrayList<>();
    for (int i = 0; i < 8 * 500; i++) {
      words.add(("w" + i % 500 + " ").repeat(1 + random.nextInt(3)));
    }
    Collections.shuffle(words, random);
    List<String> lines =
        IntStream.range(0, 200)
            .mapToObj(i -> String.join("", words.subList(20 * i, 20 * i + 20)))
            .toList();

    JsonNode parts = formats(lines, "positions").at("/Elias104/parts");
    assertTrue(parts.get("docs").asLong() > 4000 * 4 / 8, parts::toString);
    assertTrue(parts.get("freqs").asLong() > 4000 / 8, parts::toString);
    assertTrue(parts.get("positions").asLong() > 8000 * 3 / 8, parts::toString);
    assertTrue(parts.get("dictionary").asLong() < 500 * 4, parts::toString);
  }

  @Test
  void theBundledCorpusIsSmallerInElias() throws IOException {
    JsonNode report = Compare.json("--index-options", "docs");

    assertEquals(17_597, report.get("documents").asInt());
    assertTrue(report.at("/formats/Elias104/saving").asDouble() > 0.05, report::toString);
  }

  @Test
  void reorderingGathersShuffledTopics() throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    for (String line : Compare.corpus(3000)) {
      lines.add(line.replace("w", "topic" + random.nextInt(16) + "w"));
    }

    JsonNode report = Compare.json(write(lines), "--reorder", "--codes", "gamma");

    JsonNode reordered = report.get("reordered");
    assertEquals(report.get("postings"), reordered.get("postings"));
    assertEquals(report.at("/codes/bits/gamma/freq"), reordered.at("/codes/bits/gamma/freq"));
    for (String smaller : List.of("/codes/bits/gamma/gap", "/formats/Elias104/parts/docs")) {
      assertTrue(reordered.at(smaller).asDouble() < 0.9 * report.at(smaller).asDouble(), smaller);
    }
  }

  private JsonNode formats(List<String> lines, String detail) throws IOException {
    return Compare.json(write(lines), "--index-options", detail).get("formats");
  }

  private Path write(List<String> lines) throws IOException {
    return Files.write(folder.resolve("corpus.txt"), lines);
  }

  private static long sum(Collection<Long> values) {
    return values.stream().mapToLong(Long::longValue).sum();
  }

  private static Map<String, Long> postingsFiles(Codec codec, IndexOptions options)
      throws IOException {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    IndexWriterConfig config =
        new IndexWriterConfig().setCodec(codec).setUseCompoundFile(false).setRAMBufferSizeMB(200);
    try (Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        for (String line : CORPUS) {
          writer.addDocument(List.of(new Field("body", line, type)));
        }
      }
      Map<String, Long> files = new HashMap<>();
      for (String file : directory.listAll()) {
        if (file.contains("104_0.")) {
          files.put(IndexFileNames.getExtension(file), directory.fileLength(file));
        }
      }
      return files;
    }
  }
}
