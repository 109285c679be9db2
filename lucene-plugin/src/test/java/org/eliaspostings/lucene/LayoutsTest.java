package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.LayoutTerms;
import org.eliaspostings.lucene.model.ModelSegment;
import org.eliaspostings.lucene.model.Occurrences;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.TermModel;
import org.eliaspostings.lucene.support.RandomWalk;
import org.eliaspostings.lucene.support.WatchedDirectory;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which layouts the adaptive coding takes for long lists, and what they cost. */
class LayoutsTest {
  /** The damage tests and the golden indexes rely on these terms to reach every layout. */
  @Test
  void theLayoutTermsTakeEveryLayoutAndReadBack() throws IOException {
    var field = new FieldModel(FieldKind.POSITIONS, LayoutTerms.all());
    var directory = new WatchedDirectory(new ByteBuffersDirectory());
    Set<String> docs = new TreeSet<>();
    Set<String> freqs = new TreeSet<>();
    Set<String> positions = new TreeSet<>();
    try (FieldsProducer reader =
        new ModelSegment(directory, new Elias104PostingsFormat(), field).open()) {
      TermsEnum terms = reader.terms(field.name()).iterator();
      while (terms.next() != null) {
        PostingsEnum postings = terms.postings(null, PostingsEnum.POSITIONS);
        postings.nextDoc();
        postings.nextPosition();
        positions.add(layoutOfValues(lastRead(directory, WatchedDirectory.POSITIONS)));

        PageBuffer page = lastRead(directory, WatchedDirectory.DOCS);
        // The first page's pointer to its positions is a width of 0 and an index.
        int start = 6 + Byte.SIZE;
        page.seek(start);
        docs.add(new String[] {"gaps", "elias-fano", "bit set", "consecutive"}[(int) page.read(2)]);
        page.seek(start);
        var ids = new IdPage(page);
        int lastDoc = LayoutTerms.all().get(terms.term().utf8ToString()).docAt().applyAsInt(255);
        ids.open(Layout.PAGE_SIZE, -1, lastDoc);
        page.seek(ids.end());
        freqs.add(layoutOfValues(page));
      }
      RandomWalk.compare(new Random(1), field, reader.terms(field.name()), () -> null, 20);
    }
    assertEquals(Set.of("gaps", "elias-fano", "bit set", "consecutive"), docs);
    assertTrue(freqs.containsAll(Set.of("unary", "sums", "packed", "patched")), freqs::toString);
    assertEquals(
        Set.of("unary", "rice", "packed", "patched", "gamma", "delta", "sparse"), positions);
  }

  private static PageBuffer lastRead(WatchedDirectory directory, String file) {
    byte[] bytes = directory.lastBlocks().get(file);
    var page = new PageBuffer();
    System.arraycopy(bytes, 0, page.prepare(bytes.length), 0, bytes.length);
    return page;
  }

  /** Reads a header as docs/format.md gives it. */
  private static String layoutOfValues(PageBuffer page) {
    boolean isAdjusted = page.read(1) != 0;
    int kind = (int) page.read(2);
    if (isAdjusted) {
      page.readGamma();
    }
    return switch (kind) {
      case 0 -> Run.describe(page).split(":")[0];
      case 1 -> page.read(Layout.HEADER_BITS) == 0 ? "unary" : "rice";
      case 2 -> "sums";
      default -> isAdjusted && page.readGamma() > 1 ? "patched" : "packed";
    };
  }

  /** Such values are the best case of Lucene's bit packing, and the worst of gamma. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 10})
  void evenlySpreadValuesTakeAtMostATwentiethMoreThanInLucene(int bits) throws IOException {
    int most = (1 << bits) - 1;
    TermModel everyDoc = TermModel.inFirstDocs(20_000);
    assertAboutAsSmall(
        FieldKind.FREQS, everyDoc.withFreqs(i -> 1 + Math.floorMod(Spread.noise(i), most)));
    assertAboutAsSmall(
        FieldKind.DOCS, TermModel.withGaps(20_000, i -> Math.floorMod(Spread.noise(i), most)));
    for (int first : new int[] {0, 200}) {
      Occurrences even =
          new Occurrences(
              (doc, nth) -> nth == 0 ? first : (int) Spread.noise(300L * doc + nth) & most,
              (doc, nth) -> 0,
              (doc, nth) -> 0,
              (doc, nth) -> 0);
      assertAboutAsSmall(
          FieldKind.POSITIONS, TermModel.inFirstDocs(300).withFreqs(i -> 300).with(even));
    }
  }

  private static void assertAboutAsSmall(FieldKind kind, TermModel term) throws IOException {
    var field = new FieldModel(kind, Map.of("x", term));
    long ours = bytes(new Elias104PostingsFormat(), field);
    long lucene = bytes(PostingsFormat.forName("Lucene104"), field);
    assertTrue(ours <= 1.05 * lucene, kind + ": " + ours + " bytes against " + lucene);
  }

  private static long bytes(PostingsFormat format, FieldModel field) throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      new ModelSegment(directory, format, field).open().close();
      long bytes = 0;
      for (String file : directory.listAll()) {
        bytes += directory.fileLength(file);
      }
      return bytes;
    }
  }
}
