package org.eliaspostings.bench.cost;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.eliaspostings.bench.data.OpenIndex;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Counts the bytes that a thread allocates in the second half of the longest lists. The first half
 * is walked but not counted, because an enum makes its buffers there.
 */
@State(Scope.Thread)
public class AllocationBenchmark {
  static final int LISTS = 20;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** The index's folder. */
  @Param("")
  public String index;

  /** The way through the lists. */
  @Param("DOCS")
  public Walk walk;

  private record LongList(BytesRef term, int docFreq, int middleDoc) {}

  private final List<LongList> lists = new ArrayList<>();
  private final FixedBitSet window = new FixedBitSet(1024);
  private OpenIndex open;

  /** What one iteration counted. */
  @AuxCounters(AuxCounters.Type.EVENTS)
  @State(Scope.Thread)
  public static class Counts {
    /** Bytes allocated. */
    public long bytes;

    /** Postings read or passed. */
    public long postings;

    /** Starts an iteration. */
    @Setup(Level.Iteration)
    public void clear() {
      bytes = 0;
      postings = 0;
    }
  }

  /** Finds the longest lists, and the middle of each. */
  @Setup
  public void open() throws IOException {
    open = OpenIndex.of(Path.of(index));
    PriorityQueue<LongList> longest =
        new PriorityQueue<>(Comparator.comparingInt(LongList::docFreq));
    for (TermsEnum terms = open.terms(); terms.next() != null; ) {
      if (longest.size() < LISTS || terms.docFreq() > longest.element().docFreq()) {
        PostingsEnum docs = terms.postings(null, PostingsEnum.NONE);
        for (int i = 0; i <= terms.docFreq() / 2; i++) {
          docs.nextDoc();
        }
        longest.add(new LongList(BytesRef.deepCopyOf(terms.term()), terms.docFreq(), docs.docID()));
      }
      if (longest.size() > LISTS) {
        longest.remove();
      }
    }
    lists.addAll(longest);
  }

  /** Walks each list. */
  @Benchmark
  public long iterate(Counts counts) throws IOException {
    long sum = 0;
    TermsEnum terms = open.terms();
    for (LongList list : lists) {
      terms.seekExact(list.term());
      PostingsEnum postings = walk.start(terms);
      sum += walk.walk(postings, list.middleDoc(), window);
      long before = THREADS.getCurrentThreadAllocatedBytes();
      sum += walk.walk(postings, DocIdSetIterator.NO_MORE_DOCS, window);
      counts.bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
      counts.postings += Math.ceilDiv(list.docFreq(), 2);
    }
    return sum;
  }

  /** Closes the index. */
  @TearDown
  public void close() throws IOException {
    open.close();
  }
}
