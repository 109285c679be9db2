package org.eliaspostings.lucene.terms;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.apache.lucene.index.TermState;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOBooleanSupplier;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.terms.TermBlock;
import org.jspecify.annotations.Nullable;

/** Goes through a field's terms in order, or to any of them. */
final class SeekingEnum extends BlockTermsEnum {
  private enum Place {
    START,
    /** On the current term of the cursor's block. */
    IN_BLOCK,
    /** The next term is the first above the target: it was adopted, or it was not found. */
    AT_TARGET,
    END
  }

  private Place place = Place.START;
  private int targetLength;

  /** Whether the text is on a term that it spelt whole, from which a seek can go on. */
  private boolean canResume;

  /** The blocks' text, once a scan has begun. The JIT would not inline the way to it. */
  private @Nullable TermBlock scanned;

  SeekingEnum(TermDictionary dictionary, @Nullable FieldTerms field) {
    super(dictionary, field);
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    try {
      TermBlock text = scanned;
      if (place == Place.IN_BLOCK && text != null && text.scan()) {
        return take(text);
      }
      return nextFromElsewhere();
    } catch (CorruptPageException e) {
      throw corrupt(e);
    }
  }

  private @Nullable BytesRef nextFromElsewhere() throws IOException {
    switch (place) {
      case START -> {
        blocks().cursor.seekFirst();
        return enterBlock();
      }
      case IN_BLOCK -> {
        TermBlock text = blocks().text;
        if (text.hasNext()) {
          text.next();
          return take(text);
        }
        BytesRef first = nextBlock();
        scanned = text;
        text.startScan();
        return first;
      }
      case AT_TARGET -> {
        SeekStatus status = seekTarget();
        return status == SeekStatus.FOUND ? next() : status == SeekStatus.END ? null : term;
      }
      default -> {
        return null;
      }
    }
  }

  private @Nullable BytesRef nextBlock() throws IOException {
    if (blocks().cursor.next()) {
      return enterBlock();
    }
    place = Place.END;
    return null;
  }

  private BytesRef enterBlock() throws IOException {
    BlockReader blocks = blocks();
    blocks.rewind();
    blocks.text.next();
    place = Place.IN_BLOCK;
    canResume = true;
    return take(blocks.text);
  }

  /** Moves to the field's first or last term. */
  BytesRef seekEnd(boolean isLast) throws IOException {
    try {
      BlockReader blocks = blocks();
      if (isLast) {
        blocks.cursor.seekLast();
      } else {
        blocks.cursor.seekFirst();
      }
      enterBlock();
      while (isLast && blocks.text.hasNext()) {
        blocks.text.next();
      }
      return take(blocks.text);
    } catch (CorruptPageException e) {
      throw corrupt(e);
    }
  }

  @Override
  public boolean seekExact(BytesRef sought) throws IOException {
    return aimAt(sought, false) && isInBlock();
  }

  /** Lucene calls this from 10.0 on. */
  @Override
  public @Nullable IOBooleanSupplier prepareSeekExact(BytesRef sought) throws IOException {
    return aimAt(sought, true) ? this::isInBlock : null;
  }

  /** Moves the cursor to a term's block, unless the field cannot have it. */
  private boolean aimAt(BytesRef sought, boolean prefetches) throws IOException {
    if (field != null && field.summary.excludes(sought)) {
      return false;
    }
    aim(sought);
    try {
      blocks().cursor.seek(target, targetLength);
      if (prefetches) {
        blocks().prefetch();
      }
      return true;
    } catch (CorruptPageException e) {
      throw corrupt(e);
    }
  }

  private void aim(BytesRef sought) {
    setTarget(sought);
    targetLength = sought.length;
    place = Place.AT_TARGET;
    isAdopted = false;
  }

  private boolean isInBlock() throws IOException {
    try {
      if (searchBlock() != 0) {
        return false;
      }
      place = Place.IN_BLOCK;
      return true;
    } catch (CorruptPageException e) {
      throw corrupt(e);
    }
  }

  /** Returns what {@link TermBlock#seek} does, for the cursor's block. */
  private int searchBlock() throws IOException {
    BlockReader blocks = blocks();
    TermBlock text = blocks.text;
    int order =
        canResume && blocks.isLoaded()
            ? Arrays.compareUnsigned(text.term(), 0, text.length(), target, 0, targetLength)
            : 1;
    if (order > 0) {
      blocks.rewind();
    }
    if (order != 0) {
      order = text.seek(target, targetLength);
    }
    canResume = order >= 0;
    take(text);
    return order;
  }

  @Override
  public SeekStatus seekCeil(BytesRef sought) throws IOException {
    aim(sought);
    try {
      return seekTarget();
    } catch (CorruptPageException e) {
      throw corrupt(e);
    }
  }

  private SeekStatus seekTarget() throws IOException {
    isAdopted = false;
    blocks().cursor.seek(target, targetLength);
    int order = searchBlock();
    place = Place.IN_BLOCK;
    if (order >= 0) {
      return order == 0 ? SeekStatus.FOUND : SeekStatus.NOT_FOUND;
    }
    if (nextBlock() == null) {
      return SeekStatus.END;
    }
    // A ceiling below its target could keep a caller seeking for ever.
    if (Arrays.compareUnsigned(term.bytes, 0, term.length, target, 0, targetLength) <= 0) {
      throw new CorruptPageException("the keys of the terms index do not rise");
    }
    return SeekStatus.NOT_FOUND;
  }

  @Override
  public void seekExact(BytesRef sought, TermState state) throws IOException {
    if (field == null) {
      super.seekExact(sought, state);
      return;
    }
    aim(sought);
    state().copyFrom(state);
    isAdopted = true;
    term.bytes = target;
    term.length = targetLength;
  }

  @Override
  public void seekExact(long ord) throws IOException {
    requireOrdinals();
    Objects.checkIndex(ord, dictionary.root.size());
    try {
      BlockReader blocks = blocks();
      blocks.seekOrdinal(ord, canResume);
      place = Place.IN_BLOCK;
      isAdopted = false;
      canResume = true;
      take(blocks.text);
    } catch (CorruptPageException e) {
      throw corrupt(e);
    }
  }

  /** As in Lucene's doc values, it is -1 before the first term and the size after the last. */
  @Override
  public long ord() throws IOException {
    requireOrdinals();
    if (place == Place.AT_TARGET) {
      try {
        seekTarget();
      } catch (CorruptPageException e) {
        throw corrupt(e);
      }
    }
    return place == Place.IN_BLOCK ? super.ord() : place == Place.END ? dictionary.root.size() : -1;
  }

  private IOException corrupt(CorruptPageException cause) {
    canResume = false;
    return dictionary.files.corrupt(cause);
  }
}
