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
  void fewKeysThatRepeatTextGetTokens() {
    assertTrue(tableOf(100, random -> random.nextInt(1 << 30) + "@mail.example.org").isLearnt());
  }
}
