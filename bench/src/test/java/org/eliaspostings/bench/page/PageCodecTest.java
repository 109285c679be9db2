package org.eliaspostings.bench.page;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.bench.data.ScratchDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageCodecTest {
  @TempDir Path folder;

  @Test
  void everyCompressorGivesBackTheIdsAndAWrongOneIsCaught() throws IOException {
    Random random = new Random(1);
    List<int[]> pages = new ArrayList<>();
    for (int page = 0; page < 70; page++) {
      int[] ids = random.ints(PageSample.SIZE + 1, 1, 2 << page % 20).toArray();
      Arrays.parallelPrefix(ids, Integer::sum);
      pages.add(ids);
    }
    Path file = folder.resolve("pages");
    new PageSample(pages).write(file);
    for (Compressor compressor : Compressor.values()) {
      PageSample sample = PageSample.read(file);
      PageCodec codec = compressor.codec(sample);
      try (Directory directory = new ScratchDirectory(file);
          IndexInput in = codec.store(directory)) {
        PageCodec.Decoder decoder = codec.open(in);
        codec.verify(decoder);
        sample.pages().getLast()[PageSample.SIZE]++;
        assertThrows(IllegalStateException.class, () -> codec.verify(decoder), compressor.label);
      }
    }
  }
}
