package org.eliaspostings.cli.list;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.list.CorruptListException;
import org.eliaspostings.list.PostingList;

/** What the list commands share in handling files. */
final class ListFiles {
  private ListFiles() {}

  /** Reads and checks a file that holds one list and nothing else. */
  static PostingList read(Path file, Terminal terminal) throws IOException {
    try (InputFile in = InputFile.open(file, terminal)) {
      return read(in);
    }
  }

  static PostingList read(InputFile in) throws IOException {
    PostingList list;
    try {
      list = PostingList.readFrom(in.bytes());
    } catch (CorruptListException e) {
      throw new InputException(in.name() + ": " + e.getMessage(), e);
    }
    if (in.bytes().read() >= 0) {
      throw new InputException(
          "%s: the list ends after %s bytes, but more follow; give a file with one list"
              .formatted(in.name(), list.serializedSize()));
    }
    return list;
  }

  /** The output holds less than a table or a list with freqs does, so it must not replace one. */
  static void refuseToOverwrite(Path input, Path output) throws IOException {
    if (isFile(input) && isFile(output) && Files.isSameFile(input, output)) {
      throw new InputException(output + ": is the input too; choose another name for the output");
    }
  }

  private static boolean isFile(Path path) {
    return !Terminal.isStandardStream(path) && Files.isRegularFile(path);
  }
}
