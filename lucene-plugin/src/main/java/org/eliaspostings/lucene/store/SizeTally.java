package org.eliaspostings.lucene.store;

import java.util.HashMap;
import java.util.Map;

/**
 * The bytes that each field's postings took, by part, with the first docs and tiny lists that lie
 * in the dictionary's blocks. File headers and footers are left out.
 */
public final class SizeTally {
  /** Padding in the docs file counts as docs, and impacts count as skip data. */
  public enum Part {
    DOCS,
    FREQS,
    POSITIONS,
    OFFSETS_AND_PAYLOADS,
    SKIP
  }

  private final Map<String, PartBits> fields = new HashMap<>();

  public synchronized long bytes(String field, Part part) {
    PartBits bits = fields.get(field);
    return bits == null ? 0 : bits.bytes(part);
  }

  public synchronized void add(String field, PartBits bits) {
    fields.computeIfAbsent(field, name -> new PartBits()).add(bits);
  }

  /** A writer's running count. Docs are whatever the other parts leave of the total. */
  public static final class PartBits {
    public long total;
    public long freqs;
    public long positions;
    public long extras;
    public long skip;

    public void add(PartBits other) {
      total += other.total;
      freqs += other.freqs;
      positions += other.positions;
      extras += other.extras;
      skip += other.skip;
    }

    public void clear() {
      total = 0;
      freqs = 0;
      positions = 0;
      extras = 0;
      skip = 0;
    }

    long bytes(Part part) {
      return switch (part) {
        case DOCS -> total / 8 - freqs / 8 - positions / 8 - extras / 8 - skip / 8;
        case FREQS -> freqs / 8;
        case POSITIONS -> positions / 8;
        case OFFSETS_AND_PAYLOADS -> extras / 8;
        case SKIP -> skip / 8;
      };
    }
  }
}
