package org.eliaspostings.cli.index;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.payloads.DelimitedPayloadTokenFilter;
import org.apache.lucene.analysis.payloads.IdentityEncoder;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostingsCheckTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a lost term, a b, a, 'b'' of field ''f'' is missing'",
    "a lost field, a, '', is missing",
    "an extra term, a, a b, is not in the source",
    "a doc, a;b;b, b;a;b, differs at doc 0",
    "a lost doc, a;a, a, differs at doc 1",
    "an extra doc, a, a;a, differs",
    "a freq, a, a a, differs at doc 0",
    "a position, 'b   a', b b a, '''a'' of field ''f'' differs'",
    "an offset, a, ' a', differs at doc 0",
    "a payload, a|x, a|y, differs at doc 0",
    "an extra payload, a|, a|y, differs at doc 0"
  })
  void noticesADifferenceIn(String what, String expected, String actual, String message)
      throws IOException {
    Terms source = terms(expected);
    assertDoesNotThrow(() -> PostingsCheck.requireSame("f", source, terms(expected)));
    IOException e =
        assertThrows(
            IOException.class, () -> PostingsCheck.requireSame("f", source, terms(actual)));
    assertTrue(e.getMessage().contains(message), e.getMessage());
  }

  private static Terms terms(String documents) throws IOException {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig())) {
      for (String text : documents.split(";")) {
        Tokenizer words = new WhitespaceTokenizer();
        words.setReader(new StringReader(text));
        var tokens = new DelimitedPayloadTokenFilter(words, '|', new IdentityEncoder());
        writer.addDocument(List.of(new Field("f", tokens, type)));
      }
      return MultiTerms.getTerms(DirectoryReader.open(writer), "f");
    }
  }
}
