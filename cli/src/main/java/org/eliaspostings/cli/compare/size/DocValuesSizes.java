package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.store.Directory;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.DocValuesCheck;
import org.eliaspostings.cli.index.FormatNames;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.lucene.EliasCodecs;
import org.eliaspostings.lucene.docvalues.ValueSegments;
import org.jspecify.annotations.Nullable;

/**
 * The files of sorted and sorted-set doc values in each format, as a merge writes them.
 *
 * @param fields the fields that have such doc values
 * @param sharing those that read their postings' dictionary in every segment
 * @param lucene the bytes in Lucene90
 * @param elias the bytes in Elias104, beside Elias104 postings
 */
public record DocValuesSizes(
    SortedSet<String> fields, SortedSet<String> sharing, long lucene, long elias) {

  /** The bytes that Elias104 needs less; negative if it needs more. */
  public long bytesSaved() {
    return lucene - elias;
  }

  /**
   * Writes both copies and checks ours. Returns null if no chosen field has such doc values.
   *
   * @param inElias the fields whose postings would be in Elias104
   */
  static @Nullable DocValuesSizes measure(
      List<List<CodecReader>> segments,
      Predicate<String> chosen,
      Set<String> inElias,
      Workspace workspace)
      throws IOException {
    Predicate<FieldInfo> measured = field -> FormatNames.isSorted(field) && chosen.test(field.name);
    SortedSet<String> fields = new TreeSet<>();
    for (CodecReader segment : segments.stream().flatMap(List::stream).toList()) {
      for (FieldInfo field : segment.getFieldInfos()) {
        if (measured.test(field)) {
          fields.add(field.name);
        }
      }
    }
    if (fields.isEmpty()) {
      return null;
    }

    Function<FieldInfo, Set<DataKind>> alone =
        field -> measured.test(field) ? Set.of(DataKind.DOC_VALUES) : Set.of();
    Function<FieldInfo, Set<DataKind>> withPostings =
        field ->
            measured.test(field) && inElias.contains(field.name)
                ? Set.of(DataKind.DOC_VALUES, DataKind.POSTINGS)
                : alone.apply(field);
    try (Progress progress = workspace.terminal().progress("Writing doc values", 3)) {
      List<CodecReader> lucene = copy(segments, alone, new Lucene104Codec(), workspace);
      progress.stepBy(1);
      Codec ours = EliasCodecs.withDocValues(EliasCodecs.allFields());
      List<CodecReader> elias = copy(segments, withPostings, ours, workspace);
      progress.stepBy(1);
      SortedSet<String> sharing = new TreeSet<>(fields);
      for (int i = 0; i < elias.size(); i++) {
        DocValuesCheck.requireSame(lucene.get(i), elias.get(i));
        for (FieldInfo field : elias.get(i).getFieldInfos()) {
          if (!ValueSegments.sharesTerms(elias.get(i), field.name)) {
            sharing.remove(field.name);
          }
        }
      }
      progress.stepBy(1);
      return new DocValuesSizes(
          fields,
          sharing,
          KindBytes.ofFiles(lucene).allDocValues(),
          KindBytes.ofFiles(elias).allDocValues());
    }
  }

  private static List<CodecReader> copy(
      List<List<CodecReader>> segments,
      Function<FieldInfo, Set<DataKind>> shown,
      Codec codec,
      Workspace workspace)
      throws IOException {
    Directory directory = workspace.newDirectory();
    Rewriter.write(segments, segment -> new PartialView(segment, shown), codec, directory);
    return Workspace.segments(workspace.open(directory));
  }
}
