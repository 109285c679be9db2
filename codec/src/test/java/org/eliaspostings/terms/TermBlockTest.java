package org.eliaspostings.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TermBlockTest {
  /** Each calls for another way to spell. */
  enum Kind {
    BYTES(random -> draw(random, 0, 256, 12)),
    LETTERS(random -> draw(random, 'a', 32, 12)),
    NUMBERS(random -> "n" + random.nextInt(100_000)),
    /** Tokens, and rare bytes that have none. */
    PHRASES(
        random ->
            draw(random, 'a', 4, random.nextInt(4))
                + List.of("", "ington", " street", "shire").get(random.nextInt(4))
                + draw(random, 0, 256, random.nextInt(40) / 39)
                + draw(random, 'a', 20, random.nextInt(3))
                + List.of("", " avenue", "borough").get(random.nextInt(3)));

    private final Function<Random, String> one;

    Kind(Function<Random, String> one) {
      this.one = one;
    }

    TreeSet<String> texts(Random random, int count) {
      var texts = new TreeSet<String>();
      while (texts.size() < count) {
        texts.add(one.apply(random));
      }
      return texts;
    }
  }

  private final Random random = new Random(1);

  private static String draw(Random random, int first, int range, int length) {
    var text = new StringBuilder();
    random.ints(length, first, first + range).forEach(value -> text.append((char) value));
    return text.toString();
  }

  @ParameterizedTest
  @EnumSource
  void spellsAndSeeksEveryTerm(Kind kind) {
    for (int count : new int[] {1, 2, 64, 65, 3000}) {
      TreeSet<String> texts = kind.texts(random, count);
      List<String> read = new ArrayList<>();
      for (Blocks.Written written : new Blocks(texts).all) {
        var own = new TreeSet<String>();
        for (TermBlock block = written.open(); block.hasNext(); own.add(Blocks.text(block))) {
          block.next();
          read.add(Blocks.text(block));
        }
        assertSeeks(written, own);
        assertMovesAndScans(written, List.copyOf(own));
        assertFindsEndings(written, own, own.last());
      }
      assertEquals(List.copyOf(texts), read);
    }
  }

  private void assertMovesAndScans(Blocks.Written written, List<String> own) {
    for (int first = 0; first < own.size(); first++) {
      TermBlock block = written.open();
      block.moveTo(first);
      assertEquals(own.get(first), Blocks.text(block));
      block.startScan();
      for (int at = first; at < own.size() - 1; ) {
        if (random.nextInt(4) == 0) {
          at = random.nextInt(at, own.size());
          block.moveTo(at);
        } else {
          assertTrue(block.scan());
          at++;
        }
        assertEquals(own.get(at), Blocks.text(block));
      }
      assertFalse(block.scan());
    }
  }

  private static void assertSeeks(Blocks.Written written, TreeSet<String> own) {
    String key = Blocks.text(written.key(), written.key().length);
    for (String text : own) {
      String cut = text.substring(0, text.length() / 2);
      for (String target : List.of(text, text + "\0", cut, cut + "\377", key)) {
        if (target.compareTo(key) >= 0) {
          TermBlock block = written.open();
          int order = block.seek(Blocks.bytes(target + "12345678"), target.length());
          assertEquals(own.ceiling(target), order < 0 ? null : Blocks.text(block));
          assertEquals(own.contains(target), order == 0);
        }
      }
    }
  }

  private static void assertFindsEndings(Blocks.Written written, TreeSet<String> own, String like) {
    String ending = like.isEmpty() ? "a" : like.substring(like.length() - 1);
    List<String> found = new ArrayList<>();
    TermBlock block = written.open();
    for (block.passUnlessEndingIn(ending.charAt(0));
        block.hasNext();
        block.passUnlessEndingIn(ending.charAt(0))) {
      block.next();
      found.add(Blocks.text(block));
    }
    assertTrue(own.containsAll(found));
    assertTrue(found.containsAll(own.stream().filter(text -> text.endsWith(ending)).toList()));
  }

  @Test
  void picksTheTableThatSuitsTheText() {
    assertTrue(tableFor(Kind.BYTES).isRaw());
    assertEquals(5, tableFor(Kind.LETTERS).codeBits());
    assertTrue(tableFor(Kind.PHRASES).isLearnt());
  }

  private TokenTable tableFor(Kind kind) {
    return new Blocks(kind.texts(random, 3000)).tables.get(0);
  }

  @Test
  void keepsATableWhileItFitsAndNoLonger() {
    var texts = new TreeSet<String>();
    Kind.LETTERS.texts(random, 2 << 15).forEach(text -> texts.add("a" + text));
    Kind.BYTES.texts(random, 1000).forEach(text -> texts.add("b" + text));
    List<TokenTable> tables = new Blocks(texts).tables;
    assertSame(tables.get(0), tables.get(1));
    assertNotSame(tables.get(1), tables.get(2));
  }

  @Test
  void consecutiveKeysTakeUnderHalfAByteEach() {
    var texts = new TreeSet<String>();
    for (int i = 0; i < 10_000; i++) {
      texts.add("order-" + (1_000_000 + i));
    }
    assertTrue(new Blocks(texts).textBytes() < 5000);
  }

  @Test
  void refusesTermsThatDoNotRiseOrAreTooLong() {
    for (List<String> texts :
        List.of(
            List.of("b", "a"),
            List.of("a", "a"),
            List.of("ab", "a"),
            List.of("", ""),
            List.of("x".repeat(TermBlock.MAX_TERM_BYTES + 1)))) {
      assertThrows(IllegalArgumentException.class, () -> new Blocks(texts));
    }
  }
}
