package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.Sorter;
import org.eliaspostings.cli.compare.input.Source;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.FormatNames;
import org.jspecify.annotations.Nullable;

/**
 * What an input holds beside its postings.
 *
 * @param kinds all bytes of the input, if it is an index
 * @param docValues its sorted doc values in each format, if it has any
 * @param order what reordering does to it, if it is an index and that was asked for
 */
public record OtherData(
    @Nullable KindBytes kinds, @Nullable DocValuesSizes docValues, @Nullable OrderEffect order) {

  /** Measures a source. {@code orders} has each segment's new order, or is empty. */
  public static OtherData measure(Source source, List<Sorter.DocMap> orders, Workspace workspace)
      throws IOException {
    List<CodecReader> segments = source.segments().stream().flatMap(List::stream).toList();
    // Doc values without postings count too, unless the user chose among the fields.
    Predicate<String> chosen =
        source.fields().containsAll(convertible(segments))
            ? any -> true
            : source.fields()::contains;
    DocValuesSizes docValues =
        DocValuesSizes.measure(source.segments(), chosen, source.fields(), workspace);
    Source.IndexFacts index = source.index();
    if (index == null) {
      return new OtherData(null, docValues, null);
    }
    return new OtherData(
        KindBytes.ofIndex(segments, index.bytes()),
        docValues,
        orders.isEmpty() ? null : OrderEffect.measure(segments, orders, workspace));
  }

  /** The fields with postings in a format that ours can stand in for. */
  private static Set<String> convertible(List<CodecReader> segments) throws IOException {
    Set<String> fields = new HashSet<>();
    for (CodecReader segment : segments) {
      for (FieldInfo field : segment.getFieldInfos()) {
        String format = field.getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
        if (segment.terms(field.name) != null
            && (format == null || FormatNames.isGeneralPurpose(format))) {
          fields.add(field.name);
        }
      }
    }
    return fields;
  }
}
