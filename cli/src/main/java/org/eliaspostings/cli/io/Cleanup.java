package org.eliaspostings.cli.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Keeps track of temporary files and folders, and removes those left when the JVM exits. */
public final class Cleanup {
  /** A command that is still writing can add files while its folder is being removed. */
  private static final int DELETE_ATTEMPTS = 20;

  private static final Set<Path> PENDING = new HashSet<>();
  private static boolean exiting;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Cleanup::deleteAll, "elias-cleanup"));
    } catch (IllegalStateException alreadyExiting) {
      exiting = true;
    }
  }

  private Cleanup() {}

  interface Creator {
    Path create() throws IOException;
  }

  /** Whether the JVM is on its way out, as after Ctrl-C. */
  public static synchronized boolean exiting() {
    return exiting;
  }

  static synchronized Path track(Creator creator) throws IOException {
    checkRunning();
    Path path = creator.create();
    PENDING.add(path);
    return path;
  }

  /** A hidden name in the target's folder, from where a rename to the target is atomic. */
  static Path nameBeside(Path target) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.toAbsolutePath().resolveSibling(".elias-" + unique + ".tmp");
  }

  // Shares a lock with the shutdown hook, so that a half-removed folder is never published.
  static synchronized void publish(Path temporary, Path target) throws IOException {
    checkRunning();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    PENDING.remove(temporary);
  }

  static synchronized void delete(Path path) throws IOException {
    for (int attempt = 1; Files.exists(path, LinkOption.NOFOLLOW_LINKS); attempt++) {
      try (Stream<Path> tree = Files.walk(path)) {
        for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(entry);
        }
      } catch (IOException | UncheckedIOException e) {
        if (attempt == DELETE_ATTEMPTS) {
          throw e;
        }
      }
    }
    PENDING.remove(path);
  }

  private static void checkRunning() throws IOException {
    if (exiting) {
      throw new IOException("interrupted");
    }
  }

  private static synchronized void deleteAll() {
    exiting = true;
    for (Path path : Set.copyOf(PENDING)) {
      try {
        delete(path);
      } catch (IOException | UncheckedIOException e) {
        System.err.println("elias: could not remove " + path);
      }
    }
  }
}
