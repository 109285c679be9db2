package org.eliaspostings.cli.fuzz;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;

/**
 * An input is a byte that picks a sound segment, and new bytes for its blocks of terms and index.
 */
final class TermsTarget implements FuzzTarget {
  private static final List<String> SYLLABLES = List.of("a", "con", "ment", "pre", "sta", "tion");
  private static final int MAX_TERMS = 100_000;
  private static final int MAX_POSTINGS = 40;

  private final List<FuzzedDictionary> dictionaries = new ArrayList<>();
  private final List<CompiledAutomaton> automata =
      List.of(compile("(1[0-4]|a|con|pre)[0-9a-p].*"), compile(".*(ion|7)"));

  /** Has a learnt table, an alphabet, text in LZ4, and steps with an index of many blocks. */
  TermsTarget() throws IOException {
    var random = new Random(1);
    add(
        IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS,
        50,
        doc -> String.join(" ", IntStream.range(0, 5).mapToObj(i -> word(random)).toList()));
    add(IndexOptions.DOCS_AND_FREQS, 70, doc -> Integer.toHexString(random.nextInt()) + " a a");
    String tail = Long.toString(random.nextLong() >>> 1, Character.MAX_RADIX).repeat(16);
    add(IndexOptions.DOCS, 30, doc -> doc + tail);
    add(IndexOptions.DOCS, 600, doc -> Integer.toString(1000 + doc));
  }

  private void add(IndexOptions options, int docs, IntFunction<String> text) throws IOException {
    dictionaries.add(
        new FuzzedDictionary(options, IntStream.range(0, docs).mapToObj(text).toList()));
  }

  private static String word(Random random) {
    return String.join(
        "",
        random.ints(random.nextInt(1, 7), 0, SYLLABLES.size()).mapToObj(SYLLABLES::get).toList());
  }

  private static CompiledAutomaton compile(String pattern) {
    return new CompiledAutomaton(Operations.determinize(new RegExp(pattern).toAutomaton(), 10_000));
  }

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (FuzzedDictionary dictionary : dictionaries) {
      byte[] sound = dictionary.soundBytes();
      seeds.add(ByteBuffer.allocate(1 + sound.length).put((byte) seeds.size()).put(sound).array());
    }
    return seeds;
  }

  @Override
  public boolean accepts(byte[] input) throws IOException {
    if (input.length == 0) {
      return false;
    }
    FuzzedDictionary dictionary = dictionaries.get(Math.floorMod(input[0], dictionaries.size()));
    try (FieldsProducer reader = dictionary.openWith(ByteBuffer.wrap(input, 1, input.length - 1))) {
      Terms field = reader.terms(FuzzedDictionary.FIELD);
      boolean sound = survives(field::getMax) & survives(() -> scan(field.iterator()));
      for (CompiledAutomaton automaton : automata) {
        sound &= survives(() -> scan(field.intersect(automaton, null)));
      }
      TermsEnum terms = field.iterator();
      for (BytesRef target : dictionary.someTerms()) {
        sound &= survives(() -> seek(terms, target));
        sound &= survives(() -> field.intersect(automata.get(0), target).next());
      }
      return sound;
    }
  }

  private interface Reading {
    void run() throws IOException;
  }

  private static boolean survives(Reading reading) throws IOException {
    try {
      reading.run();
      return true;
    } catch (CorruptIndexException | EOFException refused) {
      return false;
    }
  }

  private static void scan(TermsEnum terms) throws IOException {
    PostingsEnum postings = null;
    for (int count = 0; terms.next() != null; count++) {
      assertTrue(count < MAX_TERMS, "the terms do not end");
      assertTrue(terms.term().isValid());
      postings = terms.postings(postings, PostingsEnum.ALL);
      read(postings);
    }
  }

  private static void seek(TermsEnum terms, BytesRef target) throws IOException {
    if (terms.seekExact(target)) {
      terms.seekExact(target, terms.termState());
      read(terms.impacts(PostingsEnum.ALL));
      terms.next();
    }
    BytesRef shorter = new BytesRef(target.bytes, target.offset, target.length - 1);
    if (terms.seekCeil(shorter) != TermsEnum.SeekStatus.END) {
      assertTrue(terms.term().compareTo(shorter) >= 0, "a ceiling fell short");
      assertTrue(terms.docFreq() > 0 && terms.totalTermFreq() >= terms.docFreq(), "statistics");
    }
  }

  private static void read(PostingsEnum postings) throws IOException {
    for (int docs = 0; docs < MAX_POSTINGS && postings.nextDoc() != NO_MORE_DOCS; docs++) {
      for (int left = Math.min(postings.freq(), MAX_POSTINGS); left > 0; left--) {
        postings.nextPosition();
        postings.endOffset();
      }
    }
  }
}
