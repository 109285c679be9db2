package org.eliaspostings.opensearch.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.InfoStream;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Size;

/**
 * The size of JSON records, such as logs, with dynamic mapping and generated IDs.
 *
 * @param sizes by codec, the default first
 */
record RecordSizes(List<Size> sizes, List<Field> fields) {
  /** The bytes of a field's postings and terms under the two codecs. */
  record Field(String name, long stock, long elias) {}

  static RecordSizes measure(Corpus corpus, List<String> jvmOptions, Consumer<String> progress)
      throws IOException {
    corpus.forEach((id, text) -> {}); // refuses a bad file before a node is started
    progress.accept("Starting a node");
    try (Cluster cluster = Cluster.start(Cluster.ANY_PORT, List.of(jvmOptions))) {
      List<MeasuredIndex> indices = new ArrayList<>();
      List<Size> sizes = new ArrayList<>();
      for (String codec :
          List.of("default", "elias", "best_compression", "elias_best_compression")) {
        progress.accept("Indexing with " + codec);
        indices.add(MeasuredIndex.build(cluster.nodes().getFirst(), codec, corpus));
        sizes.add(indices.getLast().size());
      }
      Map<String, Long> elias = bytesByField(indices.get(1).folder());
      List<Field> fields = new ArrayList<>();
      bytesByField(indices.get(0).folder())
          .forEach((name, stock) -> fields.add(new Field(name, stock, elias.get(name))));
      return new RecordSizes(sizes, fields);
    }
  }

  String markdown() {
    StringBuilder text = new StringBuilder(Report.sizeTable(sizes));
    text.append("\n| postings of | `default`, bytes | `elias`, bytes | over default |\n");
    text.append("|---|--:|--:|--:|\n");
    for (Field field : fields) {
      double ratio = (double) field.elias / field.stock;
      text.append(
          Report.format(
              "| `%s` | %,d | %,d | %.3f |\n", field.name, field.stock, field.elias, ratio));
    }
    return text.toString();
  }

  private static SortedMap<String, Long> bytesByField(Path shard) throws IOException {
    SortedMap<String, Long> bytes = new TreeMap<>();
    try (Directory directory = FSDirectory.open(shard);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      SegmentReader segment = (SegmentReader) reader.leaves().getFirst().reader();
      for (FieldInfo field : segment.getFieldInfos()) {
        String format = field.getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
        if (format != null) {
          bytes.put(field.name, bytesAlone(segment, field, PostingsFormat.forName(format)));
        }
      }
    }
    return bytes;
  }

  /** Fields share their files, so this one is written again by itself. */
  private static long bytesAlone(SegmentReader segment, FieldInfo field, PostingsFormat format)
      throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      FieldInfos only = new FieldInfos(new FieldInfo[] {field});
      SegmentWriteState state =
          new SegmentWriteState(
              InfoStream.NO_OUTPUT,
              directory,
              segment.getSegmentInfo().info,
              only,
              null,
              IOContext.DEFAULT);
      try (FieldsConsumer consumer = format.fieldsConsumer(state)) {
        consumer.write(
            new FilterLeafReader.FilterFields(segment.getPostingsReader()) {
              @Override
              public Iterator<String> iterator() {
                return List.of(field.name).iterator();
              }
            },
            segment.getNormsReader());
      }
      long bytes = 0;
      for (String file : directory.listAll()) {
        bytes += directory.fileLength(file);
      }
      return bytes;
    }
  }
}
