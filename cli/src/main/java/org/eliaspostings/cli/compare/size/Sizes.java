package org.eliaspostings.cli.compare.size;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Bytes by format and part, of one field or of a whole index. */
public final class Sizes {
  private record Cell(Format format, Part part) {}

  private final Map<Cell, Long> bytes = new HashMap<>();

  Sizes() {}

  /** The bytes that a format spends on a part. */
  public long bytes(Format format, Part part) {
    return bytes.getOrDefault(new Cell(format, part), 0L);
  }

  /** The bytes of all parts. */
  public long bytes(Format format) {
    return Arrays.stream(Part.values()).mapToLong(part -> bytes(format, part)).sum();
  }

  /** The bytes that a format needs less than Lucene's; negative if it needs more. */
  public long bytesSaved(Format format) {
    return bytes(Format.LUCENE) - bytes(format);
  }

  /** {@link #bytesSaved} as a share of the bytes of Lucene's format. */
  public double saving(Format format) {
    return (double) bytesSaved(format) / bytes(Format.LUCENE);
  }

  void add(Format format, Part part, long count) {
    bytes.merge(new Cell(format, part), count, Long::sum);
  }

  void addAll(Sizes other) {
    other.bytes.forEach((cell, count) -> bytes.merge(cell, count, Long::sum));
  }
}
