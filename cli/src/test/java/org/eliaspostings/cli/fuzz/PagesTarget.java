package org.eliaspostings.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.eliaspostings.Coding;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.GroupWriter;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.IdPageWriter;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.SkipTable;
import org.eliaspostings.page.Values;
import org.eliaspostings.page.ValuesWriter;
import org.eliaspostings.page.ValuesWriter.Use;
import org.eliaspostings.page.bits.CorruptPageException;

/** An input is a count of IDs in two bytes, and a group of pages with gaps, freqs and notes. */
final class PagesTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    var random = new Random(1);
    List<IntSupplier> shapes =
        List.of(
            () -> 0,
            () -> 9,
            () -> random.nextInt(3),
            () -> random.nextInt(500),
            () -> (int) (-40 * Math.log(1 - random.nextDouble())),
            () -> random.nextInt(random.nextInt(80) == 0 ? 500 : 8),
            () -> random.nextInt(16) == 0 ? random.nextInt(500) : 0,
            () -> random.nextInt(3) == 0 ? 1 << 20 : random.nextInt(2));
    List<byte[]> seeds = new ArrayList<>();
    for (IntSupplier shape : shapes) {
      seeds.add(group(40, shape));
      seeds.add(group(300, shape));
    }
    return seeds;
  }

  private static byte[] group(int ids, IntSupplier shape) {
    var docs = new IdPageWriter(Coding.ADAPTIVE);
    var freqs = new ValuesWriter(Coding.ADAPTIVE);
    var group = new GroupWriter();
    int lastId = -1;
    for (int left = ids; left > 0; left -= Layout.PAGE_SIZE) {
      int[] values = IntStream.generate(shape).limit(Math.min(left, Layout.PAGE_SIZE)).toArray();
      docs.write(group.page(), values, values.length);
      freqs.write(group.page(), values, 0, values.length, Use.SUMMING);
      group.note().writeGamma(left);
      lastId += IntStream.of(values).sum() + values.length;
      group.finishPage(lastId);
    }
    group.note().writeGamma(ids);
    var out = new BitSink();
    group.finishGroup(out);
    return ByteBuffer.allocate(Short.BYTES + out.byteLength())
        .putShort((short) (ids - 1))
        .put(out.bytes(), 0, out.byteLength())
        .array();
  }

  @Override
  public boolean accepts(byte[] input) {
    if (input.length < Short.BYTES) {
      return false;
    }
    int ids = 1 + (ByteBuffer.wrap(input).getShort() & (Layout.GROUP_SIZE - 1));
    byte[] bytes = Arrays.copyOfRange(input, Short.BYTES, input.length);
    // The same bytes are also a page with no skip table, which is far easier to get into.
    survives(() -> readPage(bytes, 1 + (ids - 1) % Layout.PAGE_SIZE, -1, Layout.END));
    return survives(() -> readGroup(bytes, ids));
  }

  private static boolean survives(Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (CorruptPageException refused) {
      return false;
    }
  }

  private static void readGroup(byte[] bytes, int ids) {
    var table = new SkipTable();
    load(table.buffer(), bytes);
    table.readHeader(-1);
    load(table.buffer(), slice(bytes, table.headerBytes(), table.tableBytes()));
    table.readTable(ids);
    int pages = table.pageCount();
    assertTrue(table.findPage(0, table.lastId()) < pages);
    for (int page = 0; page < pages; page++) {
      readPage(
          slice(bytes, table.pageStart(page), table.pageBytes(page)),
          Math.min(Layout.PAGE_SIZE, ids - page * Layout.PAGE_SIZE),
          table.lastId(page - 1),
          table.lastId(page));
      table.note(page).readGamma();
    }
    table.note(pages).readGamma();
  }

  /** Opens a page in the newest layout; but without a skip pointer, as the bare run it must be. */
  private static void open(IdPage page, int count, int previousId, int lastId) {
    if (lastId == Layout.END) {
      page.openRun(count, previousId, lastId);
    } else {
      page.open(count, previousId, lastId);
    }
  }

  private static void readPage(byte[] bytes, int count, int previousId, int lastId) {
    var buffer = new PageBuffer();
    var page = new IdPage(buffer);
    load(buffer, bytes);
    open(page, count, previousId, lastId);
    for (long target = previousId + 1L, step = 1; target <= lastId; step *= 2) {
      int id = page.advance((int) target);
      assertTrue(id >= target, "advance fell short");
      assertTrue(id == Layout.END || (page.index() >= 0 && page.index() < count), "index");
      target = id + step;
    }

    load(buffer, bytes);
    open(page, count, previousId, lastId);
    int seen = 0;
    for (; page.decodeRest(); seen++) {
      page.nextDecoded();
    }
    assertEquals(count, seen);
    buffer.seek(page.end());
    readValues(buffer, count);
  }

  /** Values read one by one must survive being written again, in every coding. */
  private static void readValues(PageBuffer buffer, int count) {
    var reader = new Values();
    reader.open(buffer, count);
    int[] values = IntStream.range(0, count).map(i -> reader.get(i) & Integer.MAX_VALUE).toArray();
    reader.sum(count);
    reader.totals(Values.withRoom(new int[0], count), 0);
    for (Coding coding : Coding.values()) {
      var out = new BitSink();
      new ValuesWriter(coding)
          .write(out, values, 0, count, Use.values()[count % Use.values().length]);
      load(buffer, Arrays.copyOf(out.bytes(), out.byteLength()));
      try {
        reader.open(buffer, count);
      } catch (CorruptPageException e) {
        throw new AssertionError("a sound run was refused", e);
      }
      int[] totals = Values.withRoom(new int[0], count);
      reader.totals(totals, 0);
      for (int i = 0; i < count; i++) {
        assertEquals(values[i], totals[i + 1] - totals[i] - 1);
      }
    }
  }

  private static byte[] slice(byte[] bytes, int start, int length) {
    if (start > bytes.length - length) {
      throw new CorruptPageException("the input ends early");
    }
    return Arrays.copyOfRange(bytes, start, start + length);
  }

  private static void load(PageBuffer buffer, byte[] bytes) {
    System.arraycopy(bytes, 0, buffer.prepare(bytes.length), 0, bytes.length);
  }
}
