package org.eliaspostings.cli.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.cli.io.InputException;

/**
 * A segments_N, .si or .fnm file, in which some strings are replaced and all other bytes stay.
 * Lucene's own writers will not do: they write today's version of each file, which the release that
 * owns the index may not read.
 */
final class MetadataFile {
  private static final Pattern OWN_NAME = Pattern.compile("(_[0-9a-z]+)\\.si");

  private final String name;

  /** The bytes before the footer, a character each. */
  private String content;

  MetadataFile(Directory directory, String name) throws IOException {
    this.name = name;
    try (ChecksumIndexInput in = directory.openChecksumInput(name)) {
      byte[] bytes = new byte[Math.toIntExact(in.length() - CodecUtil.footerLength())];
      in.readBytes(bytes, 0, bytes.length);
      CodecUtil.checkFooter(in);
      content = new String(bytes, ISO_8859_1);
    }
  }

  /** Changes an attribute in each field of a .fnm file that has it, given its old value. */
  void replaceAttribute(
      FieldInfos fields, String key, BiFunction<FieldInfo, String, String> change) {
    StringBuilder changed = new StringBuilder();
    int done = 0;
    // The file holds the fields in this order.
    for (FieldInfo field : fields) {
      String value = field.getAttribute(key);
      if (value != null) {
        String entry = encode(key) + encode(value);
        int start = content.indexOf(entry, done);
        if (start < 0) {
          throw unknownLayout();
        }
        changed.append(content, done, start).append(encode(key));
        changed.append(encode(change.apply(field, value)));
        done = start + entry.length();
      }
    }
    content = changed.append(content, done, content.length()).toString();
  }

  /** Changes the last set that has just these members. */
  void replaceSet(Set<String> from, Set<String> to) {
    replace(List.of(members(from)), List.of(members(to)));
  }

  /** Changes the codec that a commit names for a segment. */
  void replaceCodec(SegmentInfo segment, String to) {
    String before = encode(segment.name) + new String(segment.getId(), ISO_8859_1);
    content = content.replace(before + encode(segment.getCodec().getName()), before + encode(to));
  }

  /**
   * A segment's files as its .si file lists them. {@code addIndexes(Directory)} renames a segment
   * and copies that file as it is, so the list may hold an earlier name.
   */
  Set<String> listedFiles(SegmentInfo segment) {
    for (Matcher own = OWN_NAME.matcher(content); own.find(); ) {
      String earlier = own.group(1);
      Set<String> listed =
          segment.files().stream()
              .map(file -> earlier + IndexFileNames.stripSegmentName(file))
              .collect(Collectors.toSet());
      if (listed.stream().allMatch(file -> content.contains(encode(file)))) {
        return listed;
      }
    }
    return segment.files();
  }

  /** Changes the last map that has just these entries. */
  void replaceMap(Map<String, String> from, Map<String, String> to) {
    replace(List.of(entries(from)), List.of(entries(to)));
  }

  /** Changes a set and the map right after it, which could not be found alone if it is empty. */
  void replaceSetAndMap(
      Set<String> fromSet,
      Map<String, String> fromMap,
      Set<String> toSet,
      Map<String, String> toMap) {
    replace(List.of(members(fromSet), entries(fromMap)), List.of(members(toSet), entries(toMap)));
  }

  void writeTo(Directory directory) throws IOException {
    try (IndexOutput out = directory.createOutput(name, IOContext.DEFAULT)) {
      out.writeBytes(content.getBytes(ISO_8859_1), content.length());
      CodecUtil.writeFooter(out);
    }
  }

  /** Replaces adjacent collections, each of which is stored as a count and its items. */
  private void replace(List<List<String>> from, List<List<String>> to) {
    for (int start = content.length() - 1; start >= 0; start--) {
      int end = endOf(from, start);
      if (end >= 0) {
        StringBuilder changed = new StringBuilder(content.substring(0, start));
        to.forEach(items -> changed.append(count(items)).append(String.join("", items)));
        content = changed.append(content, end, content.length()).toString();
        return;
      }
    }
    throw unknownLayout();
  }

  private InputException unknownLayout() {
    return new InputException(name + ": the index's codec has a layout of its own for this file");
  }

  /** Where the collections end, with their items in any order; -1 if they do not start here. */
  private int endOf(List<List<String>> collections, int start) {
    int position = start;
    for (List<String> items : collections) {
      if (!content.startsWith(count(items), position)) {
        return -1;
      }
      position += count(items).length();
      for (List<String> left = new ArrayList<>(items); !left.isEmpty(); ) {
        int here = position;
        Optional<String> next =
            left.stream().filter(item -> content.startsWith(item, here)).findAny();
        if (next.isEmpty()) {
          return -1;
        }
        left.remove(next.get());
        position += next.get().length();
      }
    }
    return position;
  }

  private static List<String> members(Set<String> set) {
    return set.stream().map(MetadataFile::encode).sorted().toList();
  }

  private static List<String> entries(Map<String, String> map) {
    return map.entrySet().stream()
        .map(entry -> encode(entry.getKey()) + encode(entry.getValue()))
        .sorted()
        .toList();
  }

  private static String encode(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    return varint(utf8.length) + new String(utf8, ISO_8859_1);
  }

  private static String count(List<String> items) {
    return varint(items.size());
  }

  private static String varint(int value) {
    return value < 0x80 ? "" + (char) value : (char) ((value & 0x7f) | 0x80) + varint(value >>> 7);
  }
}
