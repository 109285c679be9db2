package org.eliaspostings.cli.index;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eliaspostings.cli.io.InputException;
import org.junit.jupiter.api.Test;

class BisectionTest {
  @Test
  void statesTheHeapThatItNeeds() {
    InputException refusal =
        assertThrows(InputException.class, () -> Bisection.requireHeap(100 << 20, 512));

    assertTrue(refusal.getMessage().contains("5000 MB"), refusal.getMessage());
  }
}
