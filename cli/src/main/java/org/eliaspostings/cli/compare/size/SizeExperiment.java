package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.eliaspostings.Coding;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.PostingsCheck;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.lucene.format.TallyingFormat;
import org.eliaspostings.lucene.store.SizeTally;

/**
 * Writes postings in Lucene104, copies those into each Elias setting, and checks that every copy
 * reads back the same.
 */
public final class SizeExperiment {
  private static final Map<SizeTally.Part, Part> TALLIED_PARTS =
      Map.of(
          SizeTally.Part.DOCS, Part.DOCS,
          SizeTally.Part.FREQS, Part.FREQS,
          SizeTally.Part.POSITIONS, Part.POSITIONS,
          SizeTally.Part.OFFSETS_AND_PAYLOADS, Part.OFFSETS_AND_PAYLOADS,
          SizeTally.Part.SKIP, Part.SKIP);

  /** A write and a check for each of three settings, and the split of Lucene's files. */
  private static final int PASSES_OVER_BASELINE = 7;

  private record Copy(
      Format format,
      DirectoryReader index,
      MeteredFormat meter,
      Map<String, Map<Part, Long>> partsByField) {}

  private final Set<String> fields;
  private final Workspace workspace;
  private final BaselineFormat lucene104 = new BaselineFormat();

  private SizeExperiment(Set<String> fields, Workspace workspace) {
    this.fields = fields;
    this.workspace = workspace;
  }

  /** Measures the given fields, with each group of {@code segments} merged into one segment. */
  public static Measured run(
      List<List<CodecReader>> segments, Set<String> fields, Workspace workspace)
      throws IOException {
    return new SizeExperiment(fields, workspace).run(segments);
  }

  private Measured run(List<List<CodecReader>> segments) throws IOException {
    long postings = 0;
    for (CodecReader segment : segments.stream().flatMap(List::stream).toList()) {
      for (String field : fields) {
        postings += Terms.getTerms(segment, field).getSumDocFreq();
      }
    }

    MeteredFormat meter = new MeteredFormat(lucene104);
    DirectoryReader baseline;
    try (Progress progress = workspace.terminal().progress("Writing Lucene104", postings)) {
      baseline = rewrite(segments, meter, progress);
    }

    long work = PASSES_OVER_BASELINE * postings;
    try (Progress progress = workspace.terminal().progress("Writing Elias104", work)) {
      List<Callable<Copy>> tasks =
          List.of(
              () -> copy(baseline, Format.ELIAS, Coding.ADAPTIVE, progress),
              () -> copy(baseline, Format.ELIAS_GAMMA, Coding.GAMMA, progress),
              () -> copy(baseline, Format.ELIAS_DELTA, Coding.DELTA, progress),
              () -> split(baseline, meter, progress));
      List<Copy> copies = workspace.runAll(tasks);
      return summarize(baseline, copies.getFirst().index(), copies);
    }
  }

  private DirectoryReader rewrite(
      List<List<CodecReader>> segments, MeteredFormat meter, Progress progress) throws IOException {
    Directory directory = workspace.newDirectory();
    Rewriter.rewrite(segments, fields, meter, directory, progress::stepBy);
    return workspace.open(directory);
  }

  private Copy copy(DirectoryReader baseline, Format format, Coding coding, Progress progress)
      throws IOException {
    SizeTally tally = new SizeTally();
    MeteredFormat meter = new MeteredFormat(new TallyingFormat(coding, tally));
    List<CodecReader> originals = Workspace.segments(baseline);
    DirectoryReader index = rewrite(originals.stream().map(List::of).toList(), meter, progress);

    List<CodecReader> copies = Workspace.segments(index);
    for (int i = 0; i < originals.size(); i++) {
      PostingsView original = new PostingsView(originals.get(i), fields, progress::stepBy);
      for (String field : fields) {
        PostingsCheck.requireSame(field, original.terms(field), copies.get(i).terms(field));
      }
    }

    Map<String, Map<Part, Long>> partsByField = new HashMap<>();
    for (String field : fields) {
      Map<Part, Long> parts = new HashMap<>();
      TALLIED_PARTS.forEach((tallied, part) -> parts.put(part, tally.bytes(field, tallied)));
      partsByField.put(field, parts);
    }
    return new Copy(format, index, meter, partsByField);
  }

  private Copy split(DirectoryReader baseline, MeteredFormat meter, Progress progress)
      throws IOException {
    Map<String, Map<Part, Long>> partsByField = new HashMap<>();
    for (String field : fields) {
      long loneDocs = lucene104.loneDocBytes(field);
      partsByField.put(field, LuceneParts.of(baseline, field, meter, loneDocs, progress::stepBy));
    }
    return new Copy(Format.LUCENE, baseline, meter, partsByField);
  }

  private Measured summarize(DirectoryReader lucene, DirectoryReader elias, List<Copy> copies)
      throws IOException {
    List<Map.Entry<String, Footprint>> byField = new ArrayList<>();
    Sizes total = new Sizes();
    long postings = 0;
    long positions = 0;
    for (String field : fields) {
      Terms terms = MultiTerms.getTerms(lucene, field);
      if (terms != null) {
        long fieldPositions = terms.hasPositions() ? terms.getSumTotalTermFreq() : 0;
        Footprint footprint =
            new Footprint(terms.getSumDocFreq(), fieldPositions, sizes(field, copies));
        byField.add(Map.entry(field, footprint));
        total.addAll(footprint.sizes());
        postings += footprint.postings();
        positions += footprint.positions();
      }
    }
    for (Copy copy : copies) {
      long ofNoField = copy.meter().totalBytes() - total.bytes(copy.format());
      total.add(copy.format(), Part.HEADERS, ofNoField);
    }

    byField.sort(
        Comparator.comparingLong(
                (Map.Entry<String, Footprint> e) -> -e.getValue().sizes().bytes(Format.LUCENE))
            .thenComparing(Map.Entry::getKey));
    SequencedMap<String, Footprint> largestFirst = new LinkedHashMap<>();
    byField.forEach(entry -> largestFirst.put(entry.getKey(), entry.getValue()));
    return new Measured(new Footprint(postings, positions, total), largestFirst, lucene, elias);
  }

  private static Sizes sizes(String field, List<Copy> copies) {
    Sizes sizes = new Sizes();
    for (Copy copy : copies) {
      Format format = copy.format();
      copy.partsByField()
          .getOrDefault(field, Map.of())
          .forEach((part, bytes) -> sizes.add(format, part, bytes));
      sizes.add(format, Part.DICTIONARY, copy.meter().bytes(field) - sizes.bytes(format));
    }
    return sizes;
  }
}
