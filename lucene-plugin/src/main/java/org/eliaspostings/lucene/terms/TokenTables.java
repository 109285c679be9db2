package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.terms.TokenTable;
import org.jspecify.annotations.Nullable;

/**
 * Token tables, read on first use. A table takes up to 2 KB of heap, so only a large field keeps
 * all of its own; the small fields of a segment share a few slots.
 *
 * <p>Threads may race to fill a slot, since all that it holds is final.
 */
public final class TokenTables {
  private static final int MIN_TERMS_FOR_OWN = 2048;
  private static final int SHARED_SLOT_BITS = 3;

  private record Loaded(long start, TokenTable table) {}

  private final @Nullable Loaded[] slots;
  private final boolean isShared;

  private TokenTables(int size, boolean isShared) {
    slots = new Loaded[size];
    this.isShared = isShared;
  }

  public static TokenTables shared() {
    return new TokenTables(1 << SHARED_SLOT_BITS, true);
  }

  boolean isShared() {
    return isShared;
  }

  /** Returns these shared tables for a small field, and its own for a large one. */
  TokenTables orOwn(DictionaryRoot field) {
    return field.size() < MIN_TERMS_FOR_OWN ? this : new TokenTables(field.tables().length, false);
  }

  /** Returns a field's table, given its index among them and its place in the file. */
  TokenTable get(int index, long start, PageFile file) throws IOException {
    int slot =
        isShared ? (int) ((start * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SHARED_SLOT_BITS)) : index;
    Loaded loaded = slots[slot];
    if (loaded == null || loaded.start() != start) {
      var buffer = new PageBuffer();
      file.load(start + Short.BYTES, Short.toUnsignedInt(file.at(start).readShort()), buffer);
      loaded = new Loaded(start, TokenTable.read(buffer));
      slots[slot] = loaded;
    }
    return loaded.table();
  }
}
