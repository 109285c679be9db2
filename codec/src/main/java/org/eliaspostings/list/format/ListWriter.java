package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.END;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.util.concurrent.atomic.AtomicReference;
import org.eliaspostings.Coding;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.RunWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes one list from IDs that the caller has checked. It keeps one page uncompressed. A full page
 * waits for the next ID, which tells whether the list needs skip tables.
 */
public final class ListWriter {
  /**
   * A writer's buffers take several times as long to make as a short list does, so a finished one
   * is kept for reuse. That pays even where threads contend for it, and one that misses makes its
   * own.
   */
  private static final AtomicReference<@Nullable ListWriter> SPARE = new AtomicReference<>();

  private final Coding coding;
  private final RunWriter runs;
  private final ListAssembler pages = new ListAssembler();
  private @Nullable RowWriter rows;
  private boolean hasFreqs;

  // The page that is filling. Gaps and freqs are less one.
  private final int[] ids = new int[PAGE_SIZE];
  private final int[] gaps = new int[PAGE_SIZE];
  private final int[] freqs = new int[PAGE_SIZE];
  private int count;

  private int firstId;

  private ListWriter(Coding coding) {
    this.coding = coding;
    runs = new RunWriter(coding);
  }

  /** Starts a list. */
  public static ListWriter start(Coding coding, boolean hasFreqs) {
    ListWriter spare = SPARE.getAndSet(null);
    ListWriter writer = spare != null && spare.coding == coding ? spare : new ListWriter(coding);
    writer.hasFreqs = hasFreqs;
    writer.firstId = END;
    return writer;
  }

  /** Adds an ID above the last. In a list with freqs, its freq must follow. */
  public void add(int id) {
    if (count == PAGE_SIZE) {
      writePage();
    }
    ids[count++] = id;
  }

  public void setFreq(int freq) {
    freqs[count - 1] = freq - 1;
  }

  /** Adds ascending IDs to a list without freqs. */
  public void addAll(int[] source, int from, int to) {
    for (int at = from; at < to; ) {
      if (count == PAGE_SIZE) {
        writePage();
      }
      int length = Math.min(to - at, PAGE_SIZE - count);
      System.arraycopy(source, at, ids, count, length);
      count += length;
      at += length;
    }
  }

  /** Adds the IDs of another list's pages to a list without freqs. */
  public void addPages(StoredList list, int from, int to, PageReader reader) {
    for (int page = from; page < to; page++) {
      if (list instanceof EncodedList encoded && canCopy(encoded, page, page + 1 < to)) {
        closePage();
        firstId = page == 0 ? list.firstId() : firstId;
        PageIds.copy(reader.decoder().load(encoded, page), pages.page());
        pages.finishPage(PAGE_SIZE, list.lastId(page));
      } else {
        addAll(reader.view(list, page), 1, 1 + list.pageSize(page));
      }
    }
  }

  /**
   * A full page's bytes serve if a page starts here after the same ID, and it will not be alone.
   */
  private boolean canCopy(EncodedList list, int page, boolean isFollowed) {
    return count % PAGE_SIZE == 0
        && (page > 0 || isFollowed)
        && lastId() == list.lastId(page - 1)
        && list.pageSize(page) == PAGE_SIZE
        && !list.hasFreqs()
        && PageIds.isAdaptive(list.firstByte(page));
  }

  /** Returns what takes the rest of the list as rows, and finishes it. A page must start here. */
  public RowWriter rows() {
    if (rows == null) {
      rows = new RowWriter(this, runs);
    }
    return rows.after(lastId());
  }

  void addRow(int start, int length) {
    for (int i = 0; i < length; i++) {
      add(start + i);
    }
  }

  /** Adds an encoded page, where a page starts. It must not be the list's only one. */
  void addPage(BitSink page, int size, int pageFirstId, int lastId) {
    closePage();
    firstId = Math.min(firstId, pageFirstId);
    pages.page().append(page);
    pages.finishPage(size, lastId);
  }

  private int lastId() {
    return count == 0 ? pages.lastId() : ids[count - 1];
  }

  private void closePage() {
    if (count > 0) {
      writePage();
    }
  }

  /** Returns the list. The caller must let go of the writer. */
  public StoredList finish() {
    EncodedList list;
    if (pages.pageCount() == 0) {
      if (count > 0) {
        takeGaps();
        runs.write(pages.page(), gaps, 0, count);
        writeFreqs(pages.page());
      }
      list = pages.finishShort(count, hasFreqs, firstId, lastId());
    } else {
      closePage();
      list = pages.finish(hasFreqs, firstId);
    }
    count = 0;
    SPARE.setRelease(this);
    return list;
  }

  private void writePage() {
    pages.checkLength();
    takeGaps();
    runs.writeForSearch(pages.page(), gaps, count);
    writeFreqs(pages.page());
    pages.finishPage(count, ids[count - 1]);
    count = 0;
  }

  /** The JIT makes vector code of a loop only if all its arrays have the same index. */
  private void takeGaps() {
    int[] ids = this.ids;
    int[] gaps = this.gaps;
    firstId = Math.min(firstId, ids[0]);
    gaps[0] = pages.lastId();
    System.arraycopy(ids, 0, gaps, 1, count - 1);
    for (int i = 0, end = count; i < end; i++) {
      gaps[i] = ids[i] - gaps[i] - 1;
    }
  }

  private void writeFreqs(BitSink page) {
    if (hasFreqs) {
      runs.write(page, freqs, 0, count);
    }
  }
}
