package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.lucene90.Lucene90StoredFieldsFormat;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.Sorter;
import org.apache.lucene.index.SortingCodecReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.FormatNames;
import org.eliaspostings.cli.io.Progress;
import org.jspecify.annotations.Nullable;

/**
 * What a new order of the documents does to an index beside its postings. Both orders are written
 * anew in Lucene's current formats, so that the order is all that differs.
 *
 * @param original the bytes in the index's own order
 * @param reordered the bytes in the new one
 * @param notMeasured what the index holds that neither has
 */
public record OrderEffect(KindBytes original, KindBytes reordered, SortedSet<String> notMeasured) {
  /** The kinds that are measured. Doc values count with their dictionaries. */
  public static final List<DataKind> KINDS =
      List.of(
          DataKind.STORED_FIELDS,
          DataKind.TERM_VECTORS,
          DataKind.DOC_VALUES,
          DataKind.POINTS,
          DataKind.NORMS);

  /** The bytes of all measured kinds in one of the orders. */
  public static long total(KindBytes order) {
    return KINDS.stream().mapToLong(order::bytes).sum();
  }

  /** Measures an index's segments, each in its own new order. */
  static OrderEffect measure(
      List<CodecReader> segments, List<Sorter.DocMap> orders, Workspace workspace)
      throws IOException {
    SortedSet<String> notMeasured = new TreeSet<>();
    boolean stored = segments.stream().allMatch(OrderEffect::hasLuceneStoredFields);
    if (!stored) {
      notMeasured.add("stored fields in a plugin's format");
    }
    Directory before = workspace.newDirectory();
    Directory after = workspace.newDirectory();
    long documents = segments.stream().mapToLong(CodecReader::maxDoc).sum();
    try (Progress progress = workspace.terminal().progress("Writing the rest", 2 * documents)) {
      for (int i = 0; i < segments.size(); i++) {
        SegmentReader segment = (SegmentReader) segments.get(i);
        Codec codec =
            new Lucene104Codec(FormatNames.storedFieldsMode(segment.getSegmentInfo().info));
        CodecReader view = SlowCodecReaderWrapper.wrap(rest(segment, stored, notMeasured));
        Rewriter.write(List.of(List.of(view)), same -> same, codec, before);
        progress.stepBy(segment.maxDoc());
        CodecReader sorted = SortingCodecReader.wrap(view, orders.get(i), null);
        Rewriter.write(List.of(List.of(sorted)), same -> same, codec, after);
        progress.stepBy(segment.maxDoc());
      }
    }
    return new OrderEffect(
        bytes(before, stored, workspace), bytes(after, stored, workspace), notMeasured);
  }

  private static KindBytes bytes(Directory copy, boolean stored, Workspace workspace)
      throws IOException {
    KindBytes bytes = KindBytes.ofFiles(Workspace.segments(workspace.open(copy)));
    if (!stored) {
      // A segment has these files even if it stores nothing.
      bytes.move(bytes.bytes(DataKind.STORED_FIELDS), DataKind.STORED_FIELDS, DataKind.REST);
    }
    return bytes;
  }

  /**
   * Another format may compress otherwise, or put back values that it does not store, as k-NN's.
   */
  private static boolean hasLuceneStoredFields(CodecReader segment) {
    Codec codec = ((SegmentReader) segment).getSegmentInfo().info.getCodec();
    return codec.storedFieldsFormat() instanceof Lucene90StoredFieldsFormat;
  }

  private static LeafReader rest(SegmentReader segment, boolean stored, Set<String> notMeasured) {
    return new PartialView(segment, field -> kinds(field, stored, notMeasured)) {
      /** The fields count as indexed for their norms and term vectors alone. */
      @Override
      public @Nullable Terms terms(String field) {
        return null;
      }
    };
  }

  private static Set<DataKind> kinds(FieldInfo field, boolean stored, Set<String> notMeasured) {
    Set<DataKind> kinds = EnumSet.copyOf(KINDS);
    kinds.add(DataKind.POSTINGS);
    if (!stored) {
      kinds.remove(DataKind.STORED_FIELDS);
    }
    // Lucene would hold all of a field's values on the heap to reorder them.
    if (field.getDocValuesType() == DocValuesType.BINARY) {
      kinds.remove(DataKind.DOC_VALUES);
      notMeasured.add("binary doc values");
    }
    if (field.hasVectorValues()) {
      notMeasured.add(DataKind.VECTORS.label());
    }
    return kinds;
  }
}
