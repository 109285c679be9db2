package org.eliaspostings.cli.compare.bits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.codes.Code;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** Reads every list of an index once, and prices its values under a set of codes. */
public final class CodeExperiment {
  private final List<Code> codes;
  private final int leastLength;
  private final SortedMap<Long, LengthClass> classesByMinLength = new TreeMap<>();
  private final RisingList docs = new RisingList();
  private final RisingList freqs = new RisingList();
  private final RisingList positions = new RisingList();

  private final RoaringBitmap ids = new RoaringBitmap();

  private CodeExperiment(List<Code> codes, int leastLength) {
    this.leastLength = leastLength;
    this.codes = codes;
  }

  /**
   * Prices the lists of all fields that have at least {@code leastLength} postings, and steps
   * {@code progress} by postings. Returns null if there is no such list.
   */
  public static @Nullable CodeCosts run(
      IndexReader index, List<Code> codes, int leastLength, Progress progress) throws IOException {
    CodeExperiment experiment = new CodeExperiment(codes, leastLength);
    for (LeafReaderContext leaf : index.leaves()) {
      LeafReader segment = leaf.reader();
      for (FieldInfo field : segment.getFieldInfos()) {
        experiment.addField(Terms.getTerms(segment, field.name), segment.maxDoc(), progress);
      }
    }
    return experiment.classesByMinLength.isEmpty() ? null : experiment.costs();
  }

  private void addField(Terms field, int maxDoc, Progress progress) throws IOException {
    TermsEnum term = field.iterator();
    PostingsEnum list = null;
    while (term.next() != null) {
      progress.stepBy(term.docFreq());
      if (term.docFreq() < leastLength) {
        continue;
      }
      list =
          term.postings(list, field.hasPositions() ? PostingsEnum.POSITIONS : PostingsEnum.FREQS);
      LengthClass tally = classOf(term.docFreq());
      addValues(list, field, tally);
      // The dictionary tells a reader the number of documents and the sum of the freqs.
      docs.finish(maxDoc, tally.gaps.baselines());
      ids.runOptimize();
      tally.gaps.baselines().add(Baseline.ROARING, (long) ids.serializedSizeInBytes() * Byte.SIZE);
      if (field.hasFreqs()) {
        freqs.finish(freqs.sum(), tally.freqs.baselines());
      }
      if (field.hasPositions()) {
        positions.finish(RisingList.UNBOUNDED, tally.positions.baselines());
      }
      tally.lists++;
    }
  }

  private void addValues(PostingsEnum list, Terms field, LengthClass tally) throws IOException {
    boolean hasFreqs = field.hasFreqs();
    boolean hasPositions = field.hasPositions();
    ids.clear();
    for (int previous = -1; list.nextDoc() != PostingsEnum.NO_MORE_DOCS; previous = list.docID()) {
      tally.gaps.add(list.docID() - previous);
      docs.add(list.docID() - previous);
      ids.add(list.docID());
      if (hasFreqs) {
        tally.freqs.add(list.freq());
        freqs.add(list.freq());
      }
      int previousPosition = 0;
      for (int left = hasPositions ? list.freq() : 0; left > 0; left--) {
        int position = list.nextPosition();
        tally.positions.add(position - previousPosition + 1);
        positions.add(position - previousPosition + 1);
        previousPosition = position;
      }
    }
  }

  private LengthClass classOf(int length) {
    long minLength = 1;
    while (minLength * 10 <= length) {
      minLength *= 10;
    }
    return classesByMinLength.computeIfAbsent(minLength, unused -> new LengthClass(codes));
  }

  private CodeCosts costs() {
    LengthClass all = new LengthClass(codes);
    List<CodeCosts.Lists> byLength = new ArrayList<>();
    classesByMinLength.forEach(
        (minLength, tally) -> {
          byLength.add(tally.summary(Math.max(minLength, leastLength), minLength * 10 - 1));
          all.addAll(tally);
        });

    long[] gapCounts = all.gaps.histogram().countsByPowerOfTwo();
    int used = gapCounts.length;
    while (gapCounts[used - 1] == 0) {
      used--;
    }
    return new CodeCosts(
        all.summary(leastLength, byLength.getLast().maxLength()),
        byLength,
        Arrays.stream(gapCounts, 0, used).boxed().toList());
  }

  private static final class LengthClass {
    final SymbolTally gaps;
    final SymbolTally freqs;
    final SymbolTally positions;
    long lists;

    LengthClass(List<Code> codes) {
      gaps = new SymbolTally(codes);
      freqs = new SymbolTally(codes);
      positions = new SymbolTally(codes);
    }

    void addAll(LengthClass other) {
      gaps.addAll(other.gaps);
      freqs.addAll(other.freqs);
      positions.addAll(other.positions);
      lists += other.lists;
    }

    CodeCosts.Lists summary(long minLength, long maxLength) {
      Map<Symbol, SequencedMap<String, Double>> bits = new EnumMap<>(Symbol.class);
      Map.of(Symbol.GAP, gaps, Symbol.FREQ, freqs, Symbol.POSITION, positions)
          .forEach(
              (symbol, tally) -> {
                if (tally.histogram().count() > 0) {
                  bits.put(symbol, tally.bitsPerValue(symbol));
                }
              });
      return new CodeCosts.Lists(minLength, maxLength, lists, gaps.histogram().count(), bits);
    }
  }
}
