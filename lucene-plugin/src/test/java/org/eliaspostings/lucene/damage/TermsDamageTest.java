package org.eliaspostings.lucene.damage;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.ModelSegment;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.TermModel;
import org.eliaspostings.lucene.model.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Damages dictionaries of several blocks, and reads them with no checksum verified. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TermsDamageTest {
  /** Each kind of block. */
  enum Dictionary {
    /** A learnt table, and pooled lists with positions and offsets. */
    WORDS(new FieldKind(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS, false)),
    /** An alphabet, and freqs. */
    HEX(FieldKind.FREQS),
    /** Raw text, and lists that are not pooled. */
    BYTES(FieldKind.EVERYTHING),
    /** Text that is packed with LZ4. */
    LONG_TAILS(FieldKind.DOCS),
    /** Steps for text and for first docs, and an index of two levels. */
    SERIALS(FieldKind.DOCS);

    private final FieldKind kind;

    Dictionary(FieldKind kind) {
      this.kind = kind;
    }

    List<String> texts() {
      var random = new Random(1);
      return switch (this) {
        case WORDS -> Vocabulary.WORDS.draw(random, 300);
        case HEX ->
            Vocabulary.UUIDS.draw(random, 130).stream().map(t -> t.substring(0, 8)).toList();
        case BYTES ->
            Vocabulary.RANDOM_BYTES.draw(random, 70).stream().map(t -> t.substring(0, 4)).toList();
        case LONG_TAILS -> {
          String tail = String.join("", Vocabulary.RANDOM_BYTES.draw(random, 16));
          yield IntStream.range(100, 170).mapToObj(number -> number + tail).toList();
        }
        case SERIALS -> Vocabulary.SERIALS.draw(random, 8400);
      };
    }

    FieldModel field() {
      Map<String, TermModel> terms = new TreeMap<>();
      for (String text : texts()) {
        int place = terms.size();
        boolean once = this == SERIALS || this == LONG_TAILS || place % 4 > 0;
        terms.put(
            text,
            once
                ? TermModel.inDocs(this == SERIALS ? place : Spread.UNIFORM.value(9, place))
                : TermModel.of(place % 48 == 0 ? 20 : 2 + place % 3, Spread.UNIFORM, 5));
      }
      return new FieldModel(kind, terms);
    }
  }

  private static Specimen specimen(Dictionary dictionary, String extension) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    var segment = new ModelSegment(directory, new Elias104PostingsFormat(), dictionary.field());
    return new Specimen(directory, segment::open, extension);
  }

  /** The report shows that the damage reached the code that the dictionary is there for. */
  @ParameterizedTest
  @CsvSource({
    "WORDS, etm, a token has",
    "HEX, etm, a table has",
    "BYTES, etm, a term shares more",
    "LONG_TAILS, etm, does not unpack",
    "SERIALS, etm, a sparse run",
    "WORDS, eti, a node of the terms index",
    "SERIALS, eti, the terms index leads backwards"
  })
  void garbageGivesWrongTermsOrAnIoException(Dictionary dictionary, String extension, String report)
      throws IOException {
    Specimen file = specimen(dictionary, extension);
    var reading = new DamagedTerms(dictionary.texts());
    // A file starts with a table, a block or a node, whose header garbling would seldom hit.
    Set<String> reports =
        file.assertReadSafely(Specimen.bits(file.start, file.start + 16), file::flip, reading);
    reports.addAll(file.assertReadSafely(Specimen.keys(400), file::garble, reading));
    assertTrue(reports.stream().anyMatch(text -> text.contains(report)), reports.toString());
  }

  /** No bit flip does this, but a faulty writer could. */
  @ParameterizedTest
  @EnumSource(names = {"WORDS", "LONG_TAILS"})
  void aWrongSummaryUnderARightChecksumIsReadSafely(Dictionary dictionary) throws IOException {
    Specimen meta = specimen(dictionary, "edm");
    meta.assertReadSafely(
        Specimen.bits(meta.start, meta.end),
        bit -> Specimen.withChecksum(meta.flip(bit)),
        new DamagedTerms(dictionary.texts()));
  }

  @Test
  void everyFlippedBitOfAnIndexNodeIsReadSafely() throws IOException {
    Specimen index = specimen(Dictionary.HEX, "eti");
    index.assertReadSafely(
        Specimen.bits(index.start, index.end),
        index::flip,
        new DamagedTerms(Dictionary.HEX.texts()));
  }
}
