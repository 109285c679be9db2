package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.jspecify.annotations.Nullable;

/**
 * Writes what another format writes, and notes how far each file grows for each field. Fields share
 * their files, so file lengths alone cannot tell. For use by one thread.
 */
final class MeteredFormat extends PostingsFormat {
  private final PostingsFormat format;
  private final Map<String, Map<String, Long>> bytesByFieldAndExtension = new HashMap<>();
  private long totalBytes;

  MeteredFormat(PostingsFormat format) {
    super(format.getName());
    this.format = format;
  }

  /** The length of all files written. */
  long totalBytes() {
    return totalBytes;
  }

  /** The bytes of a field in all files. */
  long bytes(String field) {
    return bytesByExtension(field).values().stream().mapToLong(Long::longValue).sum();
  }

  /** The bytes of a field in the files with one extension. */
  long bytes(String field, String extension) {
    return bytesByExtension(field).getOrDefault(extension, 0L);
  }

  private Map<String, Long> bytesByExtension(String field) {
    return bytesByFieldAndExtension.computeIfAbsent(field, unused -> new HashMap<>());
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    WatchedDirectory directory = new WatchedDirectory(state.directory);
    SegmentWriteState watched =
        new SegmentWriteState(
            state.infoStream,
            directory,
            state.segmentInfo,
            state.fieldInfos,
            state.segUpdates,
            state.context,
            state.segmentSuffix);
    return new MeteredConsumer(format.fieldsConsumer(watched), directory);
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    return format.fieldsProducer(state);
  }

  private static final class WatchedDirectory extends FilterDirectory {
    final List<IndexOutput> outputs = new ArrayList<>();

    WatchedDirectory(Directory directory) {
      super(directory);
    }

    @Override
    public IndexOutput createOutput(String name, IOContext context) throws IOException {
      IndexOutput output = super.createOutput(name, context);
      outputs.add(output);
      return output;
    }
  }

  private final class MeteredConsumer extends FieldsConsumer {
    private final FieldsConsumer consumer;
    private final WatchedDirectory directory;
    private final Map<String, Long> fieldStarts = new HashMap<>();
    private @Nullable String currentField;

    MeteredConsumer(FieldsConsumer consumer, WatchedDirectory directory) {
      this.consumer = consumer;
      this.directory = directory;
    }

    @Override
    public void write(Fields fields, NormsProducer norms) throws IOException {
      // The terms dictionary asks for a field's terms once it has finished the field before.
      Fields watched =
          new FilterLeafReader.FilterFields(fields) {
            @Override
            public Terms terms(String field) throws IOException {
              switchTo(field);
              return super.terms(field);
            }
          };
      consumer.write(watched, norms);
      switchTo(null);
    }

    private void switchTo(@Nullable String nextField) {
      for (IndexOutput output : directory.outputs) {
        long end = output.getFilePointer();
        long start = fieldStarts.getOrDefault(output.getName(), 0L);
        fieldStarts.put(output.getName(), end);
        if (currentField != null) {
          String extension = IndexFileNames.getExtension(output.getName());
          bytesByExtension(currentField).merge(extension, end - start, Long::sum);
        }
      }
      currentField = nextField;
    }

    @Override
    public void close() throws IOException {
      consumer.close();
      for (IndexOutput output : directory.outputs) {
        totalBytes += directory.fileLength(output.getName());
      }
    }
  }
}
