package org.eliaspostings.cli.index;

import java.util.regex.Pattern;
import org.apache.lucene.codecs.lucene104.Lucene104Codec.Mode;
import org.apache.lucene.codecs.lucene90.Lucene90StoredFieldsFormat;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentInfo;
import org.jspecify.annotations.Nullable;

/** Tells which formats a segment uses, and which of them can stand in for each other. */
public final class FormatNames {
  private static final Pattern GENERAL_PURPOSE = Pattern.compile("(Lucene|Elias)\\d+");

  private FormatNames() {}

  /** Whether a format is ours; null stands for a codec that names no formats. */
  public static boolean isElias(@Nullable String format) {
    return "Elias104".equals(format);
  }

  /** The format of a field's doc values, or null if the field names none. */
  public static @Nullable String ofDocValues(FieldInfo field) {
    return field.getAttribute(PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY);
  }

  /** Whether a field's doc values have a dictionary of terms, which ours can share. */
  public static boolean isSorted(FieldInfo field) {
    DocValuesType type = field.getDocValuesType();
    return type == DocValuesType.SORTED || type == DocValuesType.SORTED_SET;
  }

  /** How hard a segment's stored fields are compressed. */
  public static Mode storedFieldsMode(SegmentInfo segment) {
    String mode = segment.getAttribute(Lucene90StoredFieldsFormat.MODE_KEY);
    return Mode.BEST_COMPRESSION.name().equals(mode) ? Mode.BEST_COMPRESSION : Mode.BEST_SPEED;
  }

  /** Whether a format is ours or a default of some Lucene release, and so adds no feature. */
  public static boolean isGeneralPurpose(String format) {
    return GENERAL_PURPOSE.matcher(format).matches();
  }
}
