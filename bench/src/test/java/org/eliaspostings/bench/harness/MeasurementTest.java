package org.eliaspostings.bench.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MeasurementTest {
  private static Measurement of(List<List<Double>> forks) {
    return new Measurement(forks, Map.of());
  }

  @Test
  void aTimeIsTheGeometricMeanOfTheForksMedians() {
    Measurement ours = of(List.of(List.of(2.0, 900.0, 1.0), List.of(7.0, 9.0)));
    Measurement peer = of(List.of(List.of(4.0), List.of(16.0)));
    assertEquals(4, ours.nanos(), 1e-9);
    assertEquals(0.5, ours.over(peer), 1e-9);
    assertEquals("0.50 to 0.50", ours.rangeOver(peer));
  }

  @Test
  void tasksThatTookTurnsAreToldApart() {
    Measurement both = of(List.of(List.of(1.0, 100.0, 1.0, 100.0)));
    assertEquals(100, both.turn(1, 2).nanos(), 1e-9);
    assertEquals(10, Measurement.meanOf(List.of(both.turn(0, 2), both.turn(1, 2))).nanos(), 1e-9);
  }

  @Test
  void tablesAreMarkdown() {
    assertEquals(
        """
        | work | ratio |
        | ---- | ----: |
        | a    | 0.085 |
        | b    | 1,235 |
        """,
        new Table("work", "ratio").row("a", 0.0851).row("b", 1234.6).toString());
  }
}
