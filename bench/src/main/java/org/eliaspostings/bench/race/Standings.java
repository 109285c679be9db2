package org.eliaspostings.bench.race;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Table;

/** The result of a race. Entrants are known by number: 0 is the peer, and 1 is ours. */
public final class Standings {
  /** A column of the table: one entrant's time over another's. */
  private record Ratio(int entrant, int base) {
    double of(IntFunction<Measurement> times) {
      return times.apply(entrant).over(times.apply(base));
    }
  }

  private final List<String> labels;
  private final List<String> classes;
  private final List<Integer> taskCounts;
  private final List<double[][]> forks;
  private final String note;
  private final List<Ratio> ratios = new ArrayList<>();

  /** Takes, for each fork, each entrant's nanoseconds for each class. */
  Standings(
      List<String> labels, Map<String, Integer> taskCounts, List<double[][]> forks, String note) {
    this.labels = labels;
    this.classes = List.copyOf(taskCounts.keySet());
    this.taskCounts = List.copyOf(taskCounts.values());
    this.forks = forks;
    this.note = note;
    IntStream.range(1, labels.size()).forEach(entrant -> ratios.add(new Ratio(entrant, 0)));
    IntStream.range(2, labels.size()).forEach(further -> ratios.add(new Ratio(1, further)));
  }

  /** Says how the race was run, and which decoders were timed. */
  public String note() {
    return note;
  }

  /** Returns the entrants' names. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the classes that were timed. */
  public List<String> classes() {
    return classes;
  }

  /** Returns an entrant's time for all tasks of a class. */
  public Measurement time(int entrant, String kind) {
    int column = classes.indexOf(kind);
    return new Measurement(
        forks.stream().map(fork -> List.of(fork[entrant][column])).toList(), Map.of());
  }

  /** Returns an entrant's geometric mean over all classes. */
  public Measurement mean(int entrant) {
    return mean(entrant, classes);
  }

  /** Returns a table of all classes, their mean and the worst of them. */
  public Table table() {
    return table(kind -> true);
  }

  /** Returns a table of some of the classes, their mean and the worst of them. */
  public Table table(Predicate<String> isShown) {
    List<String> shown = classes.stream().filter(isShown).toList();
    Table table = new Table(headings());
    for (String kind : shown) {
      int tasks = taskCounts.get(classes.indexOf(kind));
      double peerMicros = time(0, kind).nanos() / tasks / 1e3;
      double ourMicros = time(1, kind).nanos() / tasks / 1e3;
      addRow(table, List.of(kind, tasks, peerMicros, ourMicros), entrant -> time(entrant, kind));
    }
    addRow(table, List.of("**geometric mean**", "", "", ""), entrant -> mean(entrant, shown));
    List<Object> worst =
        new ArrayList<>(List.of("**worst**: " + worst(ratios.getFirst(), shown), "", "", ""));
    for (Ratio ratio : ratios) {
      worst.add(of(ratio, worst(ratio, shown)));
      if (forks.size() > 1) {
        worst.add("");
      }
    }
    return table.row(worst.toArray());
  }

  /** Formats each further entrant's geometric mean over the first's, from one fork's times. */
  static String meansOverFirst(double[][] nanos) {
    return Stream.of(nanos)
        .skip(1)
        .map(
            own ->
                IntStream.range(0, own.length)
                    .mapToDouble(kind -> Math.log(own[kind] / nanos[0][kind]))
                    .average()
                    .orElseThrow())
        .map(logarithm -> String.format(Locale.ROOT, "%.3f", Math.exp(logarithm)))
        .collect(Collectors.joining(" "));
  }

  private String[] headings() {
    List<String> headings =
        new ArrayList<>(List.of("class", "queries", labels.get(0) + " µs", labels.get(1) + " µs"));
    for (Ratio ratio : ratios) {
      headings.add(
          ratios.size() == 1
              ? "ratio"
              : labels.get(ratio.entrant) + " / " + labels.get(ratio.base));
      if (forks.size() > 1) {
        headings.add("by fork");
      }
    }
    return headings.toArray(String[]::new);
  }

  private void addRow(Table table, List<Object> firstCells, IntFunction<Measurement> times) {
    List<Object> cells = new ArrayList<>(firstCells);
    for (Ratio ratio : ratios) {
      cells.add(ratio.of(times));
      if (forks.size() > 1) {
        cells.add(times.apply(ratio.entrant).rangeOver(times.apply(ratio.base)));
      }
    }
    table.row(cells.toArray());
  }

  private Measurement mean(int entrant, List<String> kinds) {
    return Measurement.meanOf(kinds.stream().map(kind -> time(entrant, kind)).toList());
  }

  private String worst(Ratio ratio, List<String> kinds) {
    return kinds.stream().max(Comparator.comparingDouble(kind -> of(ratio, kind))).orElseThrow();
  }

  private double of(Ratio ratio, String kind) {
    return ratio.of(entrant -> time(entrant, kind));
  }
}
