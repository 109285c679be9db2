package org.eliaspostings.cli.io;

import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A thread-safe progress bar from {@link Terminal#progress}, erased when it is closed. */
public final class Progress implements AutoCloseable {
  /** Shows nothing. */
  public static final Progress NONE = new Progress(null);

  static final String ERASE_LINE = "\r\u001b[K";
  private static final int WIDTH = 79;
  private static final int REDRAW_MILLIS = 250;

  private final @Nullable ProgressBar bar;

  private Progress(@Nullable ProgressBar bar) {
    this.bar = bar;
  }

  static Progress shown(String task, long total, PrintWriter err) {
    return new Progress(
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total > 0 ? total : -1)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .continuousUpdate()
            .setConsumer(new Line(err))
            .build());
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
    if (bar != null) {
      bar.close();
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
