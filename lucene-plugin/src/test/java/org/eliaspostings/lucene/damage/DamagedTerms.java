package org.eliaspostings.lucene.damage;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOBooleanSupplier;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.eliaspostings.lucene.model.Vocabulary;

/** Scans, seeks and intersects a dictionary, whatever nonsense it answers. */
final class DamagedTerms implements Specimen.Reading {
  private static final int TARGETS = 24;

  /** About how many terms of a scan have their postings read. */
  private static final int LISTS = 60;

  private final int size;
  private final List<BytesRef> targets = new ArrayList<>();
  private final List<CompiledAutomaton> automata = new ArrayList<>();

  /** Takes the texts of the sound dictionary. */
  DamagedTerms(List<String> texts) {
    size = texts.size();
    List<Automaton> some = new ArrayList<>();
    for (int i = 0; i < TARGETS; i++) {
      // The targets jump about, and every third is no term.
      String text = texts.get(i * 7 % TARGETS * (size - 1) / (TARGETS - 1));
      targets.add(Vocabulary.bytes(i % 3 == 2 ? text + "\0" : text));
      some.add(startingWith(Vocabulary.bytes(text.substring(0, Math.min(text.length(), 14)))));
    }
    Automaton ending =
        Operations.concatenate(List.of(Automata.makeAnyBinary(), Automata.makeChar('e')));
    for (Automaton automaton : List.of(Operations.union(some.subList(1, TARGETS)), ending)) {
      automata.add(
          new CompiledAutomaton(Operations.determinize(automaton, 10_000), false, false, true));
    }
  }

  private static Automaton startingWith(BytesRef prefix) {
    return Operations.concatenate(List.of(Automata.makeBinary(prefix), Automata.makeAnyBinary()));
  }

  /** Each of some thirty enums may meet a block that claims the longest length, 256 kB. */
  @Override
  public long allowanceBytes() {
    return 12 << 20;
  }

  @Override
  public void read(FieldsProducer reader, Reports reports) throws IOException {
    for (String name : reader) {
      Terms field = reader.terms(name);
      reports.attempt(() -> checkTerm(field.getMin()));
      reports.attempt(() -> checkTerm(field.getMax()));
      reports.attempt(() -> scan(field.iterator(), reports));
      for (CompiledAutomaton automaton : automata) {
        reports.attempt(() -> scan(field.intersect(automaton, null), reports));
      }
      reports.attempt(() -> scan(field.intersect(automata.get(0), targets.get(3)), reports));
      // One enum takes them all, so that it is used again after it has thrown.
      TermsEnum terms = field.iterator();
      for (BytesRef target : targets) {
        reports.attempt(() -> seekExact(terms, target, field.iterator(), reports));
        reports.attempt(() -> seekCeil(terms, target));
      }
    }
  }

  private void scan(TermsEnum terms, Reports reports) throws IOException {
    int stride = 1 + size / LISTS;
    for (int count = 0; terms.next() != null; count++) {
      assertTrue(count < 100 * size, "the terms do not end");
      checkTerm(terms.term());
      if (count % stride == 0) {
        reports.attempt(() -> checkStatistics(terms));
        DamagedWalk walk = DamagedWalk.values()[count / stride % DamagedWalk.values().length];
        reports.attempt(() -> walk.read(terms));
      }
    }
  }

  private static void seekExact(TermsEnum terms, BytesRef target, TermsEnum other, Reports reports)
      throws IOException {
    IOBooleanSupplier seek = terms.prepareSeekExact(target);
    if (seek != null && seek.get()) {
      reports.attempt(() -> checkStatistics(terms));
      other.seekExact(target, terms.termState());
      DamagedWalk.POSITIONS.read(other);
      other.next();
    }
  }

  private static void seekCeil(TermsEnum terms, BytesRef target) throws IOException {
    if (terms.seekCeil(target) != TermsEnum.SeekStatus.END) {
      assertTrue(
          terms.term().compareTo(target) >= 0,
          "a ceiling fell short, which can keep a query seeking for ever");
      checkStatistics(terms);
      terms.next();
    }
  }

  private static void checkTerm(BytesRef term) {
    assertTrue(term.isValid() && term.length <= IndexWriter.MAX_TERM_LENGTH, "an impossible term");
  }

  private static void checkStatistics(TermsEnum terms) throws IOException {
    assertTrue(terms.docFreq() > 0 && terms.totalTermFreq() >= terms.docFreq(), "statistics");
  }
}
