package org.eliaspostings.lucene.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.LayoutTerms;
import org.eliaspostings.lucene.model.ModelSegment;
import org.eliaspostings.lucene.model.Occurrences;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.TermModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flips each bit of a small segment, and cuts each file at each length. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamageTest {
  private final Directory directory = new ByteBuffersDirectory();
  private ModelSegment segment;

  private void write(FieldModel field) throws IOException {
    segment = new ModelSegment(directory, new Elias104PostingsFormat(), field);
  }

  /** Every mode and kind of list, in as few bytes as possible. */
  private static Map<String, TermModel> terms() {
    Map<String, TermModel> terms = new TreeMap<>();
    Occurrences flat = Occurrences.of(Spread.ZERO, 4);
    for (Spread spread : Spread.values()) {
      TermModel term = TermModel.of(20, spread, 10);
      terms.put("short " + spread, spread == Spread.DENSE ? term : term.with(flat));
    }
    terms.put("tiny", TermModel.inDocs(9).with(flat));
    Spread[] pages = {Spread.DENSE, Spread.RARE, Spread.CONSTANT};
    terms.put(
        "with groups",
        TermModel.withGaps(8200, i -> i < 768 ? pages[i / 256].value(4, i) : 0)
            .withFreqs(i -> i % 1000 == 0 ? 3 : 1)
            .with(flat));
    IntBinaryOperator rare = (doc, nth) -> Spread.RARE.value(4, nth) % 3;
    terms.put(
        "with position pages",
        TermModel.inDocs(3, 700).withFreqs(i -> 150).with(new Occurrences(rare, rare, rare, rare)));
    terms.put("tiny with gaps", TermModel.of(3, Spread.UNIFORM, 4));
    return terms;
  }

  private Specimen specimen(String extension) throws IOException {
    return new Specimen(directory, segment::open, extension);
  }

  /** Adds enough terms for a second block, and so for an index of the blocks. */
  private Specimen specimenWithIndex(String extension) throws IOException {
    Map<String, TermModel> terms = terms();
    IntStream.range(0, 64).forEach(doc -> terms.put("key " + doc, TermModel.inDocs(doc)));
    write(new FieldModel(FieldKind.EVERYTHING, terms));
    return specimen(extension);
  }

  @ParameterizedTest
  @ValueSource(strings = {"edm", "edo", "epo", "epa", "etm", "eti"})
  void everyFlippedBitAndWrongLengthIsReported(String extension) throws IOException {
    Specimen file = specimenWithIndex(extension);
    int length = file.sound.length;
    file.assertReported(Specimen.bits(0, length), file::flip);
    file.assertReported(IntStream.range(0, length + 20).filter(cut -> cut != length), file::cut);
  }

  @ParameterizedTest
  @ValueSource(strings = {"edm", "edo", "epo", "epa", "etm", "eti"})
  void aNewerVersionIsRefusedByName(String extension) throws IOException {
    Specimen file = specimenWithIndex(extension);
    // A header has a magic number, the length of its name, the name, and a big-endian version.
    int version = Integer.BYTES + 1 + file.sound[Integer.BYTES];
    file.replace(
        Specimen.withChecksum(ByteBuffer.wrap(file.sound.clone()).putInt(version, 99).array()));

    var refusal = assertThrows(IndexFormatTooNewException.class, segment::open);
    assertEquals(99, refusal.getVersion());
    assertTrue(refusal.getMessage().contains(file.name), refusal.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"edo", "epo", "epa", "etm"})
  void unverifiedDamageGivesWrongValuesOrAnIoException(String extension) throws IOException {
    write(new FieldModel(FieldKind.EVERYTHING, terms()));
    Specimen file = specimen(extension);
    file.assertReadSafely(Specimen.bits(file.start, file.end), file::flip, DamagedWalk::readAll);
    file.assertReadSafely(Specimen.keys(1000), file::garble, DamagedWalk::readAll);
  }

  /** A page that is searched in place is never seen whole, so its damage must end every search. */
  @ParameterizedTest
  @ValueSource(strings = {"edo", "epo"})
  void unverifiedDamageToAnyLayoutGivesWrongValuesOrAnIoException(String extension)
      throws IOException {
    write(new FieldModel(FieldKind.POSITIONS, LayoutTerms.all()));
    Specimen file = specimen(extension);
    file.assertReadSafely(Specimen.keys(1500), file::garble, DamagedWalk::readAll);
  }

  /** About one garbling in 15,000 gives a page whose docs lie far outside the caller's bit set. */
  @Test
  void docsOutsideABitSetGiveAnIoException() throws IOException {
    write(new FieldModel(FieldKind.EVERYTHING, terms()));
    Specimen file = specimen("edo");
    Set<String> reports = Set.of();
    for (int key = 0; !reports.contains("the docs of a page do not rise"); key += 1000) {
      assertTrue(key < 200_000, "no garbling had that effect");
      reports =
          file.assertReadSafely(
              IntStream.range(key, key + 1000), file::garble, DamagedWalk::readAll);
    }
  }

  /** Without positions, a page's freqs have a base. The longest list has a directory of groups. */
  @Test
  void unverifiedDamageToFreqsAndADirectoryGivesWrongValuesOrAnIoException() throws IOException {
    write(
        new FieldModel(
            FieldKind.FREQS,
            Map.of(
                "directory", TermModel.inFirstDocs(5 * 8192 + 10),
                "weights", TermModel.of(270, Spread.DENSE, 4).withFreqs(i -> 16_000 + i % 3))));
    Specimen file = specimen("edo");
    file.assertReadSafely(Specimen.bits(file.start, file.end), file::flip, DamagedWalk::readAll);
    file.assertReadSafely(Specimen.keys(500), file::garble, DamagedWalk::readAll);
  }
}
