package org.eliaspostings.cli.compare.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.cli.compare.input.TextFile.Start;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.io.Archive;
import org.eliaspostings.cli.io.Archive.Member;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * The files of an archive in the order of their names, as a folder gives them, since the order of
 * documents decides the gaps. One pass lists them and another streams them. A member that is stored
 * before its turn waits, compressed, in one temporary file.
 */
final class ArchiveFiles implements Closeable {
  private static final int BUFFER_SIZE = 1 << 13;

  private final TextFile packed;
  private final Workspace workspace;
  private final BitSet wanted = new BitSet();
  private final Map<Integer, Long> waitingAt = new HashMap<>();
  private @Nullable Path waitingRoom;
  private @Nullable InputFile opened;
  private @Nullable Archive archive;
  private int nextMember;

  private ArchiveFiles(TextFile packed, Workspace workspace) {
    this.packed = packed;
    this.workspace = workspace;
  }

  /** Lists the members whose names pass a test. Only one of them may be open at a time. */
  static List<TextFile> list(
      TextFile packed, Predicate<String> takes, @Nullable Charset encoding, Workspace workspace)
      throws IOException {
    return workspace.closeLater(new ArchiveFiles(packed, workspace)).list(takes, encoding);
  }

  private List<TextFile> list(Predicate<String> takes, @Nullable Charset encoding)
      throws IOException {
    // A later member replaces an earlier one of its name, as in unpacking.
    SortedMap<String[], TextFile> files = new TreeMap<>(Arrays::compare);
    Archive members = restart();
    int index = 0;
    for (Member member = members.next(); member != null; member = members.next(), index++) {
      if (member.path().getLast().matches("segments_[0-9a-z]+")) {
        throw new InputException(packed.name() + ": holds a Lucene index; unpack it first");
      }
      if (takes.test(member.name())) {
        String[] key = member.path().toArray(String[]::new);
        if (member.name().contains("?") || member.name().contains("\ufffd")) {
          // Names that are not UTF-8 may differ only in what could not be decoded.
          key[key.length - 1] += "/" + index;
        }
        files.put(key, describe(members, member, index, encoding));
      }
    }
    close();
    return List.copyOf(files.values());
  }

  private TextFile describe(Archive members, Member member, int index, @Nullable Charset encoding)
      throws IOException {
    String name = packed.name() + "/" + member.name();
    try (InputFile file = InputFile.orArchive(name, members.content())) {
      TextFile described =
          member.isLink()
              ? new TextFile(name, 0, Start.BINARY, null, () -> open(index))
              : TextFile.of(file, 0, encoding, () -> open(index));
      long size = file.position() + members.content().transferTo(OutputStream.nullOutputStream());
      wanted.set(index, described.isText());
      return described.withSize(size);
    }
  }

  private InputStream open(int index) throws IOException {
    Long offset = waitingAt.get(index);
    if (offset != null) {
      FileChannel room = FileChannel.open(Objects.requireNonNull(waitingRoom));
      return new InflaterInputStream(Channels.newInputStream(room.position(offset)));
    }
    Archive members = archive == null || index < nextMember ? restart() : archive;
    for (; nextMember <= index; nextMember++) {
      if (members.next() == null) {
        throw new InputException(packed.name() + ": changed while it was read");
      }
      if (nextMember < index && wanted.get(nextMember) && !waitingAt.containsKey(nextMember)) {
        waitingAt.put(nextMember, setAside(members.content()));
      }
    }
    return members.content();
  }

  /** Appends a member to the temporary file, and returns where it starts. */
  private long setAside(InputStream content) throws IOException {
    if (waitingRoom == null) {
      waitingRoom = workspace.newFile();
    }
    long offset = Files.size(waitingRoom);
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out =
        new DeflaterOutputStream(
            Files.newOutputStream(waitingRoom, StandardOpenOption.APPEND), deflater, BUFFER_SIZE)) {
      content.transferTo(out);
    } finally {
      deflater.end();
    }
    return offset;
  }

  private Archive restart() throws IOException {
    close();
    opened = packed.open();
    archive = opened.archive();
    nextMember = 0;
    return Objects.requireNonNull(archive);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(opened);
    opened = null;
    archive = null;
  }
}
