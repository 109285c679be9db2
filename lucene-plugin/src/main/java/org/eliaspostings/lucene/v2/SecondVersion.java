package org.eliaspostings.lucene.v2;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.lucene.postings.BlockEntries;
import org.eliaspostings.lucene.postings.FieldShape;
import org.eliaspostings.lucene.postings.FormatVersion;
import org.eliaspostings.lucene.postings.PositionsPointer;
import org.eliaspostings.lucene.postings.TermEntry;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Values;

/** The postings of version 2, where all values are bare runs and a pointer follows the freqs. */
public class SecondVersion implements FormatVersion {
  /** Returns it as an interface, so that a caller's class is verified without loading this one. */
  public static FormatVersion create() {
    return new SecondVersion();
  }

  protected SecondVersion() {}

  @Override
  public TermEntry newEntry() {
    return new TermEntry();
  }

  @Override
  public BlockEntries newEntries(FieldShape stored, int maxDoc, PageBuffer block) {
    return new ColumnEntries(stored, maxDoc, block);
  }

  @Override
  public boolean hasDirectories() {
    return true;
  }

  @Override
  public int normLowBits() {
    return 0;
  }

  /** A term's entry tells where its positions start, so a list has no head. */
  @Override
  public void readHead(PageBuffer list, FieldShape stored, TermEntry term) {}

  @Override
  public void openDocs(
      IdPage docs, PageBuffer page, FieldShape stored, int count, int previousDoc, int lastDoc) {
    docs.openRun(count, previousDoc, lastDoc);
  }

  @Override
  public void openFreqs(Values freqs, PageBuffer page, FieldShape stored, int count) {
    freqs.openRun(page, count, stored.positions() ? 0 : (int) page.readGamma() - 1);
  }

  @Override
  public void openValues(Values values, PageBuffer page, int count) {
    values.openRun(page, count, 0);
  }

  @Override
  public void readPointer(PageBuffer page, FieldShape stored, Values freqs, PositionsPointer into) {
    page.seek(freqs.end());
    into.index = (int) page.read(Byte.SIZE);
    into.positionsOffset = page.readVarint();
    into.extrasOffset = stored.extras() ? page.readVarint() : 0;
  }

  @Override
  public int readPositionsHeader(IndexInput positions) throws IOException {
    return Short.toUnsignedInt(positions.readShort());
  }
}
