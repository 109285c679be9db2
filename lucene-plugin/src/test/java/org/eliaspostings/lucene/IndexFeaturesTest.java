package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.support.Checks;
import org.eliaspostings.lucene.support.Twins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Real indexes, with every index option, in the settings that users combine the format with. */
class IndexFeaturesTest {
  private final Random random = new Random(1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"mmap,true", "mmap,false", "nio,true", "nio,false", "heap,true", "heap,false"})
  void worksInAnyDirectory(String kind, boolean compound) throws IOException {
    IndexWriterConfig config = config(Twins.codec(Coding.ADAPTIVE)).setUseCompoundFile(compound);
    try (Directory directory =
        switch (kind) {
          // Small chunks, so that pages straddle mappings.
          case "mmap" -> new MMapDirectory(folder, 1 << 10);
          case "nio" -> new NIOFSDirectory(folder);
          default -> new ByteBuffersDirectory();
        }) {
      add(directory, config, 600);
      List<String> files = List.of(directory.listAll());
      assertEquals(compound, files.contains("_0.cfs"));
      assertEquals(!compound, files.contains("_0_Elias104_0.edo"));
      assertSound(directory);
    }
  }

  @ParameterizedTest
  @EnumSource
  void sortsAnIndexOnFlushAndOnMerge(Coding coding) throws IOException {
    var sort = new Sort(new SortField(Twins.RANK, SortField.Type.LONG, true));
    var directory = new ByteBuffersDirectory();
    add(directory, config(Twins.codec(coding)).setIndexSort(sort).setMaxBufferedDocs(300), 700);
    merge(directory, config(Twins.codec(coding)).setIndexSort(sort));
    assertSound(directory);
  }

  @Test
  void mergesWithLucenesSegmentsAndBack() throws IOException {
    var directory = new ByteBuffersDirectory();
    add(directory, config(new Lucene104Codec()), 300);
    add(directory, config(EliasCodecs.allFields(Coding.GAMMA)), 300);
    add(directory, config(EliasCodecs.allFields(Coding.DELTA)), 300);
    assertEquals(
        List.of(Set.of("Lucene104"), Set.of("Elias104"), Set.of("Elias104")), formats(directory));
    merge(directory, config(Twins.codec(Coding.ADAPTIVE)));
    assertSound(directory);

    add(directory, config(EliasCodecs.allFields()), 10);
    merge(directory, config(new Lucene104Codec()));
    assertEquals(List.of(Set.of("Lucene104")), formats(directory));
    try (var reader = DirectoryReader.open(directory)) {
      LeafReader segment = reader.leaves().getFirst().reader();
      for (FieldKind kind : FieldKind.all()) {
        Checks.assertSamePostings(
            segment.terms(Twins.lucene(kind)), segment.terms(Twins.elias(kind)));
      }
    }
  }

  @Test
  void storesOnlyTheChosenFields() throws IOException {
    String chosen = Twins.elias(FieldKind.POSITIONS);
    var directory = new ByteBuffersDirectory();
    add(directory, config(EliasCodecs.fields(chosen, "absent")), 10);
    try (var reader = DirectoryReader.open(directory)) {
      LeafReader segment = reader.leaves().getFirst().reader();
      for (String field : FieldInfos.getIndexedFields(reader)) {
        assertEquals(
            field.equals(chosen) ? "Elias104" : "Lucene104", Checks.formatOf(segment, field));
      }
    }
  }

  private static IndexWriterConfig config(Codec codec) {
    return new IndexWriterConfig().setCodec(codec);
  }

  private void add(Directory directory, IndexWriterConfig config, int docs) throws IOException {
    try (var writer = new IndexWriter(directory, config.setMergePolicy(NoMergePolicy.INSTANCE))) {
      for (int id = 0; id < docs; id++) {
        writer.addDocument(Twins.document(random, id));
      }
    }
  }

  private static void merge(Directory directory, IndexWriterConfig config) throws IOException {
    try (var writer = new IndexWriter(directory, config)) {
      writer.deleteDocuments(new Term(Twins.ID, "7"));
      writer.forceMerge(1);
    }
  }

  private void assertSound(Directory directory) throws IOException {
    Checks.assertCleanIndex(directory);
    try (var reader = DirectoryReader.open(directory)) {
      assertEquals(1, reader.leaves().size());
      Twins.assertAlike(random, reader);
    }
  }

  /** Returns the formats of each segment. */
  private static List<Set<String>> formats(Directory directory) throws IOException {
    try (var reader = DirectoryReader.open(directory)) {
      return reader.leaves().stream()
          .map(LeafReaderContext::reader)
          .map(
              segment ->
                  FieldInfos.getIndexedFields(segment).stream()
                      .map(field -> Checks.formatOf(segment, field))
                      .collect(Collectors.toSet()))
          .toList();
    }
  }
}
