package org.eliaspostings.bench.list;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.list.PostingList;

/** Two or more lists of sorted IDs. */
record ListSet(List<int[]> lists) {
  private static final int DRAWN_TERMS = 200;
  private static final int MIN_DOC_FREQ = 256;
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,]+");

  ListSet {
    if (lists.size() < 2) {
      throw new IllegalArgumentException("the benchmark needs two or more lists");
    }
  }

  /** Reads each file of a folder or a zip as one list, in the order of their names. */
  static ListSet parse(Path source) throws IOException {
    if (Files.isDirectory(source)) {
      return parseFolder(source);
    }
    try (FileSystem zip = FileSystems.newFileSystem(source)) {
      return parseFolder(zip.getPath("/"));
    } catch (ProviderNotFoundException e) {
      throw new IOException(source + " is neither a folder nor a zip", e);
    }
  }

  private static ListSet parseFolder(Path folder) throws IOException {
    List<int[]> lists = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        Stream<String> cells = SEPARATORS.splitAsStream(Files.readString(file));
        try {
          int[] ids = cells.filter(id -> !id.isEmpty()).mapToInt(Integer::parseInt).toArray();
          lists.add(PostingList.of(ids).toArray());
        } catch (IllegalArgumentException e) {
          throw new IOException(file + " is not a list of sorted IDs: " + e.getMessage(), e);
        }
      }
    }
    return new ListSet(lists);
  }

  /** Draws the postings of terms that fill at least a page. */
  static ListSet draw(OpenIndex index) throws IOException {
    return shuffled(postings(index, MIN_DOC_FREQ));
  }

  /** Takes the postings of the terms that are in most documents. */
  static ListSet densest(OpenIndex index) throws IOException {
    return shuffled(
        postings(index, MIN_DOC_FREQ).stream()
            .sorted(Comparator.comparingInt(ids -> -ids.length))
            .limit(DRAWN_TERMS)
            .toList());
  }

  /** Takes the postings of every term. */
  static ListSet all(OpenIndex index) throws IOException {
    return new ListSet(postings(index, 1));
  }

  /** Draws a graph whose edges join random nodes, as the list of each node's neighbours. */
  static ListSet graph(int nodes, int edges) {
    Random random = new Random(1);
    int[] degrees = new int[nodes];
    random.ints(edges, 0, nodes).forEach(node -> degrees[node]++);
    return new ListSet(
        IntStream.of(degrees)
            .mapToObj(degree -> random.ints(0, nodes).distinct().limit(degree).sorted().toArray())
            .toList());
  }

  private static ListSet shuffled(List<int[]> postings) {
    List<int[]> lists = new ArrayList<>(postings);
    Collections.shuffle(lists, new Random(1));
    return new ListSet(List.copyOf(lists.subList(0, Math.min(DRAWN_TERMS, lists.size()))));
  }

  private static List<int[]> postings(OpenIndex index, int minDocFreq) throws IOException {
    List<int[]> lists = new ArrayList<>();
    for (TermsEnum terms = index.terms(); terms.next() != null; ) {
      if (terms.docFreq() >= minDocFreq) {
        PostingsEnum docs = terms.postings(null, PostingsEnum.NONE);
        int[] ids = new int[terms.docFreq()];
        for (int i = 0; i < ids.length; i++) {
          ids[i] = docs.nextDoc();
        }
        lists.add(ids);
      }
    }
    return lists;
  }

  static ListSet read(Path file) throws IOException {
    IntBuffer ints = ByteBuffer.wrap(Files.readAllBytes(file)).asIntBuffer();
    List<int[]> lists = new ArrayList<>();
    while (ints.hasRemaining()) {
      lists.add(new int[ints.get()]);
      ints.get(lists.getLast());
    }
    return new ListSet(lists);
  }

  void write(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate((lists.size() + idCount()) * Integer.BYTES);
    IntBuffer ints = bytes.asIntBuffer();
    lists.forEach(ids -> ints.put(ids.length).put(ids));
    Files.write(file, bytes.array());
  }

  int idCount() {
    return lists.stream().mapToInt(ids -> ids.length).sum();
  }

  /** Returns the length of each list's size, first ID and gaps as varints. */
  long varintBytes() {
    long bytes = 0;
    for (int[] ids : lists) {
      bytes += varintBytes(ids.length);
      for (int i = 0; i < ids.length; i++) {
        bytes += varintBytes(ids[i] - (i == 0 ? 0 : ids[i - 1]));
      }
    }
    return bytes;
  }

  private static int varintBytes(int value) {
    return (Integer.SIZE - Integer.numberOfLeadingZeros(value | 1) + 6) / 7;
  }

  /** Returns, for each list, ascending targets that lie {@code stride} IDs apart on average. */
  int[][] targets(int stride) {
    Random random = new Random(stride);
    return lists.stream()
        .map(
            ids ->
                IntStream.range(0, ids.length)
                    .filter(i -> i == ids.length - 1 || random.nextInt(stride) == 0)
                    .map(i -> i == 0 ? 0 : ids[i - 1] + 1)
                    .toArray())
        .toArray(int[][]::new);
  }

  /**
   * Returns, for each list, random IDs: about half are its own, and half lie anywhere in its span.
   */
  int[][] probes(int count) {
    Random random = new Random(count);
    return lists.stream()
        .map(ids -> IntStream.range(0, count).map(i -> probe(ids, random)).toArray())
        .toArray(int[][]::new);
  }

  private static int probe(int[] ids, Random random) {
    if (ids.length == 0) {
      return 0;
    }
    return random.nextBoolean()
        ? ids[random.nextInt(ids.length)]
        : random.nextInt(ids[0], ids[ids.length - 1] + 1);
  }
}
