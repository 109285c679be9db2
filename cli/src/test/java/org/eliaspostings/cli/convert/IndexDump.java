package org.eliaspostings.cli.convert;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FloatVectorValues;
import org.apache.lucene.index.KnnVectorValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.eliaspostings.cli.index.FormatNames;
import org.eliaspostings.cli.index.SourceIndex;

/** All that an index holds, bar the formats of postings and doc values, as lines to compare. */
final class IndexDump {
  private final List<String> lines = new ArrayList<>();

  private IndexDump() {}

  /** The lines of an index that passes CheckIndex. */
  static List<String> of(Path path) throws IOException {
    try (Directory directory = FSDirectory.open(path, NoLockFactory.INSTANCE);
        CheckIndex check = new CheckIndex(directory)) {
      check.setLevel(CheckIndex.Level.MIN_LEVEL_FOR_SLOW_CHECKS);
      check.setFailFast(true);
      assertTrue(check.checkIndex().clean);
    }
    IndexDump dump = new IndexDump();
    try (SourceIndex index = SourceIndex.open(path)) {
      dump.add(
          "commit", index.commit().getUserData(), index.commit().getIndexCreatedVersionMajor());
      for (SegmentReader segment : index.segments()) {
        dump.segment(segment);
      }
    }
    return dump.lines;
  }

  private void segment(SegmentReader segment) throws IOException {
    var info = segment.getSegmentInfo().info;
    add("segment", info.name, segment.getMetaData(), info.getUseCompoundFile());
    add("attributes", new TreeMap<>(NodeMarks.withoutLabels(info.getAttributes())));
    add("soft deletes", segment.getSegmentInfo().getSoftDelCount());
    for (int doc = 0; doc < segment.maxDoc(); doc++) {
      boolean live = segment.getLiveDocs() == null || segment.getLiveDocs().get(doc);
      add("document", doc, live, segment.storedFields().document(doc));
    }
    for (FieldInfo field : segment.getFieldInfos()) {
      field(segment, field);
    }
  }

  private void field(SegmentReader segment, FieldInfo field) throws IOException {
    Map<String, String> formats = new TreeMap<>(field.attributes());
    formats.keySet().removeIf(key -> key.matches("PerField(Postings|DocValues)Format.*"));
    add("field", field.name, field.isParentField(), field.isSoftDeletesField(), formats);
    terms("postings", segment.terms(field.name));
    for (int doc = 0; field.hasTermVectors() && doc < segment.maxDoc(); doc++) {
      terms("term vector", segment.termVectors().get(doc, field.name));
    }
    numbers("norm", segment.getNormValues(field.name));
    numbers("number", segment.getNumericDocValues(field.name));
    BinaryDocValues binary = segment.getBinaryDocValues(field.name);
    while (binary != null && binary.nextDoc() != NO_MORE_DOCS) {
      add("binary", binary.docID(), binary.binaryValue());
    }
    SortedNumericDocValues several = segment.getSortedNumericDocValues(field.name);
    while (several != null && several.nextDoc() != NO_MORE_DOCS) {
      add("numbers", several.docID(), several.docValueCount(), several.nextValue());
    }
    SortedSetDocValues sets =
        FormatNames.isSorted(field) ? DocValues.getSortedSet(segment, field.name) : null;
    while (sets != null && sets.nextDoc() != NO_MORE_DOCS) {
      for (int left = sets.docValueCount(); left > 0; left--) {
        add("set", sets.docID(), sets.lookupOrd(sets.nextOrd()));
      }
    }
    points(segment.getPointValues(field.name));
    vectors(segment.getFloatVectorValues(field.name));
  }

  private void terms(String kind, Terms terms) throws IOException {
    TermsEnum each = terms == null ? TermsEnum.EMPTY : terms.iterator();
    while (each.next() != null) {
      PostingsEnum list = each.postings(null, PostingsEnum.ALL);
      while (list.nextDoc() != NO_MORE_DOCS) {
        add(kind, each.term(), list.docID(), list.freq());
        for (int i = 0; terms.hasPositions() && i < list.freq(); i++) {
          add("at", list.nextPosition(), list.startOffset(), list.endOffset(), list.getPayload());
        }
      }
    }
  }

  private void numbers(String kind, NumericDocValues values) throws IOException {
    while (values != null && values.nextDoc() != NO_MORE_DOCS) {
      add(kind, values.docID(), values.longValue());
    }
  }

  private void points(PointValues points) throws IOException {
    if (points == null) {
      return;
    }
    points.intersect(
        new PointValues.IntersectVisitor() {
          @Override
          public void visit(int doc) {
            throw new AssertionError("every cell crosses");
          }

          @Override
          public void visit(int doc, byte[] value) {
            add("point", doc, Arrays.toString(value));
          }

          @Override
          public PointValues.Relation compare(byte[] min, byte[] max) {
            return PointValues.Relation.CELL_CROSSES_QUERY;
          }
        });
  }

  private void vectors(FloatVectorValues vectors) throws IOException {
    KnnVectorValues.DocIndexIterator each = vectors == null ? null : vectors.iterator();
    while (each != null && each.nextDoc() != NO_MORE_DOCS) {
      add("vector", each.docID(), Arrays.toString(vectors.vectorValue(each.index())));
    }
  }

  private void add(String kind, Object... values) {
    lines.add(kind + " " + Arrays.toString(values));
  }
}
