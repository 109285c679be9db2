package org.eliaspostings.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Standard output, whose failures are unchecked so that a {@code PrintWriter} can't hide them. */
final class StandardOutput extends OutputStream {
  private final OutputStream out;

  StandardOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw unchecked(e);
    }
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw unchecked(e);
    }
  }

  private static RuntimeException unchecked(IOException e) {
    return isClosedPipe(e) ? new ClosedPipeException(e) : InputException.of("standard output", e);
  }

  // Java gives no error number, and the message is in the user's language: break a pipe and
  // compare.
  private static boolean isClosedPipe(IOException e) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException broken) {
      if (Objects.equals(broken.getMessage(), e.getMessage())) {
        return true;
      }
    }
    return String.valueOf(e.getMessage()).contains("pipe");
  }
}
