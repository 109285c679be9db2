package org.eliaspostings.bench.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eliaspostings.bench.data.Build;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks of every suite.
 *
 * @param warmupMillis replaces each suite's own warm-up, if not null
 * @param iterationMillis replaces each suite's own iteration time, if not null
 * @param rounds replaces each race's own number of rounds, if not null
 * @param sides of a race: the peer, ours, and any further ones
 * @param classes regular expressions for the classes to measure
 * @param java the launcher of every fork
 * @param profilers JMH profilers, each as {@code NAME} or {@code NAME:OPTIONS}
 */
public record Settings(
    boolean quick,
    int forks,
    @Nullable Integer warmupMillis,
    @Nullable Integer iterationMillis,
    @Nullable Integer rounds,
    List<Side> sides,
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

  /** Like {@link #apply}, for a timing whose iterations are the rounds of a race. */
  public Timing applyToRace(Timing timing) {
    Timing applied = apply(timing);
    return new Timing(
        applied.warmupMillis(),
        Objects.requireNonNullElse(rounds, (quick ? 1 : 2) * timing.iterations()),
        applied.iterationMillis());
  }

  /** Returns the options of a fork under a JVM setting, with its own last. */
  public List<String> optionsFor(Jvm jvm, List<String> own) {
    List<String> options = new ArrayList<>(List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"));
    options.add("--enable-native-access=ALL-UNNAMED");
    options.addAll(jvm.options());
    options.addAll(jvmOptions);
    options.addAll(own);
    if (options.stream().noneMatch(option -> option.matches("-XX:\\+Use\\w+GC"))) {
      options.addFirst("-XX:+UseG1GC");
    }
    return options;
  }

  /** Returns the command that runs a program on a build, in a new JVM. */
  public List<String> command(
      List<String> options, Build build, Class<?> program, List<?> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(java.toString()));
    command.addAll(options);
    command.addAll(List.of("-cp", build.classPath(), program.getName()));
    arguments.forEach(argument -> command.add(argument.toString()));
    return command;
  }
}
