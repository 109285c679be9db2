package org.eliaspostings.cli.io;

import java.io.IOException;
import java.io.InputStream;

/** The content of an archive that is given where one file is expected. */
final class OnlyMember extends InputStream {
  private final String name;
  private final Archive archive;
  private final InputStream content;
  private final Archive.Member member;
  private boolean ended;

  OnlyMember(String name, Archive archive) throws IOException {
    Archive.Member first = archive.next();
    if (first == null) {
      throw new InputException(name + ": the archive is empty");
    }
    if (first.isLink()) {
      throw new InputException(name + ": holds the link " + first.name() + "; give one file");
    }
    this.name = name;
    this.archive = archive;
    this.member = first;
    this.content = archive.content();
  }

  @Override
  public int read() throws IOException {
    return ended ? -1 : checkEnd(content.read());
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return ended ? -1 : checkEnd(content.read(into, offset, length));
  }

  private int checkEnd(int result) throws IOException {
    ended = result < 0;
    Archive.Member second = ended ? archive.next() : null;
    if (second != null) {
      throw new InputException(
          "%s: holds several files (%s, %s), but this command takes one"
              .formatted(name, member.name(), second.name()));
    }
    return result;
  }
}
