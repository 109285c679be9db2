package org.eliaspostings.cli.list;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import org.eliaspostings.Coding;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.list.PostingList;
import org.eliaspostings.list.PostingListBuilder;
import org.roaringbitmap.IntIterator;
import org.roaringbitmap.RoaringBitmap;
import org.roaringbitmap.RoaringBitmapWriter;

/** Reads and writes RoaringBitmap's portable format. */
final class RoaringFiles {
  private static final int HEAD_SIZE = 1 << 14;

  /** The cookie for run containers reads as ";0", so a byte that no text has must follow it. */
  private static final String COOKIE = "(:0\\x00\\x00|;0.*?[\\x00-\\x08])";

  private static final Pattern HEADER = Pattern.compile(COOKIE, Pattern.DOTALL);

  /**
   * The portable 64-bit format, Roaring64NavigableMap's own and Roaring64Bitmap's own. The first
   * two have a count and a key before a 32-bit bitmap, and the third has a count before a tree's
   * node.
   */
  private static final Pattern HEADER_64 =
      Pattern.compile(
          ".{4}\\x00{4}.{4}%1$s|[\\x00\\x01]\\x00.{7}%1$s|\\x01.{4}\\x00{4}[\\x00-\\x04].{16}"
              .formatted(COOKIE),
          Pattern.DOTALL);

  private RoaringFiles() {}

  /** Whether a file starts as a bitmap does. A 64-bit one is refused. */
  static boolean matches(InputFile in) throws IOException {
    String head = new String(in.peek(HEAD_SIZE), ISO_8859_1);
    if (HEADER.matcher(head).lookingAt()) {
      return true;
    }
    if (HEADER_64.matcher(head).lookingAt()) {
      throw new InputException(
          in.name()
              + ": is a 64-bit RoaringBitmap; save it as a 32-bit one, with IDs from 0 to "
              + PostingList.MAX_ID);
    }
    return false;
  }

  static PostingList read(InputFile in, Coding coding) throws IOException {
    RoaringBitmap bitmap = deserialize(in);
    if (in.bytes().read() >= 0) {
      throw new InputException(
          in.name() + ": more bytes follow the RoaringBitmap; give a file with one bitmap");
    }
    PostingListBuilder list = PostingList.builder(coding);
    for (IntIterator ids = bitmap.getIntIterator(); ids.hasNext(); ) {
      long id = Integer.toUnsignedLong(ids.next());
      if (id > PostingList.MAX_ID) {
        throw new InputException(
            "%s: the ID %s is too large; IDs are from 0 to %s"
                .formatted(in.name(), id, PostingList.MAX_ID));
      }
      try {
        list.add((int) id);
      } catch (IllegalArgumentException outOfOrder) {
        throw damaged(in, outOfOrder);
      }
    }
    return list.build();
  }

  static void write(PostingList list, OutputStream out) throws IOException {
    RoaringBitmapWriter<RoaringBitmap> writer = RoaringBitmapWriter.writer().get();
    list.stream().forEachOrdered(writer::add);
    RoaringBitmap bitmap = writer.get();
    bitmap.runOptimize();
    bitmap.serialize(new DataOutputStream(out));
  }

  private static RoaringBitmap deserialize(InputFile in) {
    RoaringBitmap bitmap = new RoaringBitmap();
    try {
      bitmap.deserialize(new DataInputStream(in.bytes()));
      if (!bitmap.validate()) {
        throw new IOException("its containers contradict themselves");
      }
      return bitmap;
    } catch (InputException named) {
      throw named;
    } catch (EOFException e) {
      throw new InputException(in.name() + ": the RoaringBitmap is truncated", e);
    } catch (IOException | RuntimeException e) {
      // The library trusts the counts that it reads.
      throw damaged(in, e);
    }
  }

  private static InputException damaged(InputFile in, Exception cause) {
    return new InputException(in.name() + ": the RoaringBitmap is damaged", cause);
  }
}
