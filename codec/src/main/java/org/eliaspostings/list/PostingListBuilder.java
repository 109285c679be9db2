package org.eliaspostings.list;

import java.util.Arrays;
import java.util.Objects;
import org.eliaspostings.Coding;
import org.eliaspostings.list.format.DecodedList;
import org.eliaspostings.list.format.ListWriter;
import org.jspecify.annotations.Nullable;

/**
 * Builds one {@link PostingList} from ascending IDs, and compresses them as they come. Give a freq
 * with every ID or with none. An ID that is refused leaves the builder as it was. A builder is for
 * one thread.
 *
 * @see PostingList#builder()
 */
public final class PostingListBuilder {
  /** Up to this many IDs take less heap as they are than compressed, with the tables that needs. */
  private static final int MAX_PLAIN_IDS = 16;

  private final Coding coding;

  /** Made by the first ID, which tells whether there are freqs. */
  private @Nullable ListWriter writer;

  private boolean hasFreqs;
  private boolean isBuilt;
  private int size;
  private int lastId = -1;

  PostingListBuilder(Coding coding) {
    this.coding = Objects.requireNonNull(coding, "coding");
  }

  /**
   * Adds an ID to a list without freqs.
   *
   * @throws IllegalArgumentException if the ID is negative, above {@link PostingList#MAX_ID}, or
   *     not above the one before it
   * @throws IllegalStateException if earlier IDs have freqs, or the list is built
   */
  public PostingListBuilder add(int id) {
    append(id, false);
    return this;
  }

  /**
   * Adds an ID and its freq.
   *
   * @throws IllegalArgumentException if the freq is below 1, or {@link #add(int)} would refuse the
   *     ID
   * @throws IllegalStateException if earlier IDs have no freqs, the list is built, or its serial
   *     form has reached 2 GiB
   */
  public PostingListBuilder add(int id, int freq) {
    if (freq < 1) {
      throw new IllegalArgumentException(describe(id) + " has freq " + freq + "; freqs start at 1");
    }
    append(id, true).setFreq(freq);
    return this;
  }

  /**
   * Returns the list, and ends the builder's use.
   *
   * @throws IllegalStateException if the list is already built, or its serial form would reach 2
   *     GiB
   */
  public PostingList build() {
    checkNotBuilt();
    isBuilt = true;
    ListWriter finished = writer;
    writer = null;
    return finished == null ? PostingList.EMPTY : new PostingList(finished.finish());
  }

  /** Builds a list a page at a time. */
  static PostingList listOf(int[] ids) {
    if (!areValid(ids)) {
      PostingListBuilder refuser = PostingList.builder();
      Arrays.stream(ids).forEach(refuser::add);
    }
    if (ids.length > 0 && ids.length <= MAX_PLAIN_IDS) {
      return new PostingList(DecodedList.copyOf(ids));
    }
    ListWriter writer = ListWriter.start(Coding.ADAPTIVE, false);
    writer.addAll(ids, 0, ids.length);
    return new PostingList(writer.finish());
  }

  static PostingList listOf(int[] ids, int[] freqs) {
    if (ids.length != freqs.length) {
      throw new IllegalArgumentException(
          "there are " + ids.length + " IDs and " + freqs.length + " freqs");
    }
    PostingListBuilder builder = PostingList.builder();
    for (int i = 0; i < ids.length; i++) {
      builder.add(ids[i], freqs[i]);
    }
    return builder.build();
  }

  private static boolean areValid(int[] ids) {
    int previous = -1;
    for (int id : ids) {
      if (id <= previous) {
        return false;
      }
      previous = id;
    }
    return previous <= PostingList.MAX_ID;
  }

  private ListWriter append(int id, boolean withFreq) {
    ListWriter target = writer;
    if (target == null || id <= lastId || id > PostingList.MAX_ID || withFreq != hasFreqs) {
      target = startOrRefuse(id, withFreq);
    }
    target.add(id);
    lastId = id;
    size++;
    return target;
  }

  private ListWriter startOrRefuse(int id, boolean withFreq) {
    checkNotBuilt();
    if (id < 0) {
      throw new IllegalArgumentException(describe(id) + " is negative");
    }
    if (id > PostingList.MAX_ID) {
      throw new IllegalArgumentException(
          describe(id) + " is above the largest ID, " + PostingList.MAX_ID);
    }
    if (id == lastId) {
      throw new IllegalArgumentException(describe(id) + " is a duplicate of the ID before it");
    }
    if (id < lastId) {
      throw new IllegalArgumentException(
          describe(id) + " is below the ID before it, " + lastId + "; IDs must be sorted");
    }
    if (writer != null) {
      throw new IllegalStateException(
          describe(id) + (withFreq ? " has a" : " has no") + " freq, unlike the IDs before it");
    }
    hasFreqs = withFreq;
    writer = ListWriter.start(coding, withFreq);
    return writer;
  }

  private void checkNotBuilt() {
    if (isBuilt) {
      throw new IllegalStateException("this builder has already built its list");
    }
  }

  private String describe(int id) {
    return "ID " + id + " at index " + size;
  }
}
