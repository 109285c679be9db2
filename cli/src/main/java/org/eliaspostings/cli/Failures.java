package org.eliaspostings.cli;

import java.io.IOException;
import org.eliaspostings.cli.io.Cleanup;
import org.eliaspostings.cli.io.ClosedPipeException;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;

/** Turns what a command threw into one line on standard error and an exit status. */
final class Failures {
  private static final int MAX_CAUSES = 32;

  private final Terminal terminal;

  Failures(Terminal terminal) {
    this.terminal = terminal;
  }

  int reportUsage(ParameterException e) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    terminal.warn(e.getMessage() + " (see '" + command + " --help')");
    return ExitCode.USAGE;
  }

  int report(Throwable failure) {
    if (cause(failure, ClosedPipeException.class) != null) {
      return ExitCode.OK;
    }
    // After Ctrl-C a command trips over its own removed files, which is no news.
    if (!Cleanup.exiting()) {
      String message = explain(failure);
      if (message != null) {
        terminal.warn(message);
      } else {
        terminal.warn("internal error; please report it with this trace");
        failure.printStackTrace(terminal.err());
        terminal.err().flush();
      }
    }
    return ExitCode.SOFTWARE;
  }

  private static @Nullable String explain(Throwable failure) {
    if (cause(failure, OutOfMemoryError.class) != null) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory in a heap of %d MB; give Java more, as in JAVA_OPTS=-Xmx%dm"
          .formatted(megabytes, Math.max(512, 4 * megabytes));
    }
    InputException input = cause(failure, InputException.class);
    if (input != null) {
      return input.getMessage();
    }
    IOException io = cause(failure, IOException.class);
    return io == null ? null : InputException.describe(io);
  }

  private static <T extends Throwable> @Nullable T cause(Throwable failure, Class<T> type) {
    Throwable next = failure;
    for (int depth = 0; next != null && depth < MAX_CAUSES; depth++) {
      if (type.isInstance(next)) {
        return type.cast(next);
      }
      next = next.getCause();
    }
    return null;
  }
}
