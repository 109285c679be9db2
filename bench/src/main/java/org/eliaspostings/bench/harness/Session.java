package org.eliaspostings.bench.harness;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eliaspostings.bench.data.Build;
import org.eliaspostings.bench.data.Workspace;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;

/** One run of the command: what a suite gets to measure and print with. */
public final class Session {
  /**
   * A JVM starts with the scalar decoder, and on two cores has switched to vectors after this long.
   * A fork with less warm-up is told its decoder, or it might be timed on either.
   */
  private static final int SETTLED_MILLIS = 22_000;

  /** With a decoder's name after it, this option makes a JVM use that one from the start. */
  public static final String DECODER_OPTION = "-Dorg.eliaspostings.decoder=";

  private record Key(Trial trial, Timing timing) {}

  private final Settings settings;
  private final Workspace workspace;
  private final PrintStream out;
  private final Map<Key, Measurement> measured = new HashMap<>();
  private final Map<Jvm, String> decoders = new EnumMap<>(Jvm.class);

  /** Starts a run that prints its tables to {@code out}. */
  public Session(Settings settings, Workspace workspace, PrintStream out) throws IOException {
    this.settings = settings;
    this.workspace = workspace;
    this.out = out;
    Files.deleteIfExists(log());
  }

  /** Returns what the command line asked for. */
  public Settings settings() {
    return settings;
  }

  /** Returns the corpus and its indexes. */
  public Workspace workspace() {
    return workspace;
  }

  /** Returns the decoder that a warm fork has under a JVM setting. */
  public String decoder(Jvm jvm) throws IOException {
    String decoder = decoders.get(jvm);
    if (decoder == null) {
      decoder = probe(jvm, List.of(), Probe.class).text("decoder");
      decoders.put(jvm, decoder);
    }
    return decoder;
  }

  /** Returns the version of Java that the forks run on. */
  public String javaVersion() throws IOException {
    return probe(List.of(), Probe.class).text("java");
  }

  /** Runs a program in a JVM like a fork's, with further options. */
  public Probe probe(List<String> options, Class<?> program, Object... arguments)
      throws IOException {
    return probe(Jvm.VECTOR, options, program, arguments);
  }

  private Probe probe(Jvm jvm, List<String> options, Class<?> program, Object... arguments)
      throws IOException {
    return Probe.run(
        settings.command(
            settings.optionsFor(jvm, options), Build.RUNNING, program, List.of(arguments)));
  }

  /**
   * Times trials and returns their measurements in the same order. The trials take turns, a fork
   * each, so that a drifting machine slows all alike. One that an earlier suite timed is not timed
   * again.
   */
  public List<Measurement> measure(Timing timing, List<Trial> trials) throws IOException {
    List<Trial> pending =
        trials.stream().distinct().filter(t -> !measured.containsKey(new Key(t, timing))).toList();
    for (int fork = 0; fork < settings.forks(); fork++) {
      for (Trial trial : fork % 2 == 0 ? pending : pending.reversed()) {
        System.err.printf(
            Locale.ROOT, "Fork %d of %d: %s%n", fork + 1, settings.forks(), describe(trial));
        add(new Key(trial, timing), Fork.run(trial, settings.apply(timing), settings, log()));
      }
    }
    return trials.stream()
        .map(t -> Objects.requireNonNull(measured.get(new Key(t, timing))))
        .toList();
  }

  /** Like {@link #measure}, but on the decoder that a warm JVM has, however short the warm-up. */
  public List<Measurement> measureSettled(Timing timing, List<Trial> trials) throws IOException {
    List<Trial> settled = new ArrayList<>();
    for (Trial trial : trials) {
      settled.add(
          namesDecoder(timing, trial.jvm())
                  && trial.options().stream().noneMatch(o -> o.startsWith(DECODER_OPTION))
              ? trial.withOptions(List.of(DECODER_OPTION + decoder(trial.jvm())))
              : trial);
    }
    return measure(timing, settled);
  }

  /** Tells whether {@link #measureSettled} has to give a fork its decoder. */
  private boolean namesDecoder(Timing timing, Jvm jvm) throws IOException {
    return settings.apply(timing).warmupMillis() < SETTLED_MILLIS && !decoder(jvm).equals("scalar");
  }

  /** Prints a table under a heading and a note on what it shows. */
  public void print(String heading, String note, Table table) {
    out.print("\n## " + heading + "\n\n" + note + "\n\n" + table);
    out.flush();
  }

  private void add(Key key, BenchmarkResult fork) {
    List<IterationResult> iterations = List.copyOf(fork.getIterationResults());
    Measurement all =
        measured.computeIfAbsent(key, k -> new Measurement(new ArrayList<>(), new HashMap<>()));
    all.forks().add(iterations.stream().map(i -> i.getPrimaryResult().getScore()).toList());
    iterations
        .getLast()
        .getSecondaryResults()
        .forEach((name, result) -> all.counters().put(name, result.getScore()));
  }

  private static String describe(Trial trial) {
    Stream<String> values =
        trial.params().values().stream()
            .map(v -> v.substring(v.lastIndexOf('/') + 1))
            .filter(v -> v.length() < 30);
    return trial.method().replaceFirst("^([a-z]+\\.)+", "")
        + " "
        + values.toList()
        + ", "
        + trial.jvm().label();
  }

  /** Returns the file that gets the forks' own output. */
  public Path log() {
    return workspace.file("jmh.log");
  }
}
