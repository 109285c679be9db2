package org.eliaspostings.bench.page;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.eliaspostings.bench.data.OpenIndex;

/**
 * Full pages of real doc IDs, in random order.
 *
 * @param pages each holds the ID before the page, or -1, and then the page's IDs
 */
record PageSample(List<int[]> pages) {
  static final int SIZE = 256;

  /** Far more than a branch predictor can learn. */
  private static final int WANTED = 4096;

  /** Draws evenly from all the full pages of an index. */
  static PageSample draw(OpenIndex index) throws IOException {
    long total = 0;
    for (TermsEnum terms = index.terms(); terms.next() != null; ) {
      total += terms.docFreq() / SIZE;
    }
    Random random = new Random(1);
    List<int[]> pages = new ArrayList<>();
    int[] page = new int[SIZE + 1];
    PostingsEnum docs = null;
    for (TermsEnum terms = index.terms(); terms.next() != null; ) {
      for (int i = 0; i < terms.docFreq() / SIZE; i++) {
        if (docs == null || i == 0) {
          docs = terms.postings(docs, PostingsEnum.NONE);
        }
        page[0] = docs.docID();
        for (int slot = 1; slot <= SIZE; slot++) {
          page[slot] = docs.nextDoc();
        }
        if (random.nextLong(total--) < WANTED - pages.size()) {
          pages.add(page.clone());
        }
      }
    }
    Collections.shuffle(pages, random);
    return new PageSample(pages);
  }

  static PageSample read(Path file) throws IOException {
    IntBuffer ids = ByteBuffer.wrap(Files.readAllBytes(file)).asIntBuffer();
    List<int[]> pages = new ArrayList<>();
    while (ids.hasRemaining()) {
      pages.add(new int[SIZE + 1]);
      ids.get(pages.getLast());
    }
    return new PageSample(pages);
  }

  void write(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(pages.size() * (SIZE + 1) * Integer.BYTES);
    IntBuffer ids = bytes.asIntBuffer();
    pages.forEach(ids::put);
    Files.write(file, bytes.array());
  }

  int values() {
    return pages.size() * SIZE;
  }

  /** Returns the ID before each page, as a skip table would hold it. */
  int[] previousIds() {
    return pages.stream().mapToInt(page -> page[0]).toArray();
  }

  /** Stores a page's gaps, each less {@code bias}, from {@code into[at]} on. */
  void gaps(int page, int bias, int[] into, int at) {
    int[] ids = pages.get(page);
    for (int i = 0; i < SIZE; i++) {
      into[at + i] = ids[i + 1] - ids[i] - bias;
    }
  }
}
