package org.eliaspostings.bench.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.FeatureField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;

/** Ways to index a line of text as a document of one field. */
public enum Shape {
  /** Words, with positions and norms. */
  TEXT,
  /** The same with offsets. */
  OFFSETS,
  /** The whole line as one term. */
  KEY,
  /** Each different word as a feature with a log-normal weight, as a learned sparse model gives. */
  FEATURES;

  /** In UTF-8, this many characters always fit in a term. */
  private static final int LONGEST_KEY = IndexWriter.MAX_TERM_LENGTH / 3;

  /** Adds a document for each line. */
  public void addAll(IndexWriter writer, Iterator<String> lines) throws IOException {
    if (this == FEATURES) {
      addFeatures(writer, lines);
      return;
    }
    FieldType type =
        new FieldType(this == KEY ? StringField.TYPE_NOT_STORED : TextField.TYPE_NOT_STORED);
    if (this == OFFSETS) {
      type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    }
    Field field = new Field(Corpus.FIELD, "", type);
    List<Field> document = List.of(field);
    while (lines.hasNext()) {
      String line = lines.next();
      field.setStringValue(
          this == KEY ? line.substring(0, Math.min(line.length(), LONGEST_KEY)) : line);
      writer.addDocument(document);
    }
  }

  /** Returns a text's words in order. */
  public static List<String> words(Analyzer analyzer, String text) throws IOException {
    List<String> words = new ArrayList<>();
    try (TokenStream tokens = analyzer.tokenStream(Corpus.FIELD, text)) {
      CharTermAttribute token = tokens.addAttribute(CharTermAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        words.add(token.toString());
      }
      tokens.end();
    }
    return words;
  }

  /** Draws a feature's weight: its logarithm has a mean of -0.5 and a deviation of 0.8. */
  public static float weight(Random random) {
    return (float) Math.min(64, Math.exp(random.nextGaussian() * 0.8 - 0.5));
  }

  private static void addFeatures(IndexWriter writer, Iterator<String> lines) throws IOException {
    Random random = new Random(1);
    while (lines.hasNext()) {
      writer.addDocument(
          words(writer.getAnalyzer(), lines.next()).stream()
              .distinct()
              .map(word -> new FeatureField(Corpus.FIELD, word, weight(random)))
              .toList());
    }
  }
}
