package org.eliaspostings.lucene.damage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages golden indexes of format versions 1 and 2, which nothing writes any more. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OldVersionsDamageTest {
  /** The dictionary's last block ends in our term metadata, which is longer than this. */
  private static final int TERM_METADATA_BYTES = 20;

  private static Specimen specimen(int version, String extension) throws IOException {
    Path golden = Path.of("src/test/golden/v" + version, "adaptive.zip");
    Directory directory = new ByteBuffersDirectory();
    try (var zip = new ZipInputStream(Files.newInputStream(golden))) {
      for (ZipEntry file = zip.getNextEntry(); file != null; file = zip.getNextEntry()) {
        byte[] bytes = zip.readAllBytes();
        try (IndexOutput out = directory.createOutput(file.getName(), IOContext.DEFAULT)) {
          out.writeBytes(bytes, bytes.length);
        }
      }
    }
    try (var reader = DirectoryReader.open(directory)) {
      var segment = (SegmentReader) reader.leaves().get(0).reader();
      var state =
          new SegmentReadState(
              directory,
              segment.getSegmentInfo().info,
              segment.getFieldInfos(),
              IOContext.DEFAULT,
              "Elias104_0");
      return new Specimen(
          directory, () -> new Elias104PostingsFormat().fieldsProducer(state), extension);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"edm", "edo", "epo", "epa", "tim", "tip", "tmd"})
  void flippedBitsAndWrongLengthsAreReported(String extension) throws IOException {
    Specimen file = specimen(1, extension);
    int length = file.sound.length;
    file.assertReported(IntStream.range(0, 100).map(i -> i * (8 * length - 1) / 99), file::flip);
    file.assertReported(IntStream.range(0, 100).map(i -> i * (length - 1) / 99), file::cut);
  }

  @ParameterizedTest
  @ValueSource(strings = {"edo", "epo", "epa", "tim"})
  void unverifiedDamageGivesWrongValuesOrAnIoException(String extension) throws IOException {
    Specimen file = specimen(1, extension);
    if (extension.equals("tim")) {
      file.assertReadSafely(
          Specimen.bits(file.end - TERM_METADATA_BYTES, file.end),
          file::flip,
          DamagedWalk::readAll);
    } else {
      file.assertReadSafely(Specimen.keys(50), file::garble, DamagedWalk::readAll);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"edo", "epo", "etm"})
  void unverifiedDamageToVersion2GivesWrongValuesOrAnIoException(String extension)
      throws IOException {
    Specimen file = specimen(2, extension);
    file.assertReadSafely(Specimen.keys(15), file::garble, DamagedWalk::readAll);
  }
}
