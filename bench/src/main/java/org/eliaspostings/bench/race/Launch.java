package org.eliaspostings.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.bench.data.Build;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Probe;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Settings;
import org.eliaspostings.bench.harness.Side;
import org.eliaspostings.bench.harness.Trial;

/** All that an entrant's JVM needs, made ready: its tasks, its indexes and its options. */
final class Launch {
  /**
   * What the JIT inlines depends on the order in which it compiles. In the background that order is
   * a matter of chance, and two JVMs of the same code can differ by a quarter in a class.
   */
  private static final String FOREGROUND_COMPILATION = "-XX:-BackgroundCompilation";

  private final Session session;
  private final Entrant entrant;
  private final Side side;
  private final List<String> options;
  private final List<String> course;

  /** Draws the tasks and writes the indexes, unless the workspace has them. */
  Launch(Session session, Entrant entrant) throws IOException {
    this.session = session;
    this.entrant = entrant;
    side = entrant.side();
    options = session.settings().optionsFor(entrant.jvm(), side.options());
    options.addFirst(FOREGROUND_COMPILATION);
    course = Course.arguments(entrant, entrant.tasks().in(session.workspace()), indexes());
    if (side.format() != Format.LUCENE && !leavesDecoderOpen()) {
      // A JVM that chooses by itself starts in scalar code, and does not tell when it has switched.
      options.add(Session.DECODER_OPTION + run(Probe.class).text("decoder"));
    }
  }

  Side side() {
    return side;
  }

  /** Tells whether the command line has told the JVM to choose its decoder by itself. */
  boolean leavesDecoderOpen() {
    return options.contains(Session.DECODER_OPTION);
  }

  RunnerProcess start() throws IOException {
    List<String> arguments = new ArrayList<>(List.of(Integer.toString(entrant.threads())));
    arguments.addAll(course);
    return new RunnerProcess(
        side.label(),
        session.settings().command(options, side.build(), Runner.class, arguments),
        session.log());
  }

  /** Returns the same work for JMH, on this build. */
  Trial trial(List<String> classes) {
    return Trial.of(ProfiledRound.class, "round")
        .on(entrant.jvm())
        .with("side", side.label())
        .with("course", String.join(ProfiledRound.SEPARATOR, course))
        .with("classes", String.join(ProfiledRound.SEPARATOR, classes))
        .withOptions(side.options());
  }

  private List<Path> indexes() throws IOException {
    if (side.build().equals(Build.RUNNING)) {
      return entrant.tasks().indexes().in(side.format());
    }
    // One build may not read what another writes, so each rewrites Lucene's index for itself.
    List<Path> copies = new ArrayList<>();
    for (Path original : entrant.tasks().indexes().in(Format.LUCENE)) {
      Path copy = session.workspace().file(original.getFileName() + "-by-" + side.label());
      System.err.println("Bringing the index " + copy.getFileName() + " up to date");
      run(Rewriter.class, original, copy, session.workspace().followsCode()).text(Rewriter.DONE);
      copies.add(copy);
    }
    return copies;
  }

  private Probe run(Class<?> program, Object... arguments) throws IOException {
    Settings settings = session.settings();
    return Probe.run(settings.command(options, side.build(), program, List.of(arguments)));
  }

  /** A program that rewrites an index with the build that it is started on. */
  static final class Rewriter {
    private static final String DONE = "rewritten";

    private Rewriter() {}

    /** Takes the arguments of {@link Workspace#rewrite}. */
    public static void main(String[] args) throws IOException {
      Workspace.rewrite(
          Path.of(args[0]), Path.of(args[1]), Boolean.parseBoolean(args[2]), Format.ADAPTIVE);
      Probe.report(DONE, args[1]);
    }
  }
}
