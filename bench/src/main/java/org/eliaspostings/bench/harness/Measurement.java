package org.eliaspostings.bench.harness;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the forks of one trial measured.
 *
 * @param forks for each fork, each iteration's nanoseconds an operation
 * @param counters JMH's auxiliary counters, from the last iteration of the last fork
 */
public record Measurement(List<List<Double>> forks, Map<String, Double> counters) {
  /** Returns the time of an operation: the geometric mean of each fork's median iteration. */
  public double nanos() {
    return geometricMean(forks.stream().mapToDouble(Measurement::median));
  }

  /** Returns an auxiliary counter. */
  public double counter(String name) {
    return Objects.requireNonNull(counters.get(name), name);
  }

  /** Returns one task's iterations, where {@code tasks} tasks took an iteration each in turn. */
  public Measurement turn(int task, int tasks) {
    List<List<Double>> own = new ArrayList<>();
    for (List<Double> fork : forks) {
      own.add(
          IntStream.iterate(task, i -> i < fork.size(), i -> i + tasks)
              .mapToObj(fork::get)
              .toList());
    }
    return new Measurement(own, counters);
  }

  /** Returns this time over a peer's. */
  public double over(Measurement peer) {
    return nanos() / peer.nanos();
  }

  /** Formats the lowest and highest ratio of a fork to the peer's fork that ran beside it. */
  public String rangeOver(Measurement peer) {
    if (forks.size() == 1) {
      return "one fork";
    }
    DoubleSummaryStatistics ratios =
        IntStream.range(0, forks.size())
            .mapToDouble(i -> median(forks.get(i)) / median(peer.forks.get(i)))
            .summaryStatistics();
    return Table.number(ratios.getMin()) + " to " + Table.number(ratios.getMax());
  }

  /** Combines several tasks into one whose time, in each fork, is their geometric mean. */
  public static Measurement meanOf(Collection<Measurement> tasks) {
    List<List<Double>> means = new ArrayList<>();
    for (int i = 0; i < tasks.iterator().next().forks.size(); i++) {
      int fork = i;
      means.add(
          List.of(geometricMean(tasks.stream().mapToDouble(task -> median(task.forks.get(fork))))));
    }
    return new Measurement(means, Map.of());
  }

  private static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElseThrow());
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
