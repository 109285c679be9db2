package org.eliaspostings.opensearch.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorpusTest {
  @TempDir Path folder;

  @Test
  void dropsTheByteOrderMarkAndBlankLines() throws IOException {
    List<String> documents = new ArrayList<>();
    corpus("\uFEFFone\r\n\r\ntwo\r \nthree", "UTF-8")
        .forEach((id, text) -> documents.add(id + text));
    assertEquals(List.of("0one", "1two", "2three"), documents);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void refusesOtherEncodings(String charset) throws IOException {
    assertRefused(corpus("un café\n", charset), "is not UTF-8");
  }

  @Test
  void refusesWhatGivesNoQueries() throws IOException {
    assertRefused(corpus("", "UTF-8"), "too few lines");
    assertRefused(corpus("one\ntwo\n", "UTF-8"), "too few lines");
    assertRefused(new Corpus(folder), "not a readable file");
  }

  private Corpus corpus(String text, String charset) throws IOException {
    return new Corpus(Files.writeString(folder.resolve("corpus"), text, Charset.forName(charset)));
  }

  private static void assertRefused(Corpus corpus, String cause) {
    Exception refusal = assertThrows(IOException.class, () -> corpus.sample(5, new Random(1)));
    assertTrue(refusal.getMessage().contains(cause), refusal::getMessage);
  }
}
