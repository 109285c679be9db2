package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReader;
import org.eliaspostings.cli.index.FormatNames;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.lucene.docvalues.ValueSegments;

/** What the user is told about a finished conversion. */
final class Summary {
  private Summary() {}

  /** The lines to print. The source's size is 0 unless it was an index. */
  static List<String> lines(Path destination, Request request, long sourceBytes)
      throws IOException {
    try (SourceIndex result = SourceIndex.open(destination)) {
      List<String> lines = new ArrayList<>();
      lines.add(
          "Wrote and verified %s: %s in %s, with %s postings."
              .formatted(
                  destination,
                  count(result.reader().numDocs() - softDeletes(result), "document"),
                  count(result.segments().size(), "segment"),
                  postingsFormats(result, request.target())));
      lines.add(size(result.bytes(), sourceBytes));
      lines.addAll(docValues(result, request));
      lines.addAll(keptFormats(result));
      return lines;
    }
  }

  private static String postingsFormats(SourceIndex index, Target target) {
    SortedSet<String> formats = new TreeSet<>();
    for (SegmentReader segment : index.segments()) {
      PostingsGroup.fieldsByGroup(segment.getFieldInfos()).keySet().stream()
          .filter(PostingsGroup::isGeneralPurpose)
          .forEach(group -> formats.add(group.format()));
    }
    return formats.isEmpty() ? target.formatName() : String.join(" and ", formats);
  }

  private static List<String> docValues(SourceIndex index, Request request) throws IOException {
    Set<String> ours = new HashSet<>();
    Set<String> withOwnTerms = new HashSet<>();
    for (SegmentReader segment : index.segments()) {
      for (FieldInfo field : segment.getFieldInfos()) {
        if (FormatNames.isSorted(field)
            && FormatNames.isElias(FormatNames.ofDocValues(field))
            && DocValuesConverter.isPerField(segment.getSegmentInfo().info)) {
          ours.add(field.name);
          if (!ValueSegments.sharesTerms(segment, field.name)) {
            withOwnTerms.add(field.name);
          }
        }
      }
    }
    if (ours.isEmpty()) {
      return request.docValues() && request.target() == Target.ELIAS
          ? List.of("No field has sorted doc values that Elias104 can take.")
          : List.of();
    }
    return List.of(
        "Elias104 holds the doc values of %s, with the postings' dictionary for %d of them."
            .formatted(count(ours.size(), "field"), ours.size() - withOwnTerms.size()));
  }

  private static int softDeletes(SourceIndex index) {
    return index.commit().asList().stream().mapToInt(segment -> segment.getSoftDelCount()).sum();
  }

  private static String size(long bytes, long sourceBytes) {
    String size = "The index takes " + count(bytes, "byte");
    if (sourceBytes == 0) {
      return size + ".";
    }
    return String.format(
        Locale.ROOT,
        "%s, %.1f%% of the source's %,d.",
        size,
        100.0 * bytes / sourceBytes,
        sourceBytes);
  }

  private static SortedSet<String> keptFormats(SourceIndex index) {
    SortedSet<String> lines = new TreeSet<>();
    for (SegmentReader segment : index.segments()) {
      for (var group : PostingsGroup.fieldsByGroup(segment.getFieldInfos()).entrySet()) {
        if (!group.getKey().isGeneralPurpose()) {
          for (String field : group.getValue()) {
            String line =
                "Field '%s' keeps its format, %s.".formatted(field, group.getKey().format());
            lines.add(line.replaceAll("\\p{Cc}", " "));
          }
        }
      }
    }
    return lines;
  }

  private static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
