package org.eliaspostings.lucene.compat;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.util.Version;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.eliaspostings.lucene.EliasCodecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs no second release. The module lucene-releases tests the rest. */
class CompatTest {
  @ParameterizedTest
  @CsvSource({"9,12", "10,0", "10,7"})
  void acceptsASupportedRelease(int major, int minor) {
    assertDoesNotThrow(() -> Compat.check(Version.fromBits(major, minor, 0)));
  }

  @ParameterizedTest
  @CsvSource({"8,12,upgrade to Lucene 9.12", "9,11,upgrade to Lucene 9.12", "11,0,a later release"})
  void refusesAnotherAndSaysWhatToUse(int major, int minor, String advice) {
    Version lucene = Version.fromBits(major, minor, 0);
    String message =
        assertThrows(IllegalStateException.class, () -> Compat.check(lucene)).getMessage();
    assertTrue(message.contains("this is Lucene " + lucene) && message.contains(advice), message);
  }

  @Test
  void theCodecIsStillALucene104Codec() {
    var codec = assertInstanceOf(Lucene104Codec.class, EliasCodecs.fields("a"));
    assertEquals("Elias104", codec.getPostingsFormatForField("a").getName());
    assertEquals("Lucene104", codec.getPostingsFormatForField("b").getName());
  }

  @Test
  void aCodecWithANameOfItsOwnCannotBeGuarded() {
    var custom = new FilterCodec("Custom", EliasCodecs.allFields()) {};
    var refusal = assertThrows(IllegalArgumentException.class, () -> EliasCodecs.guarded(custom));
    assertTrue(refusal.getMessage().contains("Custom"), refusal::getMessage);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[a-c]*a[a-cx]{3}", "[\u0000-\u00ff]*(ab|[\u0000\u00ff])", "(a|ab|[b-f]c?)*[dz]"})
  void bothKindsOfAutomatonAgreeWithTheirOwnSteps(String pattern) {
    Automaton loose = new RegExp(pattern).toAutomaton();
    TermAutomaton lazy = open(loose);
    TermAutomaton whole = open(Operations.determinize(loose, 10_000));
    assertInstanceOf(LazyAutomaton.class, lazy);
    assertInstanceOf(DeterministicAutomaton.class, whole);
    var random = new Random(0);
    int lazyState = 0;
    int state = 0;
    for (int move = 0; move < 200; move++) {
      assertEquals(whole.isAccept(state), lazy.isAccept(lazyState));
      int next = -1;
      for (int from = TermAutomaton.LABELS; from >= 0; from--) {
        next = from < TermAutomaton.LABELS && whole.step(state, from) >= 0 ? from : next;
        assertEquals(next, whole.nextLabel(state, from));
        assertEquals(next, lazy.nextLabel(lazyState, from));
      }
      int label = whole.nextLabel(state, move % 7 == 0 ? 255 : 'a' + random.nextInt(4));
      state = label < 0 ? 0 : whole.step(state, label);
      lazyState = label < 0 ? 0 : lazy.step(lazyState, label);
    }
  }

  @Test
  void refusesAnAutomatonThatHasNoSteps() {
    var single = new CompiledAutomaton(Automata.makeString("a"));
    assertThrows(IllegalArgumentException.class, () -> Compat.automaton(single));
  }

  private static TermAutomaton open(Automaton automaton) {
    return Compat.automaton(new CompiledAutomaton(automaton, false, false, true));
  }
}
