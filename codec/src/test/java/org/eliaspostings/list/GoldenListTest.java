package org.eliaspostings.list;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.eliaspostings.list.GoldenLists.Golden;
import org.eliaspostings.list.format.ListDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** If one of these fails, users' files no longer read: fix the code, never the files. */
class GoldenListTest {
  private static byte[] bytes(Golden golden) throws IOException {
    return bytes(golden.file());
  }

  private static byte[] bytes(String file) throws IOException {
    try (InputStream in = GoldenListTest.class.getResourceAsStream("golden/" + file)) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @MethodSource("org.eliaspostings.list.GoldenLists#all")
  void readsAsItWasWritten(Golden golden) throws IOException {
    golden.content().assertHeldBy(PostingList.fromByteArray(bytes(golden)));
  }

  @ParameterizedTest
  @MethodSource("org.eliaspostings.list.GoldenArrays#all")
  void readsAnArrayAsItWasWritten(GoldenArrays.Golden golden) throws IOException {
    golden.content().assertHeldBy(PostingListArray.fromByteArray(bytes(golden.file())));
  }

  @Test
  void coversEveryRunModeInGapsAndInFreqs() throws IOException {
    Set<String> gaps = new TreeSet<>();
    Set<String> freqs = new TreeSet<>();
    for (Golden golden : GoldenLists.all()) {
      ListDescription layout = new ListDescription(ByteBuffer.wrap(bytes(golden)));
      for (int number = 0; number < layout.pageCount(); number++) {
        ListDescription.Page page = layout.page(number);
        gaps.add(mode(page.gapsCode()));
        if (page.freqsCode() != null) {
          freqs.add(mode(page.freqsCode()));
        }
      }
    }
    Set<String> modes =
        Set.of("gamma:0", "gamma:K", "delta:0", "delta:K", "equal", "unary", "sparse");
    assertEquals(modes, gaps);
    assertEquals(modes, freqs);
  }

  private static String mode(String code) {
    return code.replaceFirst(":[1-9]\\d*", ":K");
  }

  @Test
  void generatorReplacesNothing(@TempDir Path folder) throws IOException {
    Path old = Files.writeString(folder.resolve("tiny.elias"), "old");
    String[] args = {folder.toString()};
    assertThrows(FileAlreadyExistsException.class, () -> GoldenLists.main(args));
    assertEquals("old", Files.readString(old));
  }
}
