package org.eliaspostings.cli.list;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.TempFolder;
import org.eliaspostings.list.CorruptListException;
import org.eliaspostings.list.PostingListArray;
import org.eliaspostings.list.array.ArrayDescription;
import org.eliaspostings.list.array.ArrayDescription.Kind;
import org.eliaspostings.list.array.ArrayLayout;
import org.eliaspostings.list.format.Signature;

/** Checks an array of lists, and prints a summary and a row for each way that lists are stored. */
final class ArrayReport {
  private static final String ROW = "%-8s %11s %14s %14s %8s%n";

  private ArrayReport() {}

  /** Tells whether an input starts like an array. */
  static boolean matches(InputFile in) throws IOException {
    byte[] first = in.peek(1);
    return first.length == 1 && Signature.ARRAY.matches(first[0]);
  }

  /** An array is mapped, so one that is piped or packed is first copied to a file. */
  static void print(Path file, InputFile in, PrintWriter out) throws IOException {
    if (in.size() >= 0 && isUnpacked(file)) {
      print(file, in.name(), out);
      return;
    }
    try (TempFolder folder = TempFolder.create()) {
      Path copy = folder.path().resolve("array");
      Files.copy(in.bytes(), copy);
      print(copy, in.name(), out);
    }
  }

  private static boolean isUnpacked(Path file) throws IOException {
    try (var raw = Files.newInputStream(file)) {
      return Signature.ARRAY.matches((byte) raw.read());
    }
  }

  private static void print(Path file, String name, PrintWriter out) throws IOException {
    PostingListArray array;
    try {
      array = PostingListArray.map(file);
      array.checkIntegrity();
    } catch (CorruptListException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
    ArrayDescription layout = ArrayDescription.of(file);
    long ids = layout.kinds().stream().mapToLong(Kind::ids).sum();
    long listBytes = layout.kinds().stream().mapToLong(Kind::bytes).sum();
    long bytes = array.serializedSize();
    int withFreqs = layout.listsWithFreqs();
    ListReport.fact(out, "format version", ArrayLayout.VERSION + ", an array of lists");
    ListReport.fact(out, "lists", array.size());
    ListReport.fact(
        out, "IDs", ids + (ids == 0 ? "" : ", up to " + layout.longestList() + " a list"));
    ListReport.fact(out, "freqs", withFreqs == 0 ? "no" : "in " + withFreqs + " of the lists");
    ListReport.fact(
        out,
        "bytes",
        "%s: %s in lists, %s in header, tables and checksums"
            .formatted(bytes, listBytes, bytes - listBytes));
    ListReport.fact(out, "bits per ID", ListReport.bitsEach(bytes, ids));
    out.println();
    out.printf(Locale.ROOT, ROW, "kind", "lists", "IDs", "bytes", "bits/ID");
    for (Kind kind : layout.kinds()) {
      String bits = ListReport.bitsEach(kind.bytes(), kind.ids());
      out.printf(Locale.ROOT, ROW, kind.name(), kind.lists(), kind.ids(), kind.bytes(), bits);
    }
  }
}
