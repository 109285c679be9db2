package org.eliaspostings.cli.io;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of joined gzip members. The JDK's stream takes a later member whose header is cut or
 * damaged for the end, and Commons Compress alone refuses the zeros that pad a tape block.
 */
final class GzipMembers extends InputStream {
  private final InputStream packed;
  private @Nullable InputStream member;

  GzipMembers(InputStream packed) throws IOException {
    assert packed.markSupported() : "a member gives back what it read past its end";
    this.packed = packed;
    this.member = nextMember();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (member != null) {
      int count = member.read(into, offset, length);
      if (count >= 0) {
        return count;
      }
      member.close();
      member = nextMember();
    }
    return -1;
  }

  private @Nullable InputStream nextMember() throws IOException {
    packed.mark(1);
    int next = packed.read();
    if (next > 0) {
      packed.reset();
      return new GzipCompressorInputStream(CloseShieldInputStream.wrap(packed));
    }
    while (next == 0) {
      next = packed.read();
    }
    if (next > 0) {
      throw new IOException("zeros stand where a member should start");
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    if (member != null) {
      member.close();
    }
  }
}
