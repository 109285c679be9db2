package org.eliaspostings.lucene.v2;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eliaspostings.lucene.postings.FieldShape;
import org.junit.jupiter.api.Test;

class ShareTest {
  private static final List<FieldShape> SHAPES =
      List.of(
          new FieldShape(true, false, false, false),
          new FieldShape(true, true, false, false),
          new FieldShape(true, true, true, false),
          new FieldShape(true, true, false, true));

  @Test
  void theMasksAgreeWithTheSpecification() {
    for (FieldShape shape : SHAPES) {
      for (int docFreq = 1; docFreq < 300; docFreq++) {
        for (long total = docFreq; total < 300; total++) {
          check(shape, docFreq, total);
        }
        check(shape, docFreq, (long) docFreq * Integer.MAX_VALUE);
      }
      check(shape, Integer.MAX_VALUE, (long) Integer.MAX_VALUE * Integer.MAX_VALUE);
    }
  }

  private static void check(FieldShape shape, int docFreq, long total) {
    boolean isPooled = docFreq <= 16 && (!shape.positions() || (total <= 64 && !shape.payloads()));
    long share = Share.of(shape, docFreq, total);
    assertEquals(
        List.of(
            docFreq > 256 ? 0 : 1,
            isPooled ? 0 : 1,
            shape.positions() && total > 256 ? 1 : 0,
            isPooled ? docFreq - 1 : 0,
            isPooled && total > docFreq ? docFreq - 1 : 0,
            isPooled && shape.positions() ? (int) total : 0),
        List.of(
            Share.firstDocs(share),
            Share.lists(share),
            Share.pagedTerms(share),
            Share.gaps(share),
            Share.freqs(share),
            Share.positions(share)),
        () -> shape + ", " + docFreq + " docs, " + total + " in all");
  }
}
