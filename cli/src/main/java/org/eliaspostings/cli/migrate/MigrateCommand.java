package org.eliaspostings.cli.migrate;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eliaspostings.cli.io.ClosedPipeException;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.cli.migrate.Planner.Done;
import org.eliaspostings.cli.migrate.Planner.Move;
import org.eliaspostings.cli.migrate.Planner.Refused;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elias migrate}. */
@Command(
    name = "migrate",
    description = {
      "Move a running OpenSearch cluster's indexes into the Elias codecs, or out.",
      "Each index closes briefly, once or twice, and each of its shards is merged into one segment."
          + " No document is written. After Ctrl-C or a failure, run the command again."
    },
    footer = {
      "",
      "Examples:",
      "  elias migrate https://search.example:9200 'logs-*' --to elias --dry-run",
      "  elias migrate https://search.example:9200 books --to lucene \\",
      "      --user admin --ca-file root-ca.pem"
    })
public final class MigrateCommand implements Callable<Integer> {
  static final String PASSWORD = "OPENSEARCH_PASSWORD";

  private enum Side {
    ELIAS,
    LUCENE
  }

  private final Terminal terminal;
  private final Map<String, String> environment;

  @Parameters(index = "0", paramLabel = "URL", description = "The http or https URL of a node.")
  private URI url;

  @Parameters(
      index = "1",
      paramLabel = "INDEXES",
      description = "Indexes, patterns, aliases or data streams, with commas between them.")
  private String patterns;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "elias|lucene",
      description = "Our codecs, or OpenSearch's own.")
  private Side side = Side.ELIAS;

  @Option(
      names = "--codec",
      paramLabel = "NAME",
      description = "The index.codec to set. Default: the one that stores documents as before.")
  private @Nullable String codec;

  @Option(names = "--dry-run", description = "Prints the plan, and changes nothing.")
  private boolean dryRun;

  @Option(
      names = "--user",
      paramLabel = "NAME",
      description = "Logs in, with the password in the variable " + PASSWORD + ".")
  private @Nullable String user;

  @Option(
      names = "--ca-file",
      paramLabel = "FILE",
      description = "Trusts the certificates in this PEM file, in place of Java's.")
  private @Nullable Path caFile;

  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      description = "The longest wait for shards to start or replicas to catch up. Default: 1800.")
  private int waitSeconds = 1800;

  public MigrateCommand(Terminal terminal, Map<String, String> environment) {
    this.terminal = terminal;
    this.environment = environment;
  }

  @Override
  public Integer call() {
    boolean toElias = side == Side.ELIAS;
    if (codec != null && Goal.isElias(codec) != toElias) {
      throw new InputException(
          "--codec must be elias or elias_best_compression with --to elias, and neither with --to"
              + " lucene");
    }
    Connection cluster = connect();
    Planner planner = new Planner(Nodes.read(cluster), toElias, codec);
    List<RemoteIndex> indexes = RemoteIndex.matching(cluster, patterns);
    Map<RemoteIndex, Goal> moves = new LinkedHashMap<>();
    int refusals = 0;
    for (RemoteIndex index : indexes) {
      switch (planner.plan(index)) {
        case Done done -> print(index.name() + ": already in " + done.codec());
        case Move move -> {
          print(index.name() + ": " + move.description());
          moves.put(index, move.goal());
        }
        case Refused refused -> {
          print(index.name() + ": cannot be moved: " + refused.reason());
          refusals++;
        }
      }
    }
    if (!moves.isEmpty()) {
      print(
          "Each index to move closes briefly, once or twice, and refuses all requests meanwhile.");
    }
    if (dryRun) {
      print("This was a dry run: nothing has changed.");
    } else if (!moves.isEmpty()) {
      moveAll(moves);
    }
    if (refusals > 0) {
      throw new InputException(refusals + " of " + indexes.size() + " indexes cannot be moved");
    }
    return ExitCode.OK;
  }

  private Connection connect() {
    if (url.getUserInfo() != null) {
      throw new InputException("take the login out of the URL: give --user, and set " + PASSWORD);
    }
    if (url.getHost() == null || !url.toString().matches("https?://[^?#]*")) {
      throw new InputException("the URL must look like https://HOST:PORT or http://HOST:PORT");
    }
    if (caFile != null && !url.getScheme().equals("https")) {
      throw new InputException("--ca-file needs a URL that starts with https://");
    }
    String password = environment.get(PASSWORD);
    if (user != null && password == null) {
      throw new InputException("--user needs a password in the variable " + PASSWORD);
    }
    return new Connection(url, user == null ? null : user + ":" + password, caFile);
  }

  private void moveAll(Map<RemoteIndex, Goal> moves) {
    Sizes total = new Sizes(0, 0);
    int done = 0;
    for (Map.Entry<RemoteIndex, Goal> move : moves.entrySet()) {
      RemoteIndex index = move.getKey();
      Sizes sizes = move(index, move.getValue());
      total = total.plus(sizes);
      done++;
      print(
          "%s: moved and checked (%d of %d): %s"
              .formatted(index.name(), done, moves.size(), sizes.describe()));
      int unassigned = index.health().path("unassigned_shards").asInt();
      if (unassigned > 0) {
        print(
            "%s: %d of its replicas have no node, and were not checked"
                .formatted(index.name(), unassigned));
      }
    }
    print("In all, with replicas: " + total.describe());
  }

  private Sizes move(RemoteIndex index, Goal goal) {
    var migration = new Migration(index, goal, Duration.ofSeconds(waitSeconds), terminal);
    Thread onCtrlC = new Thread(migration::stop, "elias-migrate-stop");
    Runtime.getRuntime().addShutdownHook(onCtrlC);
    try {
      return migration.run();
    } finally {
      migration.stop();
      removeUnlessExiting(onCtrlC);
    }
  }

  private static void removeUnlessExiting(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      throw new InputException("interrupted", exiting);
    }
  }

  private void print(String line) {
    try {
      terminal.out().println(line);
      terminal.out().flush();
    } catch (ClosedPipeException unread) {
      // Other commands end here with success, which would pass off a part as the whole.
      throw new InputException("standard output was closed before the last index");
    }
  }
}
