package org.eliaspostings.cli.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** A parser, with what must hold for any input. */
interface FuzzTarget {
  /** The names that {@code scripts/fuzz} takes. */
  List<String> NAMES = List.of("pages", "terms", "lists", "codes", "ids", "pisa", "ciff");

  /** Returns a target that may keep files in the given folder. */
  static FuzzTarget named(String name, Path folder) throws IOException {
    return switch (name) {
      case "pages" -> new PagesTarget();
      case "terms" -> new TermsTarget();
      case "lists" -> new ListsTarget();
      case "codes" -> new CodesTarget();
      case "ids" -> new IdsTarget();
      case "pisa" -> new PisaTarget(folder);
      case "ciff" -> new CiffTarget(folder);
      default -> throw new IllegalArgumentException(name + " is not one of " + NAMES);
    };
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Returns sound inputs to start from. */
  List<byte[]> seeds() throws IOException;

  /**
   * Parses an input. Whatever this throws is a finding.
   *
   * @return false if the parser refused the input in its documented way
   */
  boolean accepts(byte[] input) throws IOException;
}
