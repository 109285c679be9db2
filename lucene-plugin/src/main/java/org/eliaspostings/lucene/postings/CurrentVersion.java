package org.eliaspostings.lucene.postings;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Values;

/** The postings of version 3. */
final class CurrentVersion implements FormatVersion {
  @Override
  public TermEntry newEntry() {
    return new TermEntry();
  }

  @Override
  public BlockEntries newEntries(FieldShape stored, int maxDoc, PageBuffer block) {
    return new EntriesReader(stored, maxDoc, block);
  }

  @Override
  public boolean hasDirectories() {
    return true;
  }

  @Override
  public int normLowBits() {
    return Frontier.NORM_LOW_BITS;
  }

  @Override
  public void readHead(PageBuffer list, FieldShape stored, TermEntry term) {
    if (stored.positions() && term.hasPositionPages()) {
      term.positionsStart = list.readVarint();
      term.extrasStart = stored.extras() ? list.readVarint() : 0;
    }
  }

  @Override
  public void openDocs(
      IdPage docs, PageBuffer page, FieldShape stored, int count, int previousDoc, int lastDoc) {
    if (stored.positions()) {
      PositionsPointer.skip(page, stored);
    }
    docs.open(count, previousDoc, lastDoc);
  }

  @Override
  public void openFreqs(Values freqs, PageBuffer page, FieldShape stored, int count) {
    freqs.open(page, count);
  }

  @Override
  public void openValues(Values values, PageBuffer page, int count) {
    values.open(page, count);
  }

  @Override
  public void readPointer(PageBuffer page, FieldShape stored, Values freqs, PositionsPointer into) {
    page.seek(0);
    into.read(page, stored);
  }

  @Override
  public int readPositionsHeader(IndexInput positions) throws IOException {
    // A VInt of two bytes at most, and seldom of one. The file's footer keeps this within it.
    int bytes = Short.toUnsignedInt(positions.readShort());
    if ((bytes & 0x80) != 0) {
      return (bytes & 0x7F) | (bytes >>> Byte.SIZE) << 7;
    }
    positions.seek(positions.getFilePointer() - 1);
    return bytes & 0x7F;
  }
}
