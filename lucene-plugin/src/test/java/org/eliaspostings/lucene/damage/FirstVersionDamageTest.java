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

/** Damages a golden index of format version 1, which nothing writes any more. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FirstVersionDamageTest {
  private static final Path GOLDEN = Path.of("src/test/golden/v1/adaptive.zip");

  /** The dictionary's last block ends in our term metadata, which is longer than this. */
  private static final int TERM_METADATA_BYTES = 20;

  private static Specimen specimen(String extension) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (var zip = new ZipInputStream(Files.newInputStream(GOLDEN))) {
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
    Specimen file = specimen(extension);
    int length = file.sound.length;
    file.assertReported(IntStream.range(0, 100).map(i -> i * (8 * length - 1) / 99), file::flip);
    file.assertReported(IntStream.range(0, 100).map(i -> i * (length - 1) / 99), file::cut);
  }

  @ParameterizedTest
  @ValueSource(strings = {"edo", "epo", "epa", "tim"})
  void unverifiedDamageGivesWrongValuesOrAnIoException(String extension) throws IOException {
    Specimen file = specimen(extension);
    if (extension.equals("tim")) {
      file.assertReadSafely(
          Specimen.bits(file.end - TERM_METADATA_BYTES, file.end),
          file::flip,
          DamagedWalk::readAll);
    } else {
      file.assertReadSafely(Specimen.keys(50), file::garble, DamagedWalk::readAll);
    }
  }
}
