package org.eliaspostings.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TableChooserTest {
  private static TokenTable tableOf(int count, Function<Random, String> key) {
    var random = new Random(1);
    var keys = new TreeSet<String>();
    while (keys.size() < count) {
      keys.add(key.apply(random));
    }
    return new Blocks(keys).tables.get(0);
  }

  private static String uuid(Random random) {
    return new UUID(random.nextLong(), random.nextLong()).toString();
  }

  @Test
  void fewRandomKeysGetTheirAlphabet() {
    assertEquals(5, tableOf(200, TableChooserTest::uuid).codeBits());
  }

  @Test
  void manyRandomKeysGetPairs() {
    assertTrue(tableOf(5000, TableChooserTest::uuid).isLearnt());
  }

  @Test
  void veryLongRandomKeysStayRawUnlessTheyAreLowerCaseAndShareBytes() {
    assertTrue(tableOf(100, random -> draw(random, 'a', 26)).isRaw());
    assertTrue(tableOf(100, random -> "key-" + draw(random, 'A', 58)).isRaw());
    assertEquals(5, tableOf(100, random -> "key-" + draw(random, 'a', 26)).codeBits());
  }

  private static String draw(Random random, int first, int range) {
    return new String(random.ints(1000, first, first + range).toArray(), 0, 1000);
  }

  @Test
  void aThousandSmallFieldsLearnOnlyNowAndThen() {
    var writer = new TermBlockWriter();
    int learnt = 0;
    for (int field = 0; field < 1000; field++) {
      writer.startField();
      for (int key = 100; key < 120; key++) {
        byte[] text = Blocks.bytes(key + "@mail.example.org");
        writer.add(text, 0, text.length);
      }
      writer.finishBlock();
      learnt += writer.chooseTable().isLearnt() ? 1 : 0;
    }
    assertTrue(learnt > 10 && learnt < 50, learnt + " tables were learnt");
  }

  @Test
  void fewKeysThatRepeatTextGetTokens() {
    assertTrue(tableOf(100, random -> random.nextInt(1 << 30) + "@mail.example.org").isLearnt());
  }
}
