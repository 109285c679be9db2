package org.eliaspostings.lucene.docvalues;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.lucene.compat.Compat;
import org.eliaspostings.lucene.store.FileKind;

/**
 * Writes and reads a segment's doc values. Where no field is sorted, as in an update, the files are
 * Lucene's alone.
 */
public final class ValueSegments {
  public static final int VERSION = 1;

  /** The format that holds everything but the terms. It is part of ours, so it never changes. */
  public static final String LUCENE_FORMAT = "Lucene90";

  /** Tells operators, through their servers' segment listings, which segments need our jars. */
  public static final String SEGMENT_LABEL = "elias.doc_values_format";

  /** Tells them how many of a segment's fields read the postings' dictionary, if any do. */
  public static final String SHARED_FIELDS_LABEL = "elias.shared_dictionaries";

  private ValueSegments() {}

  public static DocValuesConsumer writer(SegmentWriteState state) throws IOException {
    return writer(state, DocValuesFormat.forName(LUCENE_FORMAT));
  }

  /** The same with another release's Lucene90 format, for a tool that writes for older nodes. */
  public static DocValuesConsumer writer(SegmentWriteState state, DocValuesFormat luceneFormat)
      throws IOException {
    Compat.check();
    state.segmentInfo.putAttribute(SEGMENT_LABEL, FileKind.FORMAT_NAME);
    DocValuesConsumer lucene = luceneFormat.fieldsConsumer(state);
    return hasSortedField(state.fieldInfos) ? new ValuesWriter(state, lucene) : lucene;
  }

  public static DocValuesProducer reader(SegmentReadState state) throws IOException {
    Compat.check();
    DocValuesProducer lucene = DocValuesFormat.forName(LUCENE_FORMAT).fieldsProducer(state);
    try {
      return hasSortedField(state.fieldInfos)
          ? new ValuesReader(lucene, new Dictionaries(state), state.segmentInfo.maxDoc())
          : lucene;
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(lucene);
      throw failure;
    }
  }

  /** Tells whether a field of an unwrapped segment reads its postings' dictionary. */
  public static boolean sharesTerms(LeafReader segment, String field) throws IOException {
    FieldInfo info = segment.getFieldInfos().fieldInfo(field);
    if (info == null || !isSorted(info)) {
      return false;
    }
    SortedSetDocValues values = DocValues.getSortedSet(segment, field);
    return DocValues.unwrapSingleton(values) instanceof SortedValues single
        ? single.terms.isShared()
        : values instanceof SortedSetValues set && set.terms.isShared();
  }

  private static boolean hasSortedField(FieldInfos fields) {
    for (FieldInfo field : fields) {
      if (isSorted(field)) {
        return true;
      }
    }
    return false;
  }

  static boolean isSorted(FieldInfo field) {
    DocValuesType type = field.getDocValuesType();
    return type == DocValuesType.SORTED || type == DocValuesType.SORTED_SET;
  }
}
