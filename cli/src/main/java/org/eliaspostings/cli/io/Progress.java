package org.eliaspostings.cli.io;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;

/** A thread-safe progress bar from {@link Terminal#progress}, erased when it is closed. */
public final class Progress implements AutoCloseable {
  /** Shows nothing. */
  public static final Progress NONE = new Progress(null, null);

  static final String ERASE_LINE = "\r\u001b[K";
  private static final int WIDTH = 79;
  private static final int BAR_WIDTH = 25;
  private static final int REDRAW_MILLIS = 250;

  private final @Nullable ProgressBar bar;
  private final @Nullable Line line;

  private Progress(@Nullable ProgressBar bar, @Nullable Line line) {
    this.bar = bar;
    this.line = line;
  }

  static Progress shown(String task, long total, PrintWriter err) {
    Line line = new Line(err);
    return new Progress(
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total > 0 ? total : -1)
            .setRenderer((state, width) -> render(state))
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .continuousUpdate()
            .setConsumer(line)
            .build(),
        line);
  }

  // The library's own renderer needs JLine, which is not bundled, and fails silently without it.
  private static String render(ProgressState state) {
    Duration time = state.getTotalElapsed();
    String done = String.format(Locale.ROOT, " %,d", state.getCurrent());
    if (!state.isIndefinite()) {
      double share = state.getNormalizedProgress();
      int filled = (int) (share * BAR_WIDTH);
      String bar = "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled);
      done = String.format(Locale.ROOT, " %3d%% [%s]", (int) (100 * share), bar);
    }
    String status =
        String.format(Locale.ROOT, "%s %d:%02d", done, time.toMinutes(), time.toSecondsPart());
    String task = state.getTaskName();
    return task.substring(0, Math.min(task.length(), WIDTH - status.length())) + status;
  }

  /** Adds to the work done. */
  public void stepBy(long amount) {
    if (bar != null) {
      bar.stepBy(amount);
    }
  }

  /** Sets the work done. */
  public void stepTo(long done) {
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  @Override
  public void close() {
    if (bar != null && line != null) {
      bar.close();
      // A bar that ends before its first redraw leaves its consumer open.
      line.close();
    }
  }

  private static final class Line implements ProgressBarConsumer {
    private final PrintWriter err;
    private boolean closed;

    Line(PrintWriter err) {
      this.err = err;
    }

    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public synchronized void accept(String rendered) {
      if (!closed) {
        err.append(ERASE_LINE).append(rendered).flush();
      }
    }

    @Override
    public synchronized void close() {
      accept("");
      closed = true;
    }
  }
}
