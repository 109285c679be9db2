package org.eliaspostings.bench.race;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class StandingsTest {
  private static final Map<String, Integer> TASKS = new TreeMap<>(Map.of("a", 1, "b", 2));

  @Test
  void aClassTakesTheSumOfItsTasksBestTimesLessTheClocks() {
    BestTimes best = new BestTimes();
    best.add(new long[] {100, 900});
    best.add(new long[] {700, 200});
    assertEquals(90 + 190, best.sum(10));
  }

  @Test
  void aFurtherSideIsHeldAgainstThePeerAndAgainstOurs() {
    double[][] nanos = {{1000, 4000}, {2000, 2000}, {8000, 1000}};
    Standings standings =
        new Standings(List.of("p", "o", "x"), TASKS, List.<double[][]>of(nanos), "");
    assertEquals(
        """
        | class              | queries | p µs | o µs | o / p | x / p | o / x |
        | ------------------ | ------: | ---: | ---: | ----: | ----: | ----: |
        | a                  |       1 | 1.00 | 2.00 |  2.00 |  8.00 |  0.25 |
        | b                  |       2 | 2.00 | 1.00 |  0.50 |  0.25 |  2.00 |
        | **geometric mean** |         |      |      |  1.00 |  1.41 |  0.71 |
        | **worst**: a       |         |      |      |  2.00 |  8.00 |  2.00 |
        """,
        standings.table().toString());
    assertEquals("1.000 1.414", Standings.meansOverFirst(nanos));
  }

  @Test
  void someClassesHaveAMeanOfTheirOwnOverAllForks() {
    List<double[][]> forks =
        List.of(new double[][] {{1, 2000}, {9, 1000}}, new double[][] {{1, 2000}, {9, 16_000}});
    assertEquals(
        """
        | class              | queries | p µs | o µs | ratio |      by fork |
        | ------------------ | ------: | ---: | ---: | ----: | -----------: |
        | b                  |       2 | 1.00 | 2.00 |  2.00 | 0.50 to 8.00 |
        | **geometric mean** |         |      |      |  2.00 | 0.50 to 8.00 |
        | **worst**: b       |         |      |      |  2.00 |              |
        """,
        new Standings(List.of("p", "o"), TASKS, forks, "").table("b"::equals).toString());
  }
}
