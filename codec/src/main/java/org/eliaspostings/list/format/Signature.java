package org.eliaspostings.list.format;

import org.eliaspostings.page.bits.CorruptPageException;

/**
 * The first byte of a serial form. Its high half tells the kind, and its low half is the format
 * version. No ASCII or UTF-8 text starts like this.
 */
public enum Signature {
  LIST(0xB0, "list", "a posting list"),
  ARRAY(0xA0, "array", "an array of posting lists");

  private static final int VERSION_MASK = 0xF;

  private final int kind;
  private final String noun;
  private final String description;

  Signature(int kind, String noun, String description) {
    this.kind = kind;
    this.noun = noun;
    this.description = description;
  }

  public byte firstByte(int version) {
    return (byte) (kind | version);
  }

  /** Tells whether a first byte is of this kind, in any version. */
  public boolean matches(byte first) {
    return (first & 0xFF & ~VERSION_MASK) == kind && (first & VERSION_MASK) > 0;
  }

  /** Checks that a first byte is of this kind, in a version up to the newest. */
  public void check(byte first, int newest) {
    if (!matches(first)) {
      Signature other = this == LIST ? ARRAY : LIST;
      String hint = first == other.firstByte(1) ? "; it starts like " + other.description : "";
      throw new CorruptPageException(
          "not %s: the first byte is 0x%02X, not 0x%02X%s"
              .formatted(description, first, firstByte(newest), hint));
    }
    if ((first & VERSION_MASK) > newest) {
      throw new CorruptPageException(
          "the "
              + noun
              + " has format version "
              + (first & VERSION_MASK)
              + ", and this release reads up to version "
              + newest
              + ": it needs a newer Elias Postings, or it is damaged");
    }
  }
}
