package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.perfield.PerFieldKnnVectorsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.Directory;

/** The bytes of some segments by kind, taken from the lengths of their files. */
public final class KindBytes {
  private final Map<DataKind, Long> bytes = new EnumMap<>(DataKind.class);

  private KindBytes() {}

  /** Lucene's doc values count whole, since their dictionaries have no file of their own. */
  static KindBytes ofFiles(List<CodecReader> segments) throws IOException {
    KindBytes sum = new KindBytes();
    for (CodecReader segment : segments) {
      sum.addFiles((SegmentReader) segment);
    }
    return sum;
  }

  /** All of an index, whose commit has {@code total} bytes. */
  static KindBytes ofIndex(List<CodecReader> segments, long total) throws IOException {
    KindBytes sum = ofFiles(segments);
    for (CodecReader segment : segments) {
      sum.move(
          LuceneDictionaries.bytes((SegmentReader) segment),
          DataKind.DOC_VALUES,
          DataKind.DOC_VALUE_DICTIONARIES);
    }
    sum.add(DataKind.REST, total - sum.total());
    return sum;
  }

  public long bytes(DataKind kind) {
    return bytes.getOrDefault(kind, 0L);
  }

  public long total() {
    return bytes.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The bytes of doc values with their dictionaries. */
  long allDocValues() {
    return bytes(DataKind.DOC_VALUES) + bytes(DataKind.DOC_VALUE_DICTIONARIES);
  }

  private void addFiles(SegmentReader segment) throws IOException {
    SegmentInfo info = segment.getSegmentInfo().info;
    Map<String, DataKind> bySuffix = kindsBySuffix(segment);
    for (String file : segment.getSegmentInfo().files()) {
      add(kindOf(file, bySuffix), info.dir.fileLength(file));
    }
    if (info.getUseCompoundFile()) {
      try (Directory inner = info.getCodec().compoundFormat().getCompoundReader(info.dir, info)) {
        for (String file : inner.listAll()) {
          move(inner.fileLength(file), DataKind.REST, kindOf(file, bySuffix));
        }
      }
    }
  }

  /** Any plugin can add a format of postings or vectors, whose files only their suffix tells. */
  private static Map<String, DataKind> kindsBySuffix(SegmentReader segment) {
    Map<String, DataKind> kinds = new HashMap<>();
    for (FieldInfo field : segment.getFieldInfos()) {
      kinds.put(
          field.getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY)
              + "_"
              + field.getAttribute(PerFieldPostingsFormat.PER_FIELD_SUFFIX_KEY),
          DataKind.POSTINGS);
      kinds.put(
          field.getAttribute(PerFieldKnnVectorsFormat.PER_FIELD_FORMAT_KEY)
              + "_"
              + field.getAttribute(PerFieldKnnVectorsFormat.PER_FIELD_SUFFIX_KEY),
          DataKind.VECTORS);
    }
    return kinds;
  }

  private static DataKind kindOf(String file, Map<String, DataKind> bySuffix) {
    String suffix = IndexFileNames.stripExtension(IndexFileNames.stripSegmentName(file));
    return switch (String.valueOf(IndexFileNames.getExtension(file))) {
      case "fdt", "fdx", "fdm" -> DataKind.STORED_FIELDS;
      case "tvd", "tvx", "tvm" -> DataKind.TERM_VECTORS;
      case "dvd", "dvm", "dvs", "dvp" -> DataKind.DOC_VALUES;
      case "evm", "evt", "evi" -> DataKind.DOC_VALUE_DICTIONARIES;
      case "kdd", "kdi", "kdm" -> DataKind.POINTS;
      case "nvd", "nvm" -> DataKind.NORMS;
      case "doc", "pos", "pay", "psm", "tim", "tip", "tmd" -> DataKind.POSTINGS;
      case "edm", "edo", "epo", "epa", "etm", "eti" -> DataKind.POSTINGS;
      // The graphs of k-NN's native engines.
      case "faiss", "faissc", "hnsw", "hnswc" -> DataKind.VECTORS;
      default -> bySuffix.getOrDefault(suffix.replaceFirst("^_", ""), DataKind.REST);
    };
  }

  void move(long count, DataKind from, DataKind to) {
    long moved = Math.min(count, bytes(from));
    add(from, -moved);
    add(to, moved);
  }

  private void add(DataKind kind, long count) {
    bytes.merge(kind, count, Long::sum);
  }
}
