package org.eliaspostings.cli.convert;

import static org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat.PER_FIELD_NAME;
import static org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat.PER_FIELD_SUFFIX_KEY;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.cli.index.FormatNames;
import org.jspecify.annotations.Nullable;

/**
 * Writes one generation of a segment's doc values anew: those that it was born with, or one update.
 * Elias104 doc values may point into the postings, so they are never copied.
 */
final class DocValuesConverter {
  /** One set of doc values files, named as the attributes of its fields name it. */
  private record Group(String format, String suffix) {
    static @Nullable Group of(FieldInfo field) {
      String format = FormatNames.ofDocValues(field);
      return format == null || field.getDocValuesType() == DocValuesType.NONE
          ? null
          : new Group(format, field.getAttribute(PER_FIELD_SUFFIX_KEY));
    }

    String segmentSuffix(String generation) {
      return (generation.isEmpty() ? "" : generation + "_") + format + "_" + suffix;
    }
  }

  private record Move(FieldInfo field, Group from, Group to) {}

  private final Writers writers;
  private final SegmentReadState source;
  private final SegmentWriteState result;
  private final List<Move> moves = new ArrayList<>();

  /**
   * Plans the work. Both states have the generation as their suffix, and their field infos say in
   * which format each field is and shall be.
   */
  DocValuesConverter(Writers writers, SegmentReadState source, SegmentWriteState result) {
    this.writers = writers;
    this.source = source;
    this.result = result;
    Set<Group> touched = new HashSet<>();
    for (FieldInfo before : isPerField(source.segmentInfo) ? source.fieldInfos : FieldInfos.EMPTY) {
      FieldInfo after = result.fieldInfos.fieldInfo(before.number);
      Group from = Group.of(before);
      Group to = Group.of(after);
      if (from != null && to != null) {
        moves.add(new Move(after, from, to));
        if (FormatNames.isElias(from.format()) || FormatNames.isElias(to.format())) {
          touched.add(from);
          touched.add(to);
        }
      }
    }
    moves.removeIf(move -> !touched.contains(move.from()));
  }

  /** Whether the codec lets each field name its format. OpenSearch's for star trees does not. */
  static boolean isPerField(SegmentInfo segment) {
    return segment.getCodec().docValuesFormat().getName().equals(PER_FIELD_NAME);
  }

  boolean writesElias() {
    return moves.stream().anyMatch(move -> FormatNames.isElias(move.to().format()));
  }

  /** Those of the source's files that {@link #write} replaces. */
  Set<String> replaced(Collection<String> files) {
    Set<String> stems = new HashSet<>();
    for (Move move : moves) {
      String suffix = move.from().segmentSuffix(source.segmentSuffix);
      stems.add(IndexFileNames.segmentFileName(source.segmentInfo.name, suffix, ""));
    }
    // Postings may have the same stem, and differ only in their extensions.
    return files.stream()
        .filter(file -> stems.contains(file.replaceFirst("\\.[de]v\\w$", "")))
        .collect(Collectors.toSet());
  }

  /** Writes the doc values. The result's directory must already hold the new postings. */
  void write() throws IOException {
    Map<Group, DocValuesProducer> producers = new HashMap<>();
    Map<Group, DocValuesConsumer> consumers = new HashMap<>();
    Closeable all =
        () -> {
          List<Closeable> open = new ArrayList<>(consumers.values());
          open.addAll(producers.values());
          IOUtils.close(open);
        };
    try (all) {
      for (Move move : moves) {
        if (!producers.containsKey(move.from())) {
          producers.put(move.from(), producer(move.from()));
        }
        if (!consumers.containsKey(move.to())) {
          consumers.put(move.to(), consumer(move.to()));
        }
        copy(move.field(), producers.get(move.from()), consumers.get(move.to()));
      }
    }
  }

  private DocValuesProducer producer(Group group) throws IOException {
    return DocValuesFormat.forName(group.format())
        .fieldsProducer(new SegmentReadState(source, group.segmentSuffix(source.segmentSuffix)));
  }

  private DocValuesConsumer consumer(Group group) throws IOException {
    return writers.docValuesConsumer(
        group.format(), new SegmentWriteState(result, group.segmentSuffix(result.segmentSuffix)));
  }

  private static void copy(FieldInfo field, DocValuesProducer from, DocValuesConsumer to)
      throws IOException {
    switch (field.getDocValuesType()) {
      case NUMERIC -> to.addNumericField(field, from);
      case BINARY -> to.addBinaryField(field, from);
      case SORTED -> to.addSortedField(field, from);
      case SORTED_NUMERIC -> to.addSortedNumericField(field, from);
      case SORTED_SET -> to.addSortedSetField(field, from);
      case NONE -> throw new AssertionError(field.name + " has no doc values");
    }
  }
}
