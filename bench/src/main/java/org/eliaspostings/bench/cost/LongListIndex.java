package org.eliaspostings.bench.cost;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.TermsEnum;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Shape;
import org.eliaspostings.bench.data.Workspace;

/** A made-up index with one term, which is in a random half of the documents, with a position. */
final class LongListIndex {
  private LongListIndex() {}

  static Path in(Workspace workspace, int postings, Format format) throws IOException {
    return workspace.index(
        "list-" + postings,
        postings + " postings",
        format,
        writer -> Shape.TEXT.addAll(writer, documents(postings)));
  }

  /** Returns the term's enum. */
  static TermsEnum term(OpenIndex index) throws IOException {
    TermsEnum terms = index.terms();
    terms.next();
    return terms;
  }

  private static Iterator<String> documents(int postings) {
    Random random = new Random(1);
    // One of each two documents has the term, so the list's length is exact.
    return IntStream.range(0, postings)
        .boxed()
        .flatMap(pair -> random.nextBoolean() ? Stream.of("a", "") : Stream.of("", "a"))
        .iterator();
  }
}
