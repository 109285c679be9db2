package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** The standard streams of one run. Commands use these and never {@code System}'s. */
public final class Terminal {
  private final InputStream in;
  private final OutputStream bytesOut;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean showsProgress;

  /** Streams that a test supplies. Progress goes to {@code err} if {@code showsProgress}. */
  public Terminal(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
    this.in = in;
    this.bytesOut = new StandardOutput(out);
    this.out = new PrintWriter(bytesOut, false, UTF_8);
    this.err = new PrintWriter(err, true, UTF_8);
    this.showsProgress = showsProgress;
  }

  /** The process's own streams. */
  public static Terminal system() {
    return new Terminal(
        System.in, new FileOutputStream(FileDescriptor.out), System.err, errIsTerminal());
  }

  /** Standard output as buffered UTF-8, flushed when the command succeeds. */
  public PrintWriter out() {
    return out;
  }

  /** Standard error. */
  public PrintWriter err() {
    return err;
  }

  /** Prints "elias: " and the message on standard error, as one line without control codes. */
  public void warn(String message) {
    String erase = showsProgress ? Progress.ERASE_LINE : "";
    err.println(erase + "elias: " + message.strip().replaceAll("\\p{Cc}+", " "));
  }

  /** Starts a bar that counts up to {@code total}, which is negative if unknown. */
  public Progress progress(String task, long total) {
    return showsProgress ? Progress.shown(task, total, err) : Progress.NONE;
  }

  InputStream in() {
    return in;
  }

  OutputStream bytesOut() {
    return bytesOut;
  }

  /** Whether a path is "-", which stands for standard input or output. */
  public static boolean isStandardStream(Path path) {
    return path.toString().equals("-");
  }

  private static boolean errIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return hasConsole();
    }
  }

  // Java 22 to 24 give a console in a pipe too, and Java 21 has no isTerminal.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException java21) {
      return true;
    }
  }
}
