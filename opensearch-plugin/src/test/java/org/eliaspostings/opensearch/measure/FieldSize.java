package org.eliaspostings.opensearch.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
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

/** The bytes of a field's postings and terms under the two codecs. */
record FieldSize(String name, long stock, long elias) {
  static List<FieldSize> of(Race race) throws IOException {
    Map<String, Long> elias = bytesByField(race.elias().folder());
    List<FieldSize> fields = new ArrayList<>();
    bytesByField(race.stock().folder())
        .forEach((name, stock) -> fields.add(new FieldSize(name, stock, elias.get(name))));
    return fields;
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
