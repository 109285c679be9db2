package org.eliaspostings.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Properties;
import java.util.Set;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOFunction;
import org.eliaspostings.lucene.docvalues.ValueSegments;
import org.eliaspostings.solr.cloud.Node;

/** Reads every replica of a collection from the nodes' disks, so as not to take Solr's word. */
final class CoreFiles {
  private CoreFiles() {}

  static Path indexFolder(Path core) throws IOException {
    var properties = new Properties();
    Path file = core.resolve("data/index.properties");
    properties.load(new StringReader(Files.exists(file) ? Files.readString(file) : ""));
    return file.resolveSibling(properties.getProperty("index", "index"));
  }

  /** For an optimized collection. The field "shelf" is not indexed, so it has no terms to share. */
  static void assertKeywordsAreStoredOnce(SolrCollection collection) throws IOException {
    assertEquals(Set.of(Set.of("slug", "topics")), sharingFields(collection));
  }

  /** For each segment, the fields whose doc values read the postings' dictionary. */
  static Set<Set<String>> sharingFields(SolrCollection collection) throws IOException {
    return ofEachSegment(
        collection,
        segment -> {
          Set<String> fields = new HashSet<>();
          for (FieldInfo field : segment.getFieldInfos()) {
            if (ValueSegments.sharesTerms(segment, field.name)) {
              fields.add(field.name);
            }
          }
          return fields;
        });
  }

  static Set<Boolean> areReordered(SolrCollection collection) throws IOException {
    return ofEachSegment(
        collection,
        segment ->
            "true".equals(segment.getSegmentInfo().info.getDiagnostics().get("bp.reordered")));
  }

  private static <T> Set<T> ofEachSegment(
      SolrCollection collection, IOFunction<SegmentReader, T> property) throws IOException {
    Set<T> values = new HashSet<>();
    for (Node node : collection.cloud().nodes()) {
      for (Path core : node.cores(collection.name())) {
        try (Directory directory = new NIOFSDirectory(indexFolder(core), NoLockFactory.INSTANCE);
            DirectoryReader reader = DirectoryReader.open(directory)) {
          for (LeafReaderContext leaf : reader.leaves()) {
            values.add(property.apply((SegmentReader) leaf.reader()));
          }
        }
      }
    }
    return values;
  }
}
