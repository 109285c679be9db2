package org.eliaspostings.opensearch.measure;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/**
 * A UTF-8 file with a document on each line that is not blank.
 *
 * @param mappings OpenSearch's, for JSON records
 */
record Corpus(Path file, String mappings) {
  /** Text, or records with dynamic mapping. */
  Corpus(Path file) {
    this(file, "{}");
  }

  interface DocumentSink {
    void accept(int id, String text) throws IOException;
  }

  /** Whether each document is a JSON record, not text. */
  boolean isJson() {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(jsonl|ndjson)");
  }

  /** Streams the documents, numbered from 0. */
  void forEach(DocumentSink sink) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new IOException(file + " is not a readable file");
    }
    int documents = 0;
    try (BufferedReader lines = Files.newBufferedReader(file)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.indexOf('\0') >= 0) {
          throw new CharacterCodingException();
        }
        String text = line.startsWith("\uFEFF") ? line.substring(1) : line;
        if (!text.isBlank()) {
          sink.accept(documents++, text);
        }
      }
    } catch (CharacterCodingException e) {
      throw new IOException(file + " is not UTF-8 text: unpack it, or convert it with iconv", e);
    }
  }

  /** The words of up to {@code size} documents, drawn evenly. Each has at least two words. */
  List<List<String>> sample(int size, Random random) throws IOException {
    List<String> reservoir = new ArrayList<>();
    forEach(
        (id, text) -> {
          if (id < size) {
            reservoir.add(text);
          } else if (random.nextInt(id + 1) < size) {
            reservoir.set(random.nextInt(size), text);
          }
        });
    List<List<String>> sample = new ArrayList<>();
    try (Analyzer analyzer = new StandardAnalyzer()) {
      for (String text : reservoir) {
        sample.add(words(analyzer, text));
      }
    }
    sample.removeIf(words -> words.size() < 2);
    if (sample.isEmpty()) {
      throw new IOException(file + " has too few lines of two or more words to draw queries from");
    }
    return sample;
  }

  private static List<String> words(Analyzer analyzer, String text) throws IOException {
    List<String> words = new ArrayList<>();
    try (TokenStream tokens = analyzer.tokenStream("", text)) {
      CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        words.add(term.toString());
      }
      tokens.end();
    }
    return words;
  }
}
