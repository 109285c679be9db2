package org.eliaspostings.bench.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks of every suite.
 *
 * @param warmupMillis replaces each suite's own warm-up, if not null
 * @param iterationMillis replaces each suite's own iteration time, if not null
 * @param classes regular expressions for the classes to measure
 * @param java the launcher of every fork
 * @param profilers JMH profilers, each as {@code NAME} or {@code NAME:OPTIONS}
 */
public record Settings(
    boolean quick,
    int forks,
    @Nullable Integer warmupMillis,
    @Nullable Integer iterationMillis,
    List<String> classes,
    Path java,
    List<String> jvmOptions,
    List<String> profilers,
    Path plot) {

  private static final long QUICK_CHARACTERS = 40_000_000;

  /** Returns how much of the corpus goes into each index but its main one. */
  public long characters() {
    return quick ? QUICK_CHARACTERS : Long.MAX_VALUE;
  }

  /** Returns the names that the command line chose or, if it chose none of them, the defaults. */
  public List<String> choose(List<String> names, List<String> defaultPatterns) {
    List<String> chosen = matching(names, classes);
    return chosen.isEmpty() ? matching(names, defaultPatterns) : chosen;
  }

  private static List<String> matching(List<String> names, List<String> patterns) {
    return names.stream().filter(name -> patterns.stream().anyMatch(name::matches)).toList();
  }

  /** Returns a suite's timing as the command line changes it. */
  public Timing apply(Timing timing) {
    int scale = quick ? 1 : 2;
    return new Timing(
        Objects.requireNonNullElse(warmupMillis, scale * timing.warmupMillis()),
        timing.iterations(),
        Objects.requireNonNullElse(iterationMillis, scale * timing.iterationMillis()));
  }

  List<String> optionsFor(Jvm jvm) {
    List<String> options =
        new ArrayList<>(List.of("-Xms1g", "-Xmx1g", "-XX:+UseG1GC", "-XX:+AlwaysPreTouch"));
    if (jvmOptions.stream().anyMatch(option -> option.matches("-XX:\\+Use\\w+GC"))) {
      options.remove("-XX:+UseG1GC");
    }
    options.add("--enable-native-access=ALL-UNNAMED");
    options.addAll(jvm.options());
    options.addAll(jvmOptions);
    return options;
  }
}
