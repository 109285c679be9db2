package org.eliaspostings.cli.list;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.eliaspostings.cli.Run;
import org.eliaspostings.list.PostingList;
import org.junit.jupiter.api.Test;
import org.roaringbitmap.RoaringBitmap;
import org.roaringbitmap.longlong.Roaring64Bitmap;
import org.roaringbitmap.longlong.Roaring64NavigableMap;

class RoaringTest {
  private interface Serializer {
    void to(DataOutputStream out) throws IOException;
  }

  private static byte[] bytes(Serializer serializer) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    serializer.to(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  private static Run encode(byte[] bytes) {
    return Run.withInput(bytes, "encode", "-", "-o", "-");
  }

  private static RoaringBitmap everyKindOfContainer() {
    RoaringBitmap bitmap = RoaringBitmap.bitmapOf(0, 9, PostingList.MAX_ID);
    bitmap.add(70_000L, 140_000L);
    new Random(1).ints(9000, 1 << 20, (1 << 20) + 60_000).forEach(bitmap::add);
    return bitmap;
  }

  @Test
  void goesFromAndToThePortableFormat() throws IOException {
    RoaringBitmap plain = everyKindOfContainer();
    plain.removeRunCompression();
    RoaringBitmap wide = RoaringBitmap.bitmapOfRange(5, 500);
    new Random(2).ints(9000, 0, PostingList.MAX_ID).forEach(wide::add);
    for (RoaringBitmap bitmap : List.of(new RoaringBitmap(), plain, everyKindOfContainer(), wide)) {
      byte[] list = encode(bytes(bitmap::serialize)).bytes();
      assertArrayEquals(bitmap.toArray(), PostingList.fromByteArray(list).toArray());

      RoaringBitmap back = new RoaringBitmap();
      back.deserialize(
          ByteBuffer.wrap(Run.withInput(list, "decode", "-", "--format", "roaring").bytes()));
      assertEquals(bitmap, back);
    }
  }

  @Test
  void namesAnIdAboveTheLimit() throws IOException {
    encode(bytes(RoaringBitmap.bitmapOf(1, Integer.MAX_VALUE)::serialize))
        .assertRefused("2147483647 is too large");
    encode(bytes(RoaringBitmap.bitmapOf(1, -1)::serialize)).assertRefused("4294967295");
  }

  @Test
  void namesEach64BitFormat() throws IOException {
    for (long[] ids : new long[][] {{7}, {7, 70_000, 1L << 40}}) {
      Roaring64NavigableMap map = Roaring64NavigableMap.bitmapOf(ids);
      for (Serializer format :
          List.<Serializer>of(
              map::serializePortable, map::serialize, Roaring64Bitmap.bitmapOf(ids)::serialize)) {
        encode(bytes(format)).assertRefused("64-bit RoaringBitmap");
      }
    }
  }

  @Test
  void refusesADamagedBitmap() throws IOException {
    byte[] whole = bytes(RoaringBitmap.bitmapOf(3, 8, 70_000)::serialize);
    for (int length = 4; length < whole.length; length++) {
      encode(Arrays.copyOf(whole, length)).assertRefused("truncated");
    }
    encode(Arrays.copyOf(whole, whole.length + 1)).assertRefused("more bytes follow");
    for (int i = 4; i < whole.length; i++) {
      byte[] flipped = whole.clone();
      flipped[i] ^= (byte) 0x80;
      Run run = encode(flipped);
      assertTrue(run.err().lines().count() == run.status(), run.err());
    }
    whole[whole.length - 6] = 9;
    encode(whole).assertRefused("damaged");
  }

  @Test
  void saysThatABitmapHoldsNoFreqs() {
    byte[] list = PostingList.of(new int[] {3}, new int[] {2}).toByteArray();
    assertTrue(Run.withInput(list, "decode", "-", "--format=roaring").err().contains("freqs"));
    Run.withInput(list, "decode", "-", "--format=roaring", "--freqs").assertRefused("no freqs");
  }
}
