package org.eliaspostings.lucene.damage;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocAndFloatFeatureBuffer;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** Ways to read a list that keep to the enum's contract whatever nonsense it answers. */
enum DamagedWalk {
  /** Doc by doc through the first pages, and then in strides, with positions. */
  POSITIONS {
    @Override
    void step(ImpactsEnum postings, int step) throws IOException {
      int doc = step < 24 ? postings.nextDoc() : postings.advance(ahead(postings, 250));
      if (doc != NO_MORE_DOCS) {
        for (int left = Math.min(postings.freq(), 300); left > 0; left--) {
          postings.nextPosition();
          postings.endOffset();
          BytesRef payload = postings.getPayload();
          assertTrue(payload == null || payload.isValid());
        }
      }
    }
  },
  /** In strides from the start, so that docs, freqs and positions are all found where they lie. */
  STRIDES {
    @Override
    void step(ImpactsEnum postings, int step) throws IOException {
      int target = ahead(postings, 1500 + 100 * step);
      int doc = postings.advance(target);
      assertTrue(doc >= target, "a search in place fell short");
      if (doc != NO_MORE_DOCS && postings.freq() > 0) {
        postings.nextPosition();
      }
    }
  },
  IMPACTS {
    @Override
    void step(ImpactsEnum postings, int step) throws IOException {
      int target = ahead(postings, 700);
      postings.advanceShallow(target);
      Impacts impacts = postings.getImpacts();
      for (int level = 0; level < impacts.numLevels(); level++) {
        impacts.getImpacts(level);
      }
      int doc = postings.advance(target);
      assertTrue(doc >= target, "advance fell short, which can keep a conjunction going for ever");
      if (doc != NO_MORE_DOCS) {
        postings.docIDRunEnd();
      }
    }
  },
  BATCHES {
    @Override
    void step(ImpactsEnum postings, int step) throws IOException {
      if (postings.advance(ahead(postings, step < 4 ? 1 : 2000)) == NO_MORE_DOCS) {
        return;
      }
      if (step % 2 == 0) {
        postings.nextPostings(ahead(postings, 400), new DocAndFloatFeatureBuffer());
      } else {
        postings.intoArray(ahead(postings, 400), new int[100]);
      }
    }
  },
  /** Far enough for a list's directory of groups to be used. */
  JUMPS {
    @Override
    void step(ImpactsEnum postings, int step) throws IOException {
      int target = ahead(postings, 17_000);
      assertTrue(postings.advance(target) >= target, "a far advance fell short");
    }
  },
  BIT_SETS {
    @Override
    void step(ImpactsEnum postings, int step) throws IOException {
      if (postings.advance(ahead(postings, 1)) != NO_MORE_DOCS) {
        postings.intoBitSet(ahead(postings, 4096), new FixedBitSet(4096), postings.docID());
      }
    }
  };

  abstract void step(ImpactsEnum postings, int step) throws IOException;

  private static int ahead(PostingsEnum postings, int docs) {
    return Math.clamp((long) postings.docID() + docs, 0, NO_MORE_DOCS);
  }

  /** Reads the current term to its end, unless the format reports damage first. */
  void read(TermsEnum term) throws IOException {
    ImpactsEnum postings = term.impacts(PostingsEnum.ALL);
    for (int step = 0; postings.docID() != NO_MORE_DOCS; step++) {
      assertTrue(step < 100_000, "the list does not end");
      step(postings, step);
    }
  }

  /** Reads each term of each field in each way. */
  static void readAll(FieldsProducer reader, Reports reports) throws IOException {
    for (String field : reader) {
      TermsEnum terms = reader.terms(field).iterator();
      reports.attempt(
          () -> {
            while (terms.next() != null) {
              for (DamagedWalk walk : values()) {
                reports.attempt(() -> walk.read(terms));
              }
            }
          });
    }
  }
}
