package org.eliaspostings.cli.list;

import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eliaspostings.list.PostingList;
import org.eliaspostings.list.format.ListDescription;
import org.eliaspostings.list.format.ListDescription.Group;
import org.eliaspostings.list.format.ListDescription.Page;

/** Prints a summary of a list, then a row for each group and for each page. */
final class ListReport {
  private static final String GROUP_ROW = "%7s %15s %10s %10s %7s %10s";
  private static final String PAGE_ROW = "%7s %4s %10s %10s %10s %5s %7s  %-8s  %s";

  private final PostingList list;
  private final ListDescription layout;
  private final List<Group> groups;
  private final PrintWriter out;

  ListReport(PostingList list, PrintWriter out) {
    this.list = list;
    this.layout = new ListDescription(ByteBuffer.wrap(list.toByteArray()));
    this.groups = layout.groups();
    this.out = out;
  }

  void print() {
    printSummary();
    if (!groups.isEmpty()) {
      printGroups();
    }
    if (!list.isEmpty()) {
      printPages();
    }
  }

  private void printSummary() {
    Map<String, Integer> pagesByCode = new TreeMap<>();
    int pageBytes = 0;
    for (int number = 0; number < layout.pageCount(); number++) {
      Page page = layout.page(number);
      pagesByCode.merge(page.gapsCode(), 1, Integer::sum);
      pageBytes += page.bytes();
    }
    int skipBytes = groups.stream().mapToInt(Group::skipBytes).sum();
    int bytes = list.serializedSize();
    fact("format version", layout.formatVersion());
    fact("IDs", list.size() + (list.isEmpty() ? "" : range()));
    fact("freqs", list.hasFreqs() ? "yes" : "no");
    int frameBytes = bytes - pageBytes - skipBytes;
    fact(
        "bytes",
        "%s: %s in pages, %s in skip pointers, %s in header and checksum"
            .formatted(bytes, pageBytes, skipBytes, frameBytes));
    fact("bits per ID", bitsEach(bytes, list.size()));
    fact("pages", layout.pageCount());
    fact("codes", list.isEmpty() ? "-" : byUse(pagesByCode));
    if (groups.isEmpty()) {
      fact("skip pointers", "none, as the list fits one page");
    } else {
      fact("skip pointers", groups.size() + " to groups, " + layout.pageCount() + " to pages");
    }
  }

  private String range() {
    return ", from " + list.first() + " to " + list.last();
  }

  private static String byUse(Map<String, Integer> pagesByCode) {
    return pagesByCode.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(code -> code.getKey() + " (" + code.getValue() + ")")
        .collect(Collectors.joining(", "));
  }

  private void printGroups() {
    out.println();
    row(GROUP_ROW, "group", "pages", "last ID", "offset", "bytes", "skip bytes");
    for (int number = 0; number < groups.size(); number++) {
      Group group = groups.get(number);
      String pages = group.firstPage() + "-" + (group.firstPage() + group.pageCount() - 1);
      row(
          GROUP_ROW,
          number,
          pages,
          group.lastId(),
          group.offset(),
          group.bytes(),
          group.skipBytes());
    }
  }

  private void printPages() {
    out.println();
    String freqsHeading = list.hasFreqs() ? "freqs" : "";
    row(
        PAGE_ROW,
        "page",
        "IDs",
        "first ID",
        "last ID",
        "offset",
        "bytes",
        "bits/ID",
        "gaps",
        freqsHeading);
    for (int number = 0; number < layout.pageCount(); number++) {
      Page page = layout.page(number);
      row(
          PAGE_ROW,
          number,
          page.size(),
          page.firstId(),
          page.lastId(),
          page.offset(),
          page.bytes(),
          bitsEach(page.bytes(), page.size()),
          page.gapsCode(),
          Objects.requireNonNullElse(page.freqsCode(), ""));
    }
  }

  static String bitsEach(long bytes, long ids) {
    return ids == 0 ? "-" : String.format(Locale.ROOT, "%.2f", (double) bytes * Byte.SIZE / ids);
  }

  private void fact(String name, Object value) {
    fact(out, name, value);
  }

  static void fact(PrintWriter out, String name, Object value) {
    out.printf(Locale.ROOT, "%-16s%s%n", name, value);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
  private void row(String columns, Object... values) {
    out.println(String.format(Locale.ROOT, columns, values).stripTrailing());
  }
}
