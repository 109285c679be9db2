package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.eliaspostings.lucene.docvalues.ValueSegments;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Release;
import org.jspecify.annotations.Nullable;

/** Reads every copy of an index from the nodes' disks, so as not to take the plugin's word. */
record ShardFiles(Cluster cluster, Index index) {
  /** The default postings format of the release under test. */
  static final String STOCK = "Lucene" + Release.underTest().formatNumber();

  private interface FieldProperty {
    @Nullable String of(LeafReader segment, FieldInfo field) throws IOException;
  }

  /** The postings formats that each field has in any committed segment. */
  Map<String, Set<String>> formatsByField() throws IOException {
    return byField(
        (segment, field) -> field.getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY));
  }

  /** For each field with our doc values: whether its dictionary is "shared" or its "own". */
  Map<String, Set<String>> dictionariesByField() throws IOException {
    return byField(
        (segment, field) -> {
          if (!"Elias104"
              .equals(field.getAttribute(PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY))) {
            return null;
          }
          return ValueSegments.sharesTerms(segment, field.name) ? "shared" : "own";
        });
  }

  /** For merged {@link Articles}. An IP address is indexed as a point, so it has no terms. */
  void assertKeywordsAreStoredOnce() throws IOException {
    Set<String> shared = Set.of("shared");
    assertEquals(
        Map.of("tag", shared, "key", shared, "labels", shared, "address", Set.of("own")),
        dictionariesByField());
  }

  private Map<String, Set<String>> byField(FieldProperty property) throws IOException {
    Map<String, Set<String>> values = new TreeMap<>();
    for (Path folder : flushedFolders()) {
      try (Directory directory = open(folder);
          DirectoryReader reader = DirectoryReader.open(directory)) {
        for (LeafReaderContext leaf : reader.leaves()) {
          for (FieldInfo field : leaf.reader().getFieldInfos()) {
            String value = property.of(leaf.reader(), field);
            if (value != null) {
              values.computeIfAbsent(field.name, name -> new TreeSet<>()).add(value);
            }
          }
        }
      }
    }
    return values;
  }

  /** The codecs that the committed segments name. */
  Set<String> codecs() throws IOException {
    Set<String> codecs = new TreeSet<>();
    for (Path folder : flushedFolders()) {
      try (Directory directory = open(folder)) {
        SegmentInfos.readLatestCommit(directory)
            .forEach(segment -> codecs.add(segment.info.getCodec().getName()));
      }
    }
    return codecs;
  }

  void assertBodyIsIn(String... formats) throws IOException {
    assertEquals(Set.of(formats), formatsByField().get("body"));
  }

  void assertCheckIndexPasses() throws IOException {
    for (Path folder : flushedFolders()) {
      try (Directory directory = open(folder);
          CheckIndex checker = new CheckIndex(directory)) {
        checker.setLevel(CheckIndex.Level.MIN_LEVEL_FOR_SLOW_CHECKS);
        checker.setFailFast(true);
        assertTrue(checker.checkIndex().clean, folder.toString());
      }
    }
  }

  private List<Path> flushedFolders() throws IOException {
    index.awaitGreen();
    index.flush();
    String uuid = index.uuid();
    List<Path> folders = new ArrayList<>();
    for (JsonNode copy : index.client().get("/_cat/shards/" + index.name() + "?format=json")) {
      folders.add(
          cluster.node(copy.get("node").asText()).shardFolder(uuid, copy.get("shard").asInt()));
    }
    return folders;
  }

  private static Directory open(Path folder) throws IOException {
    return FSDirectory.open(folder, NoLockFactory.INSTANCE);
  }
}
